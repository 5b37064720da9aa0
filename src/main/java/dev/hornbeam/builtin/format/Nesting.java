package dev.hornbeam.builtin.format;

import dev.hornbeam.term.Errors;

/** How deep a document may be. The limit keeps its conversion within the Java stack. */
final class Nesting {
  static final int LIMIT = 1000;
  static final String TOO_DEEP = "nested more than " + LIMIT + " deep";

  private Nesting() {}

  /** Refuses a term that is too deep to write, which a cyclic one also is. */
  static void check(int depth) {
    if (depth > LIMIT) {
      throw Errors.resource("nesting").because("the term is cyclic, or " + TOO_DEEP);
    }
  }
}
