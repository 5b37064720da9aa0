package dev.hornbeam.term;

import java.io.Serializable;
import java.math.BigInteger;

/** A number. */
public abstract sealed class Num extends Term implements Serializable permits Rational, Real {
  private static final long serialVersionUID = 1;

  Num() {}

  /** The integer with this value: an {@link Int} whenever it fits in one. */
  public static Integral of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Int.of(value.longValue()) : new BigInt(value);
  }

  /** The nearest double, which is infinite for a number that is too large. */
  public abstract double doubleValue();

  /** The exact value of an integer; any other finite number is truncated. */
  public abstract BigInteger bigValue();
}
