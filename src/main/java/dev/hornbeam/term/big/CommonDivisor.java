package dev.hornbeam.term.big;

import java.math.BigInteger;

/**
 * The greatest common divisor of big integers, by Lehmer's method (Knuth, section 4.5.2). Most of
 * the time of rational arithmetic goes here, and {@link BigInteger#gcd} takes a pass over both
 * operands for each bit or two. This finds about thirty bits' worth of Euclid's steps from the
 * leading words alone, and then makes one pass.
 */
public final class CommonDivisor {
  private static final int LEADING_BITS = 62;

  private CommonDivisor() {}

  public static BigInteger of(BigInteger one, BigInteger other) {
    BigIntegerCost.commonDivisor(one, other);
    BigInteger larger = one.abs().max(other.abs());
    BigInteger smaller = one.abs().min(other.abs());
    while (smaller.bitLength() > LEADING_BITS) {
      int shift = larger.bitLength() - LEADING_BITS;
      long[] steps =
          sureSteps(larger.shiftRight(shift).longValue(), smaller.shiftRight(shift).longValue());
      boolean isStuck = steps[1] == 0;
      BigInteger next = isStuck ? smaller : combined(larger, steps[0], smaller, steps[1]);
      smaller = isStuck ? larger.mod(smaller) : combined(larger, steps[2], smaller, steps[3]);
      larger = next;
    }
    return smaller.signum() == 0
        ? larger
        : BigInteger.valueOf(of(smaller.longValue(), larger.mod(smaller).longValue()));
  }

  /** The greatest common divisor, or its negation. */
  public static long of(long x, long y) {
    long divisor = x;
    for (long rest = y; rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return divisor;
  }

  /** The matrix, by rows, of those of Euclid's steps that the lower bits cannot change. */
  private static long[] sureSteps(long larger, long smaller) {
    long x = larger;
    long y = smaller;
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c != 0 && y + d != 0 && (x + a) / (y + c) == (x + b) / (y + d)) {
      long quotient = (x + a) / (y + c);
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    return new long[] {a, b, c, d};
  }

  private static BigInteger combined(BigInteger x, long xTimes, BigInteger y, long yTimes) {
    return x.multiply(BigInteger.valueOf(xTimes)).add(y.multiply(BigInteger.valueOf(yTimes)));
  }
}
