package dev.hornbeam.compiler;

/** Abandons a compilation whose result the JVM would refuse, or would never optimise. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge() {
    super(null, null, false, false);
  }
}
