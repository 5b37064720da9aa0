package dev.hornbeam.cli;

/** A command line that cannot be obeyed. The message is its cause, in one line. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  UsageException(String cause) {
    super(cause, null, false, false);
  }
}
