package dev.hornbeam.arithmetic;

import dev.hornbeam.term.BigIntegerCost;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.walk.StandardOrder;
import java.math.BigInteger;

/**
 * The operations on integers and floats alike. Integers are longs until a result overflows, and a
 * float among the operands makes the result a float.
 */
public final class Numbers {
  private Numbers() {}

  public static Num add(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b) {
      long sum = a.value + b.value;
      if (((a.value ^ sum) & (b.value ^ sum)) >= 0) {
        return Int.of(sum);
      }
    }
    return hasFloat(x, y)
        ? Floats.checked(Floats.of(x) + Floats.of(y))
        : Num.of(x.bigValue().add(y.bigValue()));
  }

  public static Num subtract(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b) {
      long difference = a.value - b.value;
      if (((a.value ^ b.value) & (a.value ^ difference)) >= 0) {
        return Int.of(difference);
      }
    }
    return hasFloat(x, y)
        ? Floats.checked(Floats.of(x) - Floats.of(y))
        : Num.of(x.bigValue().subtract(y.bigValue()));
  }

  static Num multiply(Num x, Num y, Context context) {
    if (x instanceof Int a && y instanceof Int b) {
      long low = a.value * b.value;
      if (Math.multiplyHigh(a.value, b.value) == low >> (Long.SIZE - 1)) {
        return Int.of(low);
      }
    }
    if (hasFloat(x, y)) {
      return Floats.checked(Floats.of(x) * Floats.of(y));
    }
    BigInteger left = x.bigValue();
    BigInteger right = y.bigValue();
    BigIntegerCost.multiplication(left.bitLength(), right.bitLength());
    Integers.reserve((double) left.bitLength() + right.bitLength(), context);
    return Num.of(left.multiply(right));
  }

  /** Division. Outside ISO, integers that divide exactly give an integer. */
  static Num divide(Num x, Num y, Dialect dialect) {
    if (!hasFloat(x, y)) {
      boolean isExact = Integers.signum(Integers.remainder(x, y)) == 0;
      if (isExact && dialect != Dialect.ISO) {
        return Integers.quotient(x, y);
      }
    }
    double dividend = Floats.of(x);
    double divisor = Floats.of(y);
    if (divisor == 0 && dividend != 0 && Double.isFinite(dividend)) {
      throw Integers.zeroDivisor();
    }
    return Floats.checked(dividend / divisor);
  }

  static Num negate(Num x) {
    return x instanceof Real real ? Real.of(-real.value) : subtract(Int.ZERO, x);
  }

  static Num abs(Num x) {
    return isNegative(x) ? negate(x) : x;
  }

  static Num sign(Num x) {
    return x instanceof Real real
        ? Real.of(Math.signum(real.value) + 0.0)
        : Int.of(Integers.signum(x));
  }

  static Num copySign(Num magnitude, Num sign) {
    return isNegative(magnitude) == isNegative(sign) ? magnitude : negate(magnitude);
  }

  /** The greater of two numbers if {@code direction} is 1, and the lesser if it is -1. */
  static Num extreme(Num x, Num y, int direction) {
    int order = compare(x, y);
    if (order == Evaluator.UNORDERED) {
      return Double.isNaN(x.doubleValue()) ? y : x;
    }
    if (order == 0) {
      order = Double.compare(x.doubleValue(), y.doubleValue());
    }
    if (order == 0) {
      return x instanceof Real ? x : y;
    }
    return order == direction ? x : y;
  }

  /**
   * Compares by value: -1, 0, 1 or {@link Evaluator#UNORDERED}. An integer is compared with a float
   * as a float, unless it is too large to be one.
   */
  public static int compare(Num x, Num y) {
    if (!hasFloat(x, y)) {
      return StandardOrder.compareValues(x, y);
    }
    double left = x.doubleValue();
    double right = y.doubleValue();
    if (left == right) {
      return Double.isInfinite(left) ? StandardOrder.compareValues(x, y) : 0;
    }
    if (left < right) {
      return -1;
    }
    return left > right ? 1 : Evaluator.UNORDERED;
  }

  static boolean hasFloat(Num x, Num y) {
    return x instanceof Real || y instanceof Real;
  }

  /** Whether the sign is minus, as that of -0.0 is. */
  private static boolean isNegative(Num x) {
    return x instanceof Real real ? Double.compare(real.value, 0.0) < 0 : Integers.signum(x) < 0;
  }
}
