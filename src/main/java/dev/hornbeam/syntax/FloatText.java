package dev.hornbeam.syntax;

import dev.hornbeam.term.Dialect;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Spells a float with the fewest digits that read back as the same float. */
public final class FloatText {
  /** No two decimals of this many digits are read as the same normal float. */
  private static final int DISTINCT_DIGITS = 15;

  private static final int LEAST_PLAIN_EXPONENT = -4;

  private FloatText() {}

  /** The text of a float, such as {@code 0.1}, {@code 1.0e+22} or, under ISO, {@code 1.0e22}. */
  public static String of(double value, Dialect dialect) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "1.5NaN" : value > 0 ? "1.0Inf" : "-1.0Inf";
    }
    String java = Double.toString(value);
    if (java.length() <= DISTINCT_DIGITS && java.indexOf('E') < 0) {
      return java;
    }
    String magnitude = spell(shortest(Math.abs(value)).stripTrailingZeros(), dialect);
    return value < 0 ? "-" + magnitude : magnitude;
  }

  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = value < Double.MIN_NORMAL ? 1 : DISTINCT_DIGITS; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (nearest.doubleValue() == value) {
        return nearest;
      }
      // Above a power of two the floats lie twice as far apart as below it.
      if (value == Math.scalb(1.0, Math.getExponent(value))) {
        BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
        if (above.doubleValue() == value) {
          return above;
        }
      }
    }
  }

  private static String spell(BigDecimal decimal, Dialect dialect) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= LEAST_PLAIN_EXPONENT && (exponent < DISTINCT_DIGITS || decimal.scale() > 0)) {
      return withFraction(decimal);
    }
    String sign = exponent > 0 && dialect != Dialect.ISO ? "+" : "";
    return withFraction(decimal.scaleByPowerOfTen(-exponent)) + "e" + sign + exponent;
  }

  private static String withFraction(BigDecimal decimal) {
    return decimal.scale() > 0 ? decimal.toPlainString() : decimal.toPlainString() + ".0";
  }
}
