package dev.hornbeam.format;

/** Says why a text is left as it is. The message is the cause. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;

  Refusal(int line, String cause) {
    super(cause, null, false, false);
    this.line = line;
  }

  /** The line of the fault, from 1, or 0 if the fault is with the whole file. */
  public int line() {
    return line;
  }
}
