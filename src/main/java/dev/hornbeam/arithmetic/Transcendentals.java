package dev.hornbeam.arithmetic;

/** The real functions that {@link Math} lacks. Like its own, they give NaN outside their domain. */
final class Transcendentals {
  private static final double LN_2 = Math.log(2);
  private static final double SQRT_PI = Math.sqrt(Math.PI);

  /** Beyond this, adding 1 to a square changes nothing. */
  private static final double LARGE = 0x1p28;

  /** Below this the series for erf converges quickly, and above it the fraction for erfc does. */
  private static final double ERF_CROSSOVER = 1;

  private static final int ERF_TERMS = 24;
  private static final int ERFC_TERMS = 240;

  /** From here on, the terms of {@link #STIRLING} are enough for full precision. */
  private static final double STIRLING_START = 15;

  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360
  };

  private Transcendentals() {}

  /** Exact for powers of two. */
  static double log2(double x) {
    int exponent = Math.getExponent(x);
    return x == Math.scalb(1.0, exponent) ? exponent : Math.log(x) / LN_2;
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    double result =
        size > LARGE
            ? Math.log(size) + LN_2
            : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
    return Math.copySign(result, x);
  }

  static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    double excess = x - 1;
    return x > LARGE
        ? Math.log(x) + LN_2
        : Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
  }

  static double atanh(double x) {
    double size = Math.abs(x);
    return Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, x);
  }

  /** By Taylor's series, summed from the smallest term. */
  static double erf(double x) {
    if (Math.abs(x) >= ERF_CROSSOVER) {
      return Math.copySign(1 - erfc(Math.abs(x)), x);
    }
    double sum = 0;
    for (int n = ERF_TERMS; n >= 0; n--) {
      sum = 1.0 / (2 * n + 1) - sum * x * x / (n + 1);
    }
    return 2 / SQRT_PI * x * sum;
  }

  /** By Laplace's continued fraction. */
  static double erfc(double x) {
    if (x < ERF_CROSSOVER) {
      return 1 - erf(x);
    }
    double fraction = x;
    for (int n = ERFC_TERMS; n > 0; n--) {
      fraction = x + n / 2.0 / fraction;
    }
    return Math.exp(-x * x) / SQRT_PI / fraction;
  }

  /** The logarithm of the absolute value of the gamma function. */
  static double logGamma(double x) {
    boolean isWhole = x == Math.rint(x);
    if (x <= 0 || Double.isInfinite(x)) {
      return isWhole
          ? Double.POSITIVE_INFINITY
          : Math.log(Math.PI / Math.abs(Math.sin(Math.PI * (x % 1)))) - logGamma(1 - x);
    }
    if (isWhole && x < STIRLING_START) {
      return Math.log(risingProduct(1, (int) x - 1));
    }
    int steps = (int) Math.max(0, Math.ceil(STIRLING_START - x));
    return stirling(x + steps) - Math.log(risingProduct(x, steps));
  }

  private static double risingProduct(double first, int factors) {
    double product = 1;
    for (int i = 0; i < factors; i++) {
      product *= first + i;
    }
    return product;
  }

  private static double stirling(double x) {
    double correction = 0;
    for (int i = STIRLING.length - 1; i >= 0; i--) {
      correction = STIRLING[i] + correction / (x * x);
    }
    return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + correction / x;
  }
}
