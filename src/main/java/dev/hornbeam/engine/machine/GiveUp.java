package dev.hornbeam.engine.machine;

/**
 * Ends a call of a compiled function that has met something it cannot do. A function changes
 * nothing, so the call simply starts again in general code.
 */
public final class GiveUp extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** It has no stack trace, so it is cheap to throw. */
  public GiveUp() {
    super(null, null, false, false);
  }
}
