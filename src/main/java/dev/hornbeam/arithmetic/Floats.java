package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;

/** Conversion to and from floats, and what the flags make of a result that is out of range. */
final class Floats {
  private static final double LONG_LIMIT = 0x1p63;

  private Floats() {}

  /** The number as a double. A rational that is too large for one overflows. */
  static double of(Num x, Context context) {
    if (x instanceof Real real) {
      return real.value;
    }
    double value = context.arithmeticFlags().rounding.converted((Rational) x);
    if (Double.isInfinite(value) && !context.arithmeticFlags().overflowIsInfinity) {
      throw overflow();
    }
    return value;
  }

  static Real checked(double result, Context context) {
    ArithmeticFlags flags = context.arithmeticFlags();
    if (Double.isFinite(result)) {
      if (flags.underflowIsError && result != 0 && Math.abs(result) < Double.MIN_NORMAL) {
        throw Errors.evaluation("float_underflow");
      }
    } else if (Double.isNaN(result) ? !flags.undefinedIsNan : !flags.overflowIsInfinity) {
      throw Double.isNaN(result) ? undefined() : overflow();
    }
    return Real.of(result);
  }

  /** A result that is right to within one step, as those of {@link Math} are. */
  static Real estimated(double result, Context context) {
    Rounding rounding = context.arithmeticFlags().rounding;
    return checked(rounding == Rounding.TO_NEAREST ? result : rounding.widened(result), context);
  }

  /** As {@link #estimated}, where the exact value is finite, so that infinity means overflow. */
  static Real estimatedFinite(double result, Context context) {
    return Double.isInfinite(result)
        ? checked(context.arithmeticFlags().rounding.directed(result, -result), context)
        : estimated(result, context);
  }

  /** The infinite result of a division by zero. */
  static Real pole(double infinity, Context context) {
    if (!context.arithmeticFlags().zeroDivisorIsInfinity) {
      throw Integers.zeroDivisor();
    }
    return Real.of(infinity);
  }

  /** The quotient of two exact zeros. */
  static Real zeroByZero(Context context) {
    if (!context.arithmeticFlags().undefinedIsNan) {
      throw Integers.zeroDivisor();
    }
    return Real.of(Double.NaN);
  }

  static Real sum(double x, double y, Context context) {
    return checked(context.arithmeticFlags().rounding.sum(x, y), context);
  }

  static Real product(double x, double y, Context context) {
    return checked(context.arithmeticFlags().rounding.product(x, y), context);
  }

  static Real quotient(double x, double y, Context context) {
    return y == 0 && x != 0 && Double.isFinite(x)
        ? pole(x / y, context)
        : checked(context.arithmeticFlags().rounding.quotient(x, y), context);
  }

  /** The integer equal to a whole float. Infinity and NaN have none, and stay as they are. */
  static Num toInteger(double whole) {
    if (Math.abs(whole) < LONG_LIMIT) {
      return Int.of((long) whole);
    }
    Real real = Real.of(whole);
    return Double.isFinite(whole) ? Num.of(real.bigValue()) : real;
  }

  /** Whether a number to be rounded is a float. ISO's rounding functions take only floats. */
  static boolean isFloat(Num x, Dialect dialect) {
    if (dialect == Dialect.ISO && !(x instanceof Real)) {
      throw Errors.type("float", x);
    }
    return x instanceof Real;
  }

  static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** The nearest whole number, with a half rounded away from zero. */
  static double round(double x) {
    return Math.copySign(roundHalfUp(Math.abs(x)), x);
  }

  /** The floor of {@code x + 1/2}, without the rounding error of that sum. */
  static double roundHalfUp(double x) {
    double floor = Math.floor(x);
    return x - floor >= 0.5 ? floor + 1 : floor;
  }

  static Num integerPart(Num x, Context context) {
    if (isFloat(x, context.dialect())) {
      return checked(truncate(x.doubleValue()), context);
    }
    return x instanceof Ratio ratio ? Rationals.truncate(ratio) : x;
  }

  static Num fractionalPart(Num x, Context context) {
    if (isFloat(x, context.dialect())) {
      double value = x.doubleValue();
      return checked(Double.isInfinite(value) ? Math.copySign(0, value) : value % 1, context);
    }
    return x instanceof Ratio ratio ? Rationals.fractionalPart(ratio) : Int.ZERO;
  }

  static Num angle(double y, double x, Context context) {
    if (y == 0 && x == 0 && context.dialect() == Dialect.ISO) {
      throw undefined();
    }
    return estimated(Math.atan2(y, x), context);
  }

  static PrologError undefined() {
    return Errors.evaluation("undefined");
  }

  private static PrologError overflow() {
    return Errors.evaluation("float_overflow");
  }
}
