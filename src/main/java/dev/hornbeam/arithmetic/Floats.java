package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Real;

/**
 * Conversion to and from floats, and the check that makes an error of an infinite or NaN result.
 */
final class Floats {
  private static final double LONG_LIMIT = 0x1p63;

  private Floats() {}

  /** The number as a double. An integer that is too large for one overflows. */
  static double of(Num x) {
    if (x instanceof Real real) {
      return real.value;
    }
    double value = x.doubleValue();
    if (Double.isInfinite(value)) {
      throw overflow();
    }
    return value;
  }

  static Real checked(double result) {
    if (Double.isFinite(result)) {
      return Real.of(result);
    }
    throw Double.isNaN(result) ? undefined() : overflow();
  }

  /** The integer equal to a whole float. Infinity and NaN have none, and stay as they are. */
  static Num toInteger(double whole) {
    if (Math.abs(whole) < LONG_LIMIT) {
      return Int.of((long) whole);
    }
    Real real = Real.of(whole);
    return Double.isFinite(whole) ? Num.of(real.bigValue()) : real;
  }

  /** Whether there is anything to round. ISO's rounding functions take only floats. */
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

  static Num integerPart(Num x, Dialect dialect) {
    return isFloat(x, dialect) ? checked(truncate(of(x))) : x;
  }

  static Num fractionalPart(Num x, Dialect dialect) {
    return isFloat(x, dialect) ? checked(of(x) % 1) : Int.ZERO;
  }

  static Num angle(double y, double x, Dialect dialect) {
    if (y == 0 && x == 0 && dialect == Dialect.ISO) {
      throw undefined();
    }
    return checked(Math.atan2(y, x));
  }

  static PrologError undefined() {
    return Errors.evaluation("undefined");
  }

  private static PrologError overflow() {
    return Errors.evaluation("float_overflow");
  }
}
