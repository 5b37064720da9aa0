package dev.hornbeam.term;

import dev.hornbeam.term.big.BigIntegerCost;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit in 64 bits. {@link Num#of} makes it. */
public final class BigInt extends Integral {
  private static final long serialVersionUID = 1;

  public final BigInteger value;

  BigInt(BigInteger value) {
    this.value = value;
  }

  @Override
  public double doubleValue() {
    return value.doubleValue();
  }

  @Override
  public BigInteger bigValue() {
    return value;
  }

  @Override
  public int signum() {
    return value.signum();
  }

  @Override
  public int bitLength() {
    return value.bitLength();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInt integer && value.equals(integer.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    BigIntegerCost.conversion(value.bitLength());
    return value.toString();
  }
}
