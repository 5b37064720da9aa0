package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.big.BigIntegerCost;
import dev.hornbeam.term.big.CommonDivisor;
import java.math.BigInteger;
import java.util.Random;

/** The functions of integers, which are longs until a result overflows. */
public final class Integers {
  /**
   * The most bits that a product, power or shift may have: about 40 million digits. One operation
   * cannot be interrupted, so this also bounds how long a time limit can be overrun.
   */
  private static final long MAX_BITS = 1L << 27;

  /** A result with fewer bits is too small to matter to a limit. */
  private static final long NOTABLE_BITS = 1L << 16;

  private Integers() {}

  public static Integral add(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b) {
      long sum = a.value + b.value;
      if (((a.value ^ sum) & (b.value ^ sum)) >= 0) {
        return Int.of(sum);
      }
    }
    return Num.of(big(x).add(big(y)));
  }

  public static Integral subtract(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b) {
      long difference = a.value - b.value;
      if (((a.value ^ b.value) & (a.value ^ difference)) >= 0) {
        return Int.of(difference);
      }
    }
    return Num.of(big(x).subtract(big(y)));
  }

  static Integral multiply(Num x, Num y, Context context) {
    if (x instanceof Int a && y instanceof Int b) {
      long low = a.value * b.value;
      if (Math.multiplyHigh(a.value, b.value) == low >> (Long.SIZE - 1)) {
        return Int.of(low);
      }
    }
    BigInteger left = big(x);
    BigInteger right = big(y);
    BigIntegerCost.multiplication(left.bitLength(), right.bitLength());
    reserve((double) left.bitLength() + right.bitLength(), context);
    return Num.of(left.multiply(right));
  }

  /** The quotient, rounded towards zero. */
  static Integral quotient(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b && isSafeDivisor(b)) {
      return Int.of(a.value / b.value);
    }
    return Num.of(divided(x, y)[0]);
  }

  /** The remainder of {@link #quotient}, which has the sign of the dividend. */
  static Integral remainder(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b && b.value != 0) {
      return Int.of(a.value % b.value);
    }
    return Num.of(divided(x, y)[1]);
  }

  /** The quotient, rounded down. */
  public static Integral flooredQuotient(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b && isSafeDivisor(b)) {
      return Int.of(Math.floorDiv(a.value, b.value));
    }
    BigInteger[] parts = divided(x, y);
    boolean wasRoundedUp = parts[1].signum() == -signum(y);
    return Num.of(wasRoundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0]);
  }

  /** The remainder of {@link #flooredQuotient}, which has the sign of the divisor. */
  public static Integral modulo(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b && b.value != 0) {
      return Int.of(Math.floorMod(a.value, b.value));
    }
    Integral remainder = remainder(x, y);
    return signum(remainder) == -signum(y) ? add(remainder, y) : remainder;
  }

  private static BigInteger[] divided(Num x, Num y) {
    BigInteger dividend = big(x);
    BigInteger divisor = divisor(y);
    BigIntegerCost.division(dividend, divisor);
    return dividend.divideAndRemainder(divisor);
  }

  static Integral gcd(Num x, Num y) {
    if (!(x instanceof Int a && y instanceof Int b)) {
      return Num.of(CommonDivisor.of(big(x), big(y)));
    }
    long divisor = CommonDivisor.of(a.value, b.value);
    return divisor >= 0 ? Int.of(divisor) : subtract(Int.ZERO, Int.of(divisor));
  }

  static Num lcm(Num x, Num y, Context context) {
    Num divisor = gcd(x, y);
    return signum(divisor) == 0 ? divisor : Numbers.abs(multiply(quotient(x, divisor), y, context));
  }

  static Num randomBelow(Num bound, Random random) {
    if (positive(bound) instanceof Int small) {
      return Int.of(random.nextLong(small.value));
    }
    BigInteger limit = bound.bigValue();
    BigInteger choice;
    do {
      choice = new BigInteger(limit.bitLength(), random);
    } while (choice.compareTo(limit) >= 0);
    return Num.of(choice);
  }

  static Integral require(Num x) {
    if (x instanceof Integral integer) {
      return integer;
    }
    throw Errors.type("integer", x);
  }

  static Num natural(Num x) {
    if (signum(x) < 0) {
      throw Errors.domain("not_less_than_zero", x);
    }
    return x;
  }

  static Num positive(Num x) {
    if (signum(x) <= 0) {
      throw Errors.domain("not_less_than_one", x);
    }
    return x;
  }

  static BigInteger big(Num x) {
    return require(x).bigValue();
  }

  static int signum(Num x) {
    return require(x).signum();
  }

  /** Raises a resource error, before any work is done, if a result would have too many bits. */
  static void reserve(double bits, Context context) {
    if (bits > NOTABLE_BITS) {
      context.poll();
      context.reserve((long) bits / Byte.SIZE);
    }
    if (bits > MAX_BITS) {
      throw Errors.resource("memory").because("the integer would have over 40 million digits");
    }
  }

  static PrologError zeroDivisor() {
    return Errors.evaluation("zero_divisor");
  }

  /** Dividing the least long by -1 overflows. */
  private static boolean isSafeDivisor(Int divisor) {
    return divisor.value > 0 || divisor.value < -1;
  }

  private static BigInteger divisor(Num y) {
    if (signum(y) == 0) {
      throw zeroDivisor();
    }
    return y.bigValue();
  }
}
