package dev.hornbeam.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that fits in 64 bits. */
public final class Int extends Integral {
  private static final long serialVersionUID = 1;

  private static final int LEAST_CACHED = -128;
  private static final Int[] CACHE = cache();

  public static final Int ZERO = of(0);
  public static final Int ONE = of(1);

  public final long value;

  /** For compiled code, where the JIT can remove a plain allocation. Others use {@link #of}. */
  public Int(long value) {
    this.value = value;
  }

  /** The integer with this value. */
  public static Int of(long value) {
    long index = value - LEAST_CACHED;
    return index >= 0 && index < CACHE.length ? CACHE[(int) index] : new Int(value);
  }

  private static Int[] cache() {
    Int[] cache = new Int[1024];
    for (int i = 0; i < cache.length; i++) {
      cache[i] = new Int((long) i + LEAST_CACHED);
    }
    return cache;
  }

  @Override
  public double doubleValue() {
    return (double) value;
  }

  @Override
  public BigInteger bigValue() {
    return BigInteger.valueOf(value);
  }

  @Override
  public int signum() {
    return Long.signum(value);
  }

  @Override
  public int bitLength() {
    return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int integer && value == integer.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
