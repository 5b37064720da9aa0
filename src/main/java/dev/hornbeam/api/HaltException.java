package dev.hornbeam.api;

/** The program called {@code halt/0} or {@code halt/1}. That ends its query, and nothing else. */
public final class HaltException extends HornbeamException {
  private static final long serialVersionUID = 1;

  private final int status;

  HaltException(int status) {
    super("halt(" + status + ")", null);
    this.status = status;
  }

  /** The exit status that the program asked for. */
  public int status() {
    return status;
  }
}
