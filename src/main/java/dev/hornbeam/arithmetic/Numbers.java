package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.walk.StandardOrder;

/**
 * The operations on numbers of every kind. A float among the operands makes the result a float, and
 * other results are exact.
 */
public final class Numbers {
  private Numbers() {}

  public static Num add(Num x, Num y, Context context) {
    if (x instanceof Integral && y instanceof Integral) {
      return Integers.add(x, y);
    }
    return x instanceof Rational a && y instanceof Rational b
        ? Rationals.limited(Rationals.add(a, b, context), context)
        : Floats.sum(Floats.of(x, context), Floats.of(y, context), context);
  }

  public static Num subtract(Num x, Num y, Context context) {
    if (x instanceof Integral && y instanceof Integral) {
      return Integers.subtract(x, y);
    }
    return x instanceof Rational a && y instanceof Rational b
        ? Rationals.limited(Rationals.add(a, Rationals.negate(b), context), context)
        : Floats.sum(Floats.of(x, context), -Floats.of(y, context), context);
  }

  public static Num multiply(Num x, Num y, Context context) {
    if (x instanceof Integral && y instanceof Integral) {
      return Integers.multiply(x, y, context);
    }
    return x instanceof Rational a && y instanceof Rational b
        ? Rationals.limited(Rationals.multiply(a, b, context), context)
        : Floats.product(Floats.of(x, context), Floats.of(y, context), context);
  }

  /**
   * Division. Outside ISO it is exact if an operand is a ratio, if integers leave no remainder, or
   * if rationals are preferred.
   */
  static Num divide(Num x, Num y, Context context) {
    if (x instanceof Rational a && y instanceof Rational b) {
      ArithmeticFlags flags = context.arithmeticFlags();
      if (b.signum() == 0) {
        return a.signum() == 0
            ? Floats.zeroByZero(context)
            : Floats.pole(a.signum() * Double.POSITIVE_INFINITY, context);
      }
      if (context.dialect() != Dialect.ISO) {
        if (flags.prefersRationals || !(a instanceof Integral && b instanceof Integral)) {
          return exactQuotient(a, b, context);
        } else if (Integers.remainder(a, b).signum() == 0) {
          return Integers.quotient(a, b);
        }
      }
    }
    return Floats.quotient(Floats.of(x, context), Floats.of(y, context), context);
  }

  static Num exactQuotient(Num x, Num y, Context context) {
    return Rationals.limited(
        Rationals.divide(Rationals.require(x), Rationals.require(y), context), context);
  }

  public static Num negate(Num x) {
    return x instanceof Rational exact ? Rationals.negate(exact) : Real.of(-x.doubleValue());
  }

  static Num abs(Num x) {
    return isNegative(x) ? negate(x) : x;
  }

  static Num sign(Num x) {
    return x instanceof Rational exact
        ? Int.of(exact.signum())
        : Real.of(Math.signum(x.doubleValue()) + 0.0);
  }

  static Num copySign(Num magnitude, Num sign) {
    return isNegative(magnitude) == isNegative(sign) ? magnitude : negate(magnitude);
  }

  /** The greater of two numbers if {@code direction} is 1, and the lesser if it is -1. */
  static Num extreme(Num x, Num y, int direction) {
    int order = compare(x, y);
    if (order == Evaluator.UNORDERED) {
      return isNan(x) ? y : x;
    }
    if (order == 0) {
      order = Double.compare(x.doubleValue(), y.doubleValue());
    }
    if (order == 0) {
      return x instanceof Real ? x : y;
    }
    return order == direction ? x : y;
  }

  /** As {@link #extreme}, by exact values. Of two equal ones it gives a rational if it can. */
  static Num exactExtreme(Num x, Num y, int direction) {
    if (isNan(x) || isNan(y) || (x instanceof Real && y instanceof Real)) {
      return extreme(x, y, direction);
    }
    int order = StandardOrder.compareValues(x, y);
    if (order == 0) {
      return x instanceof Real ? y : x;
    }
    return order == direction ? x : y;
  }

  /** -1, 0 or 1 by exact values, which is undefined for NaN. */
  static Num exactOrder(Num x, Num y, Context context) {
    return isNan(x) || isNan(y)
        ? Floats.checked(Double.NaN, context)
        : Int.of(StandardOrder.compareValues(x, y));
  }

  /**
   * Compares by value: -1, 0, 1 or {@link Evaluator#UNORDERED}. A rational is compared with a float
   * as a float, unless it is too large to be one.
   */
  public static int compare(Num x, Num y) {
    if (!hasFloat(x, y)) {
      return StandardOrder.compareValues(x, y);
    }
    double left = x.doubleValue();
    double right = y.doubleValue();
    if (left == right) {
      return Double.isInfinite(left) ? StandardOrder.compareValues(x, y) : 0;
    }
    if (left < right) {
      return -1;
    }
    return left > right ? 1 : Evaluator.UNORDERED;
  }

  static boolean hasFloat(Num x, Num y) {
    return x instanceof Real || y instanceof Real;
  }

  private static boolean isNan(Num x) {
    return x instanceof Real real && Double.isNaN(real.value);
  }

  /** Whether the sign is minus, as that of -0.0 is. */
  private static boolean isNegative(Num x) {
    return x instanceof Rational exact
        ? exact.signum() < 0
        : Double.compare(x.doubleValue(), 0.0) < 0;
  }
}
