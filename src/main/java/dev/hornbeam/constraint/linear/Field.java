package dev.hornbeam.constraint.linear;

import dev.hornbeam.arithmetic.Context;
import dev.hornbeam.arithmetic.Rationals;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;

/** The numbers that a solver computes with: rationals for {@code clpq}, floats for {@code clpr}. */
final class Field {
  private static final Atom RATIONALS = Atom.of("clpq");
  private static final Atom FLOATS = Atom.of("clpr");

  /** A float value this near to zero, or a sum this small a share of its terms, is zero. */
  private static final double TOLERANCE = 1e-10;

  final Atom name;
  final Num zero;
  final Num one;
  final Num minusOne;

  private final boolean isExact;
  private final Context context;

  Field(Term name, Context context) {
    if (name != RATIONALS && name != FLOATS) {
      throw Errors.domain("clp_type", name);
    }
    this.name = (Atom) name;
    this.isExact = name == RATIONALS;
    this.context = context;
    zero = of(Int.ZERO);
    one = of(Int.ONE);
    minusOne = of(Int.of(-1));
  }

  boolean isExact() {
    return isExact;
  }

  /** Any number as one of the field. A float stands for the simplest rational that rounds to it. */
  Num of(Num number) {
    return isExact ? Rationals.simplest(number, context) : finite(number.doubleValue());
  }

  /** The value of what a variable of the field has been bound to. */
  Num ofBinding(Term value) {
    if (value instanceof Num number
        && !(isExact ? value instanceof Real : value instanceof Ratio)) {
      return of(number);
    }
    throw Errors.type(isExact ? "rational" : "real", value);
  }

  Num add(Num x, Num y) {
    if (isExact) {
      return Rationals.add((Rational) x, (Rational) y, context);
    }
    double sum = x.doubleValue() + y.doubleValue();
    return Math.abs(sum) <= TOLERANCE * Math.abs(x.doubleValue()) ? zero : finite(sum);
  }

  Num subtract(Num x, Num y) {
    return add(x, negate(y));
  }

  Num multiply(Num x, Num y) {
    return isExact
        ? Rationals.multiply((Rational) x, (Rational) y, context)
        : finite(x.doubleValue() * y.doubleValue());
  }

  Num divide(Num x, Num y) {
    return isExact
        ? Rationals.divide((Rational) x, (Rational) y, context)
        : finite(x.doubleValue() / y.doubleValue());
  }

  Num negate(Num x) {
    return isExact ? Rationals.negate((Rational) x) : finite(-x.doubleValue());
  }

  /** The sign of a value, within the tolerance. */
  int sign(Num x) {
    return !isExact && Math.abs(x.doubleValue()) < TOLERANCE ? 0 : exactSign(x);
  }

  /** Compares two values, within the tolerance. */
  int compare(Num x, Num y) {
    return isExact ? ((Rational) x).compareValue((Rational) y) : sign(subtract(x, y));
  }

  /** The sign of a coefficient, which counts however small it is. */
  static int exactSign(Num x) {
    return x instanceof Rational exact ? exact.signum() : (int) Math.signum(x.doubleValue());
  }

  private static Num finite(double x) {
    if (!Double.isFinite(x)) {
      throw Errors.evaluation(Double.isNaN(x) ? "undefined" : "float_overflow");
    }
    // Adding zero makes 0.0 of -0.0.
    return Real.of(x + 0.0);
  }
}
