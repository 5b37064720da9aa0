package dev.hornbeam.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A float. Two floats unify if they have the same bits, so 0.0 and -0.0 differ. */
public final class Real extends Num {
  private static final long serialVersionUID = 1;

  public final double value;

  private Real(double value) {
    this.value = value;
  }

  /** The float with this value. */
  public static Real of(double value) {
    return new Real(value);
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public BigInteger bigValue() {
    return new BigDecimal(value).toBigInteger();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real real && Double.compare(value, real.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
