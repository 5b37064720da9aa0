package dev.hornbeam.constraint;

import dev.hornbeam.arithmetic.Integers;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;

/** Arithmetic on the ends of intervals: integers of any size, and the two infinities. */
final class Bounds {
  static final Num INF = Real.of(Double.NEGATIVE_INFINITY);
  static final Num SUP = Real.of(Double.POSITIVE_INFINITY);
  static final Num MINUS_ONE = Int.of(-1);

  private Bounds() {}

  static boolean isFinite(Num x) {
    return !(x instanceof Real);
  }

  static boolean isUnit(Num x) {
    return x instanceof Int a && (a.value == 1 || a.value == -1);
  }

  static int sign(Num x) {
    if (x instanceof Int a) {
      return Long.signum(a.value);
    }
    return x instanceof Real real ? (real.value < 0 ? -1 : 1) : x.bigValue().signum();
  }

  static int compare(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b) {
      return Long.compare(a.value, b.value);
    }
    if (isFinite(x) && isFinite(y)) {
      return x.bigValue().compareTo(y.bigValue());
    }
    return Integer.compare(isFinite(x) ? 0 : sign(x), isFinite(y) ? 0 : sign(y));
  }

  static boolean less(Num x, Num y) {
    return compare(x, y) < 0;
  }

  static Num min(Num x, Num y) {
    return less(y, x) ? y : x;
  }

  static Num max(Num x, Num y) {
    return less(x, y) ? y : x;
  }

  static Num negate(Num x) {
    if (isFinite(x)) {
      return Integers.subtract(Int.ZERO, x);
    }
    return sign(x) < 0 ? SUP : INF;
  }

  /** The operands are not opposite infinities. */
  static Num add(Num x, Num y) {
    if (isFinite(x)) {
      return isFinite(y) ? Integers.add(x, y) : y;
    }
    return x;
  }

  static Num subtract(Num x, Num y) {
    return isFinite(x) && isFinite(y) ? Integers.subtract(x, y) : add(x, negate(y));
  }

  static Num next(Num x) {
    return add(x, Int.ONE);
  }

  static Num previous(Num x) {
    return add(x, MINUS_ONE);
  }

  /** Zero times an infinity is zero. */
  static Num multiply(Num x, Num y) {
    if (x instanceof Int a && y instanceof Int b) {
      long product = a.value * b.value;
      if (Math.multiplyHigh(a.value, b.value) == product >> (Long.SIZE - 1)) {
        return Int.of(product);
      }
    }
    if (isFinite(x) && isFinite(y)) {
      return Num.of(x.bigValue().multiply(y.bigValue()));
    }
    int sign = sign(x) * sign(y);
    return sign == 0 ? Int.ZERO : sign < 0 ? INF : SUP;
  }

  /** The quotient, rounded down. The divisor is not zero; a finite number over an infinity is. */
  static Num floor(Num x, Num y) {
    if (!isFinite(x)) {
      return multiply(x, y);
    }
    return isFinite(y) ? Integers.flooredQuotient(x, y) : Int.ZERO;
  }

  /** As {@link #floor}, rounded up. */
  static Num ceiling(Num x, Num y) {
    return negate(floor(negate(x), y));
  }
}
