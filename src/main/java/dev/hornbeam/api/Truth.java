package dev.hornbeam.api;

/**
 * The truth value of an {@link Answer} under the well-founded semantics. What is false has none.
 */
public enum Truth {
  /** The answer follows from the program. */
  TRUE,
  /**
   * The answer depends on a loop through {@code tnot/1}, so it is neither true nor false. A strict
   * program raises an error in its place.
   */
  UNDEFINED
}
