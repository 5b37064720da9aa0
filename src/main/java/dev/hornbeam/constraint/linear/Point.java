package dev.hornbeam.constraint.linear;

import dev.hornbeam.term.Num;

/**
 * A delta-rational: the value {@code real + delta * d}, for an infinitesimal positive d. It lets a
 * strict bound be treated as any other, since {@code X > 1} is {@code X >= 1 + d}.
 */
record Point(Num real, Num delta) {
  Point plus(Point other, Num factor, Field field) {
    return new Point(
        field.add(real, field.multiply(other.real, factor)),
        field.add(delta, field.multiply(other.delta, factor)));
  }

  Point over(Num divisor, Field field) {
    return new Point(field.divide(real, divisor), field.divide(delta, divisor));
  }

  int compare(Point other, Field field) {
    int order = field.compare(real, other.real);
    return order != 0 ? order : field.compare(delta, other.delta);
  }
}
