package dev.hornbeam.term;

import dev.hornbeam.term.big.BigIntegerCost;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A rational number that is not an integer, such as {@code 1r3}. It is in lowest terms, and its
 * denominator is at least 2. {@link Rational#of} makes it.
 */
public final class Ratio extends Rational {
  private static final long serialVersionUID = 1;

  private static final int DOUBLE_BITS = 53;

  /** The bits that are kept beyond a double's, to round it by. */
  private static final int GUARD_BITS = 2;

  /** The least double is 2 to the power of minus this. */
  private static final int MOST_PLACES = 1074;

  private final Integral numerator;
  private final Integral denominator;

  Ratio(Integral numerator, Integral denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  @Override
  public Integral numerator() {
    return numerator;
  }

  @Override
  public Integral denominator() {
    return denominator;
  }

  @Override
  public int signum() {
    return numerator.signum();
  }

  /** The bits of the numerator and the denominator together. */
  public long bitLength() {
    return (long) numerator.bitLength() + denominator.bitLength();
  }

  @Override
  public double doubleValue() {
    if (numerator.bitLength() <= DOUBLE_BITS && denominator.bitLength() <= DOUBLE_BITS) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    return signum() * nearestQuotient(numerator.bigValue().abs(), denominator.bigValue());
  }

  /** Rounds once only: the last guard bit records whether anything was left of the division. */
  private static double nearestQuotient(BigInteger dividend, BigInteger divisor) {
    int magnitude = dividend.bitLength() - divisor.bitLength();
    int places = Math.min(DOUBLE_BITS - magnitude, MOST_PLACES) + GUARD_BITS;
    BigInteger[] parts =
        places >= 0
            ? dividend.shiftLeft(places).divideAndRemainder(divisor)
            : dividend.divideAndRemainder(divisor.shiftLeft(-places));
    long digits = parts[0].longValue() | parts[1].signum();
    if (digits >> (DOUBLE_BITS + 1) != 0) {
      return Math.scalb((double) digits, -places);
    }
    // A subnormal result has fewer bits than the conversion of a long would round to.
    long units = digits >> GUARD_BITS;
    boolean roundsUp = (digits & 0b010) != 0 && (digits & 0b101) != 0;
    return (double) (roundsUp ? units + 1 : units) * Double.MIN_VALUE;
  }

  @Override
  public BigInteger bigValue() {
    BigIntegerCost.division(numerator.bigValue(), denominator.bigValue());
    return numerator.bigValue().divide(denominator.bigValue());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ratio ratio
        && numerator.equals(ratio.numerator)
        && denominator.equals(ratio.denominator);
  }

  @Override
  public int hashCode() {
    return 1_000_003 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerator + "r" + denominator;
  }
}
