package dev.hornbeam.engine.step;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on unboxed floats, for generated code. A value that is not finite stands for anything
 * that the evaluator must look at, and no operation makes it finite again.
 */
public final class FloatRoutines {
  private FloatRoutines() {}

  /** The value of a float. */
  public static double ofFloat(Term term) {
    return term instanceof Real real ? real.value : Double.NaN;
  }

  /** The value of a number, where it is converted to a float. */
  public static double ofNumber(Term term) {
    return term instanceof Int integer ? (double) integer.value : ofFloat(term);
  }

  /** The value of one of two operands, provided that either is a float. */
  public static double beside(Term term, Term other) {
    return other instanceof Real ? ofNumber(term) : ofFloat(term);
  }

  public static double ofInteger(long x) {
    return x == IntegerRoutines.UNKNOWN ? Double.NaN : (double) x;
  }

  /** The quotient of two integers, unless it is whole or rationals are preferred. */
  public static double ratio(long x, long y, Machine machine) {
    long remainder = IntegerRoutines.remainder(x, y);
    return remainder == IntegerRoutines.UNKNOWN
            || remainder == 0
            || machine.arithmeticFlags.prefersRationals
        ? Double.NaN
        : (double) x / (double) y;
  }

  /** Leaves out the operands for which the default dialect may give an integer. */
  public static double power(double x, double y) {
    return x == 0 || x == 1 || y == 0 ? Double.NaN : Math.pow(finite(x), finite(y));
  }

  /**
   * The value of a whole expression, unless the flags ask for other than the processor's floats.
   */
  public static double ifPlain(double x, Machine machine) {
    return machine.arithmeticFlags.hasPlainFloats ? x : Double.NaN;
  }

  public static long truncate(double x) {
    return Math.abs(x) < Long.MAX_VALUE ? (long) x : IntegerRoutines.UNKNOWN;
  }

  public static long floor(double x) {
    return truncate(Math.floor(x));
  }

  public static long ceiling(double x) {
    return truncate(Math.ceil(x));
  }

  /** Leaves out negative numbers, whose halves the dialects round differently. */
  public static long round(double x) {
    return x >= 0 && x < Long.MAX_VALUE ? Math.round(x) : IntegerRoutines.UNKNOWN;
  }

  public static double add(double x, double y) {
    return x + y;
  }

  public static double subtract(double x, double y) {
    return x - y;
  }

  public static double multiply(double x, double y) {
    return x * y;
  }

  public static double divide(double x, double y) {
    return x / finite(y);
  }

  public static double negate(double x) {
    return -x;
  }

  public static double abs(double x) {
    return Math.abs(x);
  }

  public static double finite(double x) {
    return Double.isFinite(x) ? x : Double.NaN;
  }

  public static double sqrt(double x) {
    return Math.sqrt(x);
  }

  public static double sin(double x) {
    return Math.sin(x);
  }

  public static double cos(double x) {
    return Math.cos(x);
  }

  public static double atan(double x) {
    return Math.atan(finite(x));
  }

  public static double exp(double x) {
    return Math.exp(finite(x));
  }

  public static double log(double x) {
    return Math.log(x);
  }

  /** The float with this value, or null. */
  public static @Nullable Term result(double x) {
    return Double.isFinite(x) ? Real.of(x) : null;
  }

  /** The bit of {@link Inline#orders} that holds between two values, or 0. */
  public static int order(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return 0;
    }
    if (x == y) {
      return 0b010;
    }
    return x < y ? 0b001 : 0b100;
  }
}
