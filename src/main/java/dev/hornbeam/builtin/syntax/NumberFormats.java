package dev.hornbeam.builtin.syntax;

import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.big.BigIntegerCost;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as {@code format/2} writes them. Floats are rounded from their exact values, as C does.
 */
final class NumberFormats {
  private static final int LEAST_PLAIN_EXPONENT = -4;

  /** Below this, the error of one multiplication of doubles is less than a thousandth. */
  private static final double MOST_SCALED = 1e12;

  private static final int MOST_QUICK_DIGITS = 10;

  private NumberFormats() {}

  /** An integer, with a point before its last digits if there are to be any. */
  static String decimal(BigInteger value, int fractionDigits, boolean thousands) {
    BigIntegerCost.conversion(value.bitLength());
    String text =
        fractionDigits == 0
            ? value.toString()
            : new BigDecimal(value, fractionDigits).toPlainString();
    int point = fractionDigits == 0 ? text.length() : text.indexOf('.');
    return thousands ? grouped(text.substring(0, point), 3, ',') + text.substring(point) : text;
  }

  static String grouped(String digits, int size, char separator) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      if (i > 0 && digits.charAt(i - 1) != '-' && (digits.length() - i) % size == 0) {
        text.append(separator);
      }
      text.append(digits.charAt(i));
    }
    return text.toString();
  }

  /** A number in the style {@code f}, {@code e} or {@code g}. */
  static String real(Num number, int style, int digits) {
    String quick = style == 'f' ? fixedIfClear(number.doubleValue(), digits) : null;
    if (quick != null) {
      return quick;
    }
    BigIntegerCost.conversion(
        4.0 * digits + (number instanceof BigInt big ? big.value.bitLength() : 0));
    BigDecimal exact;
    boolean negative;
    if (number instanceof Real real) {
      if (!Double.isFinite(real.value)) {
        return Double.isNaN(real.value) ? "nan" : real.value > 0 ? "inf" : "-inf";
      }
      exact = new BigDecimal(real.value);
      negative = Math.copySign(1, real.value) < 0;
    } else if (number instanceof Ratio ratio) {
      exact = rounded(ratio, style, digits);
      negative = ratio.signum() < 0;
    } else {
      exact =
          number instanceof Int small
              ? BigDecimal.valueOf(small.value)
              : new BigDecimal(((BigInt) number).value);
      negative = exact.signum() < 0;
    }
    String text =
        switch (style) {
          case 'f' -> exact.abs().setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
          case 'e' -> scientific(exact.abs(), digits, false);
          default -> general(exact.abs(), Math.max(digits, 1));
        };
    return negative ? "-" + text : text;
  }

  /** A ratio with just the digits that a style shows. A half is rounded away from zero. */
  private static BigDecimal rounded(Ratio ratio, int style, int digits) {
    BigIntegerCost.conversion((double) ratio.bitLength());
    BigDecimal top = new BigDecimal(ratio.numerator().bigValue());
    BigDecimal bottom = new BigDecimal(ratio.denominator().bigValue());
    int precision = style == 'e' ? digits + 1 : Math.max(digits, 1);
    return style == 'f'
        ? top.divide(bottom, digits, RoundingMode.HALF_UP)
        : top.divide(bottom, new MathContext(precision, RoundingMode.HALF_UP));
  }

  /** The style {@code f} in double arithmetic, or null if its error could change a digit. */
  private static @Nullable String fixedIfClear(double value, int digits) {
    long unit = 1;
    for (int i = 0; i < Math.min(digits, MOST_QUICK_DIGITS); i++) {
      unit *= 10;
    }
    double scaled = Math.abs(value) * (double) unit;
    long rounded = Math.round(scaled);
    if (digits > MOST_QUICK_DIGITS
        || !(scaled < MOST_SCALED)
        || Math.abs(scaled - (double) rounded) > 0.49) {
      return null;
    }
    StringBuilder text =
        new StringBuilder(Math.copySign(1, value) < 0 ? "-" : "").append(rounded / unit);
    if (digits > 0) {
      // Adding the unit keeps the leading zeros, and its 1 becomes the point.
      int point = text.length();
      text.append(unit + rounded % unit).setCharAt(point, '.');
    }
    return text.toString();
  }

  private static String general(BigDecimal value, int precision) {
    BigDecimal rounded = value.round(new MathContext(precision, RoundingMode.HALF_EVEN));
    int exponent = exponentOf(rounded);
    return exponent < LEAST_PLAIN_EXPONENT || exponent >= precision
        ? scientific(value, precision - 1, true)
        : rounded.stripTrailingZeros().toPlainString();
  }

  private static String scientific(BigDecimal value, int digits, boolean trimmed) {
    BigDecimal rounded = value.round(new MathContext(digits + 1, RoundingMode.HALF_EVEN));
    int exponent = exponentOf(rounded);
    BigDecimal mantissa =
        rounded.scaleByPowerOfTen(-exponent).setScale(digits, RoundingMode.HALF_EVEN);
    return (trimmed ? mantissa.stripTrailingZeros() : mantissa).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static int exponentOf(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }
}
