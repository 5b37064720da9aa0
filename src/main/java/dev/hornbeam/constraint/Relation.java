package dev.hornbeam.constraint;

import dev.hornbeam.term.Num;

/** How a sum compares with 0. */
enum Relation {
  EQUAL,
  DIFFERENT,
  AT_MOST;

  boolean holds(Num value) {
    int sign = Bounds.sign(value);
    return switch (this) {
      case EQUAL -> sign == 0;
      case DIFFERENT -> sign != 0;
      case AT_MOST -> sign <= 0;
    };
  }
}
