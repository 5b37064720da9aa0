package dev.hornbeam.constraint.linear;

import dev.hornbeam.term.Num;

/**
 * A limit on one side of an unknown.
 *
 * @param side {@link #LOWER} or {@link #UPPER}, which is the direction in which it blocks
 * @param isStrict whether the value itself is ruled out
 */
record Bound(int side, Num value, boolean isStrict) {
  static final int LOWER = -1;
  static final int UPPER = 1;

  /** The point just inside, which is as far as the simplex method lets the unknown go. */
  Point inside(Field field) {
    return new Point(value, side == LOWER ? field.one : field.minusOne);
  }

  boolean admits(Num number, Field field) {
    int excess = side * field.compare(number, value);
    return excess < 0 || (excess == 0 && !isStrict);
  }
}
