package dev.hornbeam.constraint.linear;

import dev.hornbeam.term.Num;

/** A value that may lie just beside a number: {@code real + nudge * d}, for a tiny positive d. */
record Point(Num real, Num nudge) {
  Point plus(Point other, Num factor, Field field) {
    return new Point(
        field.add(real, field.multiply(other.real, factor)),
        field.add(nudge, field.multiply(other.nudge, factor)));
  }

  Point over(Num divisor, Field field) {
    return new Point(field.divide(real, divisor), field.divide(nudge, divisor));
  }

  int compare(Point other, Field field) {
    int order = field.compare(real, other.real);
    return order != 0 ? order : field.compare(nudge, other.nudge);
  }
}
