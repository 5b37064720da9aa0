package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Exact arithmetic on integers and ratios. Common factors are taken out before the parts are
 * multiplied (Knuth, section 4.5.1), so that the divisors to be found stay small.
 */
public final class Rationals {
  private static final Rational HALF = Rational.inLowestTerms(Int.ONE, Int.of(2));

  private Rationals() {}

  public static Rational add(Rational x, Rational y, Context context) {
    if (x instanceof Integral && y instanceof Integral) {
      return Integers.add(x, y);
    }
    Integral common = Integers.gcd(x.denominator(), y.denominator());
    Integral xRest = without(x.denominator(), common);
    Integral sum =
        Integers.add(
            Integers.multiply(x.numerator(), without(y.denominator(), common), context),
            Integers.multiply(y.numerator(), xRest, context));
    Integral shared = Integers.gcd(sum, common);
    return Rational.inLowestTerms(
        without(sum, shared), Integers.multiply(xRest, without(y.denominator(), shared), context));
  }

  public static Rational multiply(Rational x, Rational y, Context context) {
    if (x instanceof Integral && y instanceof Integral) {
      return Integers.multiply(x, y, context);
    }
    Integral first = Integers.gcd(x.numerator(), y.denominator());
    Integral second = Integers.gcd(y.numerator(), x.denominator());
    return Rational.inLowestTerms(
        Integers.multiply(without(x.numerator(), first), without(y.numerator(), second), context),
        Integers.multiply(
            without(x.denominator(), second), without(y.denominator(), first), context));
  }

  /** The exact quotient. A divisor of zero is an error, whatever the flags. */
  public static Rational divide(Rational x, Rational y, Context context) {
    return multiply(x, reciprocal(y), context);
  }

  public static Rational negate(Rational x) {
    return Rational.inLowestTerms(Integers.subtract(Int.ZERO, x.numerator()), x.denominator());
  }

  static Rational reciprocal(Rational x) {
    if (x.signum() == 0) {
      throw Integers.zeroDivisor();
    }
    return x.signum() > 0
        ? Rational.inLowestTerms(x.denominator(), x.numerator())
        : negate(reciprocal(negate(x)));
  }

  public static Integral floor(Rational x) {
    return Integers.flooredQuotient(x.numerator(), x.denominator());
  }

  static Integral ceiling(Ratio x) {
    return Integers.add(floor(x), Int.ONE);
  }

  static Integral truncate(Ratio x) {
    return Integers.quotient(x.numerator(), x.denominator());
  }

  static Rational fractionalPart(Ratio x) {
    return Rational.inLowestTerms(
        Integers.remainder(x.numerator(), x.denominator()), x.denominator());
  }

  /** The nearest integer, with a half rounded away from zero. */
  static Rational round(Rational x, Context context) {
    return x.signum() < 0 ? negate(round(negate(x), context)) : floor(add(x, HALF, context));
  }

  /** The exact value of any finite number. */
  public static Rational exactly(Num x) {
    if (x instanceof Rational exact) {
      return exact;
    }
    double value = x.doubleValue();
    if (!Double.isFinite(value)) {
      throw Errors.evaluation(Double.isNaN(value) ? "undefined" : "rational_overflow");
    }
    return Rational.exactly(value);
  }

  /** For a float, a rational with a small denominator that rounds to it. */
  public static Rational simplest(Num x, Context context) {
    Rational exact = exactly(x);
    if (!(x instanceof Real real) || exact instanceof Integral) {
      return exact;
    }
    BigDecimal digits = BigDecimal.valueOf(real.value);
    Rational decimal = Rational.of(digits.unscaledValue(), BigInteger.TEN.pow(digits.scale()));
    Rational convergent = firstConvergent(real, context);
    return decimal.denominator().compareValue(convergent.denominator()) < 0 ? decimal : convergent;
  }

  /** The first convergent of a float's continued fraction that rounds to the float. */
  private static Rational firstConvergent(Real real, Context context) {
    Rational rest = exactly(real);
    Integral[] numerators = {Int.ZERO, Int.ONE};
    Integral[] denominators = {Int.ONE, Int.ZERO};
    while (true) {
      Integral whole = floor(rest);
      Rational convergent =
          Rational.inLowestTerms(
              advance(numerators, whole, context), advance(denominators, whole, context));
      if (convergent.doubleValue() == real.value) {
        return convergent;
      }
      rest = reciprocal(add(rest, negate(whole), context));
    }
  }

  /** Moves the last two terms of a convergent's recurrence on by one, and gives the new one. */
  private static Integral advance(Integral[] terms, Integral factor, Context context) {
    Integral next = Integers.add(Integers.multiply(factor, terms[1], context), terms[0]);
    terms[0] = terms[1];
    terms[1] = next;
    return next;
  }

  /** A result, or what the flags make of it if it is a ratio above {@code max_rational_size}. */
  static Num limited(Rational result, Context context) {
    ArithmeticFlags flags = context.arithmeticFlags();
    if (!(result instanceof Ratio)
        || bytes(result.numerator()) + bytes(result.denominator()) <= flags.maxRatioBytes) {
      return result;
    } else if (flags.largeRatioIsFloat) {
      return Floats.checked(Floats.of(result, context), context);
    }
    throw PrologError.of(
        Compound.of(
            "resource_error", Compound.of("tripwire", Atom.of("max_rational_size"), result)));
  }

  static Rational require(Num x) {
    if (x instanceof Rational exact) {
      return exact;
    }
    throw Errors.type("rational", x);
  }

  private static long bytes(Integral x) {
    return (x.bitLength() / Long.SIZE + 1L) * Long.BYTES;
  }

  private static Integral without(Integral x, Integral factor) {
    return factor.equals(Int.ONE) ? x : Integers.quotient(x, factor);
  }
}
