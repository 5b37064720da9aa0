package dev.hornbeam.term;

import dev.hornbeam.term.big.BigIntegerCost;
import dev.hornbeam.term.big.CommonDivisor;
import java.math.BigInteger;

/** An exact number: an integer or a ratio. Each value has one form, so equal values unify. */
public abstract sealed class Rational extends Num permits Integral, Ratio {
  private static final long serialVersionUID = 1;

  private static final int FRACTION_BITS = 52;

  Rational() {}

  /** The quotient of two integers, in lowest terms. Raises an error if the divisor is zero. */
  public static Rational of(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw Errors.evaluation("zero_divisor");
    }
    BigInteger common = CommonDivisor.of(dividend, divisor);
    BigInteger unit = divisor.signum() < 0 ? common.negate() : common;
    return inLowestTerms(Num.of(dividend.divide(unit)), Num.of(divisor.divide(unit)));
  }

  /** The quotient of two integers that have no common factor, the second of which is positive. */
  public static Rational inLowestTerms(Integral numerator, Integral denominator) {
    return denominator.equals(Int.ONE) ? numerator : new Ratio(numerator, denominator);
  }

  /** The exact value of a finite float. */
  public static Rational exactly(double value) {
    if (value == 0) {
      return Int.ZERO;
    }
    int scale = Math.getExponent(value) - FRACTION_BITS;
    long digits = (long) Math.scalb(value, -scale);
    // An odd number has no factor in common with a power of two.
    int zeros = Long.numberOfTrailingZeros(digits);
    int power = scale + zeros;
    return power >= 0
        ? Num.of(BigInteger.valueOf(digits >> zeros).shiftLeft(power))
        : inLowestTerms(Int.of(digits >> zeros), Num.of(BigInteger.ONE.shiftLeft(-power)));
  }

  /** The numerator, which has the sign. */
  public abstract Integral numerator();

  /** The denominator, which is 1 for an integer. */
  public abstract Integral denominator();

  /** -1, 0 or 1. */
  public abstract int signum();

  /** -1, 0 or 1, as this is less than, equal to or greater than the other. */
  public final int compareValue(Rational other) {
    if (numerator() instanceof Int a
        && denominator() instanceof Int b
        && other.numerator() instanceof Int c
        && other.denominator() instanceof Int d) {
      int byHighWord =
          Long.compare(Math.multiplyHigh(a.value, d.value), Math.multiplyHigh(c.value, b.value));
      return byHighWord != 0
          ? byHighWord
          : Long.compareUnsigned(a.value * d.value, c.value * b.value);
    }
    if (denominator().equals(other.denominator())) {
      return numerator().bigValue().compareTo(other.numerator().bigValue());
    }
    return product(numerator(), other.denominator())
        .compareTo(product(other.numerator(), denominator()));
  }

  private static BigInteger product(Integral x, Integral y) {
    BigIntegerCost.multiplication(x.bitLength(), y.bitLength());
    return x.bigValue().multiply(y.bigValue());
  }
}
