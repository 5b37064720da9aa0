package dev.hornbeam.engine.limit;

/** Ends the program: {@code halt/1}. No {@code catch/3} sees it, and it never exits the JVM. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Halt(int status) {
    super(null, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
