package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.big.BigIntegerCost;
import java.math.BigInteger;

/** Powers and integer roots. */
public final class Powers {
  private Powers() {}

  /** The power as {@code ^} gives it: exact for rationals, wherever the flags allow a ratio. */
  public static Num raise(Num base, Num exponent, Context context) {
    Dialect dialect = context.dialect();
    if (dialect != Dialect.ISO && (isZero(exponent) || base.equals(Int.ONE))) {
      return Int.ONE;
    }
    if (dialect != Dialect.ISO && base.equals(Int.ZERO) && exponent.doubleValue() > 0) {
      return base;
    }
    if (exponent instanceof Ratio fraction) {
      return toFraction(base, fraction, context);
    }
    if (!(base instanceof Rational exact && exponent instanceof Integral times)) {
      return ofFloats(base, exponent, context);
    }
    if (base instanceof Integral && times.signum() >= 0) {
      return ofIntegers(base, times, context);
    }
    boolean isExact =
        base instanceof Ratio
            || base.equals(Int.ONE)
            || base.equals(Int.of(-1))
            || (dialect != Dialect.ISO && context.arithmeticFlags().prefersRationals);
    if (isExact && exact.signum() != 0) {
      return ofRational(exact, times, context);
    }
    if (dialect == Dialect.ISO && exact.signum() != 0) {
      throw Errors.type("float", base);
    }
    return ofFloats(base, exponent, context);
  }

  /** The power as ISO's {@code **} gives it: always a float. */
  static Num ofFloats(Num base, Num exponent, Context context) {
    double x = Floats.of(base, context);
    double y = Floats.of(exponent, context);
    if (x == 0 && y < 0) {
      if (context.dialect() == Dialect.ISO) {
        throw Floats.undefined();
      }
      return Floats.pole(Math.pow(x, y), context);
    }
    return Double.isFinite(x) && Double.isFinite(y)
        ? Floats.estimatedFinite(Math.pow(x, y), context)
        : Floats.estimated(Math.pow(x, y), context);
  }

  private static boolean isZero(Num x) {
    return x instanceof Real real ? real.value == 0 : x.equals(Int.ZERO);
  }

  private static Num ofRational(Rational base, Integral exponent, Context context) {
    Rational factor = exponent.signum() < 0 ? Rationals.reciprocal(base) : base;
    Num times = Numbers.abs(exponent);
    return Rationals.limited(
        Rational.inLowestTerms(
            ofIntegers(factor.numerator(), times, context),
            ofIntegers(factor.denominator(), times, context)),
        context);
  }

  /** A power of a root. It is exact if the root is, and an odd root may be negative. */
  private static Num toFraction(Num base, Ratio exponent, Context context) {
    Integral degree = exponent.denominator();
    if (Numbers.compare(base, Int.ZERO) < 0) {
      if (!isOdd(degree)) {
        return Floats.checked(Double.NaN, context);
      }
      return isOdd(exponent.numerator())
          ? Numbers.negate(
              toFraction(Numbers.negate(base), exponent, RoundedContext.mirrored(context)))
          : toFraction(Numbers.negate(base), exponent, context);
    }
    if (base instanceof Rational exact && exact.signum() != 0) {
      Integral top = Integers.require(root(degree, exact.numerator(), context));
      if (ofIntegers(top, degree, context).equals(exact.numerator())) {
        Integral bottom = Integers.require(root(degree, exact.denominator(), context));
        if (ofIntegers(bottom, degree, context).equals(exact.denominator())) {
          return ofRational(Rational.inLowestTerms(top, bottom), exponent.numerator(), context);
        }
      }
    }
    return ofFloats(base, exponent, context);
  }

  private static boolean isOdd(Num integer) {
    return integer.bigValue().testBit(0);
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

  /** The exponent is not negative. */
  private static Integral ofIntegers(Num base, Num exponent, Context context) {
    if (Integers.signum(exponent) == 0) {
      return Int.ONE;
    }
    if (base instanceof Int unit && unit.value >= -1 && unit.value <= 1) {
      return unit.value < 0 && !isOdd(exponent) ? Int.ONE : unit;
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
