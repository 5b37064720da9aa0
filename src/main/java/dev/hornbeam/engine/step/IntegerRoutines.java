package dev.hornbeam.engine.step;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.big.CommonDivisor;

/**
 * Arithmetic on unboxed integers, for generated code. A result that overflows or is an error is
 * {@link #UNKNOWN}, and so is any result that depends on one. The code checks once, at the end of
 * an expression, and then leaves the whole of it to the evaluator.
 */
public final class IntegerRoutines {
  public static final long UNKNOWN = Long.MIN_VALUE;

  private IntegerRoutines() {}

  public static long of(Term term) {
    return term instanceof Int integer ? integer.value : UNKNOWN;
  }

  public static long add(long x, long y) {
    long sum = x + y;
    return ((x ^ sum) & (y ^ sum)) < 0 ? UNKNOWN : known(x, y, sum);
  }

  public static long subtract(long x, long y) {
    long difference = x - y;
    return ((x ^ y) & (x ^ difference)) < 0 ? UNKNOWN : known(x, y, difference);
  }

  public static long multiply(long x, long y) {
    long low = x * y;
    return Math.multiplyHigh(x, y) != low >> (Long.SIZE - 1) ? UNKNOWN : known(x, y, low);
  }

  public static long quotient(long x, long y) {
    return y == 0 ? UNKNOWN : known(x, y, x / y);
  }

  /** In the standard, {@code /} and {@code **} always give floats. */
  public static long exactQuotient(long x, long y, Machine machine) {
    return remainder(x, y) == 0 && machine.dialect() != Dialect.ISO ? x / y : UNKNOWN;
  }

  public static long integerPower(long x, long exponent, Machine machine) {
    return machine.dialect() != Dialect.ISO ? power(x, exponent) : UNKNOWN;
  }

  public static long power(long x, long exponent) {
    if (x == UNKNOWN || !isDistance(exponent)) {
      return UNKNOWN;
    }
    long power = 1;
    for (int i = (int) exponent; i > 0; i--) {
      power = multiply(power, x);
    }
    return power;
  }

  public static long gcd(long x, long y) {
    return x == UNKNOWN || y == UNKNOWN ? UNKNOWN : Math.abs(CommonDivisor.of(x, y));
  }

  public static long mostSignificantBit(long x) {
    return x > 0 ? Long.SIZE - 1 - Long.numberOfLeadingZeros(x) : UNKNOWN;
  }

  public static long remainder(long x, long y) {
    return y == 0 ? UNKNOWN : known(x, y, x % y);
  }

  public static long flooredQuotient(long x, long y) {
    return y == 0 ? UNKNOWN : known(x, y, Math.floorDiv(x, y));
  }

  public static long modulo(long x, long y) {
    return y == 0 ? UNKNOWN : known(x, y, Math.floorMod(x, y));
  }

  public static long min(long x, long y) {
    return Math.min(x, y);
  }

  public static long max(long x, long y) {
    return known(x, y, Math.max(x, y));
  }

  public static long and(long x, long y) {
    return known(x, y, x & y);
  }

  public static long or(long x, long y) {
    return known(x, y, x | y);
  }

  public static long xor(long x, long y) {
    return known(x, y, x ^ y);
  }

  public static long shiftLeft(long x, long places) {
    long shifted = x << places;
    return isDistance(places) && shifted >> places == x ? shifted : UNKNOWN;
  }

  public static long shiftRight(long x, long places) {
    return isDistance(places) && x != UNKNOWN ? x >> places : UNKNOWN;
  }

  public static long negate(long x) {
    return -x;
  }

  public static long abs(long x) {
    return x < 0 ? -x : x;
  }

  public static long sign(long x) {
    return x == UNKNOWN ? UNKNOWN : Long.signum(x);
  }

  public static long complement(long x) {
    return x == UNKNOWN ? UNKNOWN : ~x;
  }

  private static boolean isDistance(long places) {
    return places >= 0 && places < Long.SIZE;
  }

  private static long known(long x, long y, long result) {
    return x == UNKNOWN || y == UNKNOWN ? UNKNOWN : result;
  }
}
