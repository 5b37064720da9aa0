package dev.hornbeam.term;

/** An integer of any size. */
public abstract sealed class Integral extends Rational permits Int, BigInt {
  private static final long serialVersionUID = 1;

  Integral() {}

  /** The number of bits in two's complement, without the sign. */
  public abstract int bitLength();

  @Override
  public final Integral numerator() {
    return this;
  }

  @Override
  public final Integral denominator() {
    return Int.ONE;
  }
}
