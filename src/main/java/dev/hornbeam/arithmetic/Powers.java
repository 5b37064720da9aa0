package dev.hornbeam.arithmetic;

import dev.hornbeam.term.BigIntegerCost;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import java.math.BigInteger;

/** Powers and integer roots. */
public final class Powers {
  private Powers() {}

  /** The power as {@code ^} gives it: exact for integers, if the result is an integer. */
  public static Num raise(Num base, Num exponent, Context context) {
    Dialect dialect = context.dialect();
    if (dialect != Dialect.ISO && (exponent.doubleValue() == 0 || base.equals(Int.ONE))) {
      return Int.ONE;
    }
    if (dialect != Dialect.ISO && base.equals(Int.ZERO) && exponent.doubleValue() > 0) {
      return base;
    }
    if (Numbers.hasFloat(base, exponent)) {
      return ofFloats(base, exponent, dialect);
    }
    if (base instanceof Int unit && (unit.value == 1 || unit.value == -1)) {
      return exponent.bigValue().testBit(0) ? base : Int.ONE;
    }
    if (Integers.signum(exponent) >= 0) {
      return ofIntegers(base, exponent, context);
    }
    if (dialect == Dialect.ISO && Integers.signum(base) != 0) {
      throw Errors.type("float", base);
    }
    return ofFloats(base, exponent, dialect);
  }

  /** The power as ISO's {@code **} gives it: always a float. */
  static Num ofFloats(Num base, Num exponent, Dialect dialect) {
    double x = Floats.of(base);
    double y = Floats.of(exponent);
    if (x == 0 && y < 0) {
      throw dialect == Dialect.ISO ? Floats.undefined() : Integers.zeroDivisor();
    }
    return Floats.checked(Math.pow(x, y));
  }

  static Num modular(Num base, Num exponent, Num modulus) {
    BigInteger value = Integers.natural(base).bigValue();
    BigInteger power = Integers.natural(exponent).bigValue();
    BigInteger divisor = Integers.positive(modulus).bigValue();
    BigIntegerCost.modularPower(value, power, divisor);
    return Num.of(value.modPow(power, divisor));
  }

  /** The root of an integer, rounded towards zero. */
  public static Num root(Num degree, Num radicand, Context context) {
    BigInteger n = Integers.positive(degree).bigValue();
    BigInteger value = Integers.big(radicand);
    if (value.signum() < 0 && !n.testBit(0)) {
      throw Floats.undefined();
    }
    BigInteger magnitude = value.abs();
    if (n.compareTo(BigInteger.valueOf(magnitude.bitLength())) >= 0) {
      return Int.of(value.signum());
    }
    return Numbers.copySign(Num.of(newtonRoot(n.intValue(), magnitude, context)), radicand);
  }

  /** Newton's iteration, which falls from any estimate that is too high to the root. */
  private static BigInteger newtonRoot(int degree, BigInteger value, Context context) {
    BigInteger lower = BigInteger.valueOf(degree - 1L);
    BigInteger next = BigInteger.ONE.shiftLeft(value.bitLength() / degree + 1);
    BigInteger root;
    do {
      context.poll();
      root = next;
      BigIntegerCost.division(value, root);
      BigInteger sum = root.multiply(lower).add(value.divide(root.pow(degree - 1)));
      next = sum.divide(BigInteger.valueOf(degree));
    } while (next.compareTo(root) < 0);
    return root;
  }

  /** The exponent is not negative, and the base is neither 1 nor -1. */
  private static Num ofIntegers(Num base, Num exponent, Context context) {
    if (Integers.signum(exponent) == 0) {
      return Int.ONE;
    }
    if (Integers.signum(base) == 0) {
      return base;
    }
    double times = exponent.doubleValue();
    if (base instanceof Int small && bitLength(small.value) * times < Long.SIZE) {
      return Int.of(bySquaring(small.value, (int) times));
    }
    BigInteger value = base.bigValue();
    double bitsEach =
        base instanceof Int
            ? Transcendentals.log2(Math.abs(base.doubleValue()))
            : value.bitLength();
    double oddBits = value.abs().bitCount() == 1 ? 0 : (bitsEach - value.getLowestSetBit()) * times;
    BigIntegerCost.multiplication(oddBits, oddBits);
    Integers.reserve(bitsEach * times, context);
    return Num.of(value.pow((int) times));
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private static long bySquaring(long base, int exponent) {
    long power = 1;
    long square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      power *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return power;
  }
}
