package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Rational;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The directions in which a float result can be rounded. The JVM always rounds to the nearest, so
 * the other directions find on which side of that result the exact one lies, and move by one step
 * if it is the wrong side.
 */
enum Rounding {
  TO_NEAREST,
  TO_POSITIVE,
  TO_NEGATIVE,
  TO_ZERO;

  /** Below this size, the error of a product may itself be too small for a double. */
  private static final double TINY = 0x1p-900;

  /** An integer of this many bits is a double exactly. */
  private static final int EXACT_BITS = 53;

  private final String symbol = name().toLowerCase(Locale.ROOT);

  static @Nullable Rounding named(Atom name) {
    for (Rounding rounding : values()) {
      if (rounding.symbol.equals(name.text())) {
        return rounding;
      }
    }
    return null;
  }

  double sum(double x, double y) {
    double sum = x + y;
    if (isSettled(x, y)) {
      return sum;
    }
    if (sum == 0) {
      return this == TO_NEGATIVE ? -(-x - y) : sum;
    }
    double error = Math.abs(x) >= Math.abs(y) ? y - (sum - x) : x - (sum - y);
    return directed(sum, Double.isInfinite(sum) ? -sum : error);
  }

  double product(double x, double y) {
    double product = x * y;
    return isSettled(x, y)
        ? product
        : directed(product, Double.isInfinite(product) ? -product : excess(x, y, product));
  }

  double quotient(double x, double y) {
    double quotient = x / y;
    if (isSettled(x, y) || y == 0) {
      return quotient;
    }
    return directed(
        quotient,
        Double.isInfinite(quotient) ? -quotient : -excess(quotient, y, x) * Math.signum(y));
  }

  double squareRoot(double x) {
    double root = Math.sqrt(x);
    return isSettled(x, root) ? root : directed(root, -excess(root, root, x));
  }

  double converted(Rational exact) {
    double nearest = exact.doubleValue();
    if (this == TO_NEAREST) {
      return nearest;
    }
    if (exact.numerator().bitLength() <= EXACT_BITS
        && exact.denominator().bitLength() <= EXACT_BITS) {
      return quotient(exact.numerator().doubleValue(), exact.denominator().doubleValue());
    }
    return directed(
        nearest,
        Double.isInfinite(nearest) ? -nearest : exact.compareValue(Rational.exactly(nearest)));
  }

  /** A bound on a value that {@link Math} has computed to within one step. */
  double widened(double estimate) {
    if (!Double.isFinite(estimate)) {
      return estimate;
    }
    return directed(estimate, this == TO_ZERO ? -estimate : this == TO_POSITIVE ? 1 : -1);
  }

  /** Rounds a value, given its nearest double and the sign of what that lacks. */
  double directed(double nearest, double error) {
    if (error > 0 && (this == TO_POSITIVE || (this == TO_ZERO && nearest < 0))) {
      return Math.nextUp(nearest);
    }
    if (error < 0 && (this == TO_NEGATIVE || (this == TO_ZERO && nearest > 0))) {
      return Math.nextDown(nearest);
    }
    return nearest;
  }

  private boolean isSettled(double x, double y) {
    return this == TO_NEAREST || !Double.isFinite(x) || !Double.isFinite(y);
  }

  /** The sign of the exact value of {@code x * y - z}. */
  private static double excess(double x, double y, double z) {
    return Math.abs(z) < TINY
        ? new BigDecimal(x).multiply(new BigDecimal(y)).compareTo(new BigDecimal(z))
        : Math.signum(Math.fma(x, y, -z));
  }
}
