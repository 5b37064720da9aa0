package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import org.jspecify.annotations.Nullable;

/** Writes a linear constraint as a goal, with no negative coefficient. */
final class LinearGoal {
  private LinearGoal() {}

  static Term of(Sum sum, Relation relation) {
    Term added = side(sum, 1);
    Term subtracted = side(sum, -1);
    Num constant = sum.constant();
    String name =
        switch (relation) {
          case EQUAL -> "#=";
          case DIFFERENT -> "#\\=";
          case AT_MOST -> "#=<";
        };
    String converse = relation == Relation.AT_MOST ? "#>=" : name;
    if (subtracted == null) {
      return Compound.of(name, added == null ? Int.ZERO : added, Bounds.negate(constant));
    }
    if (added == null) {
      return Compound.of(converse, subtracted, constant);
    }
    if (relation == Relation.AT_MOST && constant.equals(Int.ZERO)) {
      return Compound.of(converse, subtracted, added);
    }
    boolean onLeft = relation != Relation.AT_MOST && Bounds.sign(constant) > 0;
    Term left = onLeft ? plus(added, constant) : added;
    Term right = onLeft ? subtracted : plus(subtracted, Bounds.negate(constant));
    return relation == Relation.EQUAL && left instanceof Var
        ? Compound.of(name, right, left)
        : Compound.of(name, left, right);
  }

  private static Term plus(Term term, Num constant) {
    return constant.equals(Int.ZERO) ? term : Compound.of("+", term, constant);
  }

  /** The sum of the terms whose coefficients have a sign, or null if there are none. */
  private static @Nullable Term side(Sum sum, int sign) {
    Num[] coefficients = sum.coefficients();
    Term[] variables = sum.variables();
    Term side = null;
    for (int i = 0; i < variables.length; i++) {
      if (Bounds.sign(coefficients[i]) == sign) {
        Num factor = Bounds.multiply(coefficients[i], Int.of(sign));
        Term term = factor.equals(Int.ONE) ? variables[i] : Compound.of("*", factor, variables[i]);
        side = side == null ? term : Compound.of("+", side, term);
      }
    }
    return side;
  }
}
