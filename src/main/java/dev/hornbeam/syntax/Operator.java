package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;

/** One operator definition, as {@code op/3} gives it. Priority 0 says that there is none. */
public record Operator(int priority, Specifier specifier, Atom name) {
  /** The highest priority of any term. */
  public static final int MAX_PRIORITY = 1200;

  /** The highest priority of an argument or a list item. */
  public static final int ARGUMENT_PRIORITY = 999;

  /** The highest priority of the operand on the left. */
  public int left() {
    return specifier == Specifier.YFX || specifier == Specifier.YF ? priority : priority - 1;
  }

  /** The highest priority of the operand on the right. */
  public int right() {
    return specifier == Specifier.XFY || specifier == Specifier.FY ? priority : priority - 1;
  }
}
