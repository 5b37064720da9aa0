package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Real;

/** The evaluable functions of one argument. */
enum Unary {
  NEGATE("-"),
  PLUS("+"),
  EVAL("eval"),
  ABS("abs"),
  SIGN("sign"),
  SUCC("succ"),
  FLOAT("float"),
  RATIONAL("rational"),
  RATIONALIZE("rationalize"),
  INTEGER("integer"),
  ROUND("round"),
  TRUNCATE("truncate"),
  TRUNC("trunc"),
  FLOOR("floor"),
  CEILING("ceiling"),
  CEIL("ceil"),
  FLOAT_INTEGER_PART("float_integer_part"),
  FLOAT_FRACTIONAL_PART("float_fractional_part"),
  COMPLEMENT("\\"),
  MSB("msb"),
  LSB("lsb"),
  POPCOUNT("popcount"),
  NUMERATOR("numerator"),
  DENOMINATOR("denominator"),
  RANDOM("random"),
  SQRT("sqrt"),
  EXP("exp"),
  LOG("log"),
  LOG2("log2"),
  LOG10("log10"),
  SIN("sin"),
  COS("cos"),
  TAN("tan"),
  COT("cot"),
  ASIN("asin"),
  ACOS("acos"),
  ATAN("atan"),
  ACOT("acot"),
  SINH("sinh"),
  COSH("cosh"),
  TANH("tanh"),
  ASINH("asinh"),
  ACOSH("acosh"),
  ATANH("atanh"),
  ACOTH("acoth"),
  ERF("erf"),
  ERFC("erfc"),
  LGAMMA("lgamma");

  static final Functions<Unary> ALL = new Functions<>(values(), 1);

  private final String symbol;

  Unary(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String toString() {
    return symbol;
  }

  Num apply(Num x, Context context) {
    return switch (this) {
      case NEGATE -> Numbers.negate(x);
      case PLUS, EVAL -> x;
      case ABS -> Numbers.abs(x);
      case SIGN -> Numbers.sign(x);
      case SUCC -> Integers.add(x, Int.ONE);
      case FLOAT -> Floats.checked(Floats.of(x, context), context);
      case RATIONAL -> Rationals.limited(Rationals.exactly(x), context);
      case RATIONALIZE -> Rationals.limited(Rationals.simplest(x, context), context);
      case INTEGER ->
          x instanceof Real real
              ? Floats.toInteger(Floats.round(real.value))
              : roundedExactly(x, context);
      case ROUND, TRUNCATE, TRUNC, FLOOR, CEILING, CEIL ->
          Floats.isFloat(x, context.dialect())
              ? rounded(x.doubleValue(), context.dialect())
              : roundedExactly(x, context);
      case FLOAT_INTEGER_PART -> Floats.integerPart(x, context);
      case FLOAT_FRACTIONAL_PART -> Floats.fractionalPart(x, context);
      case COMPLEMENT -> Bits.complement(x);
      case MSB -> Bits.mostSignificant(x);
      case LSB -> Bits.leastSignificant(x);
      case POPCOUNT -> Bits.count(x);
      case NUMERATOR -> Rationals.require(x).numerator();
      case DENOMINATOR -> Rationals.require(x).denominator();
      case RANDOM -> Integers.randomBelow(x, context.random());
      case SQRT ->
          Floats.checked(
              context.arithmeticFlags().rounding.squareRoot(Floats.of(x, context)), context);
      case LOG, LOG2, LOG10 -> logarithm(Floats.of(x, context), context);
      default -> transcendental(Floats.of(x, context), context);
    };
  }

  private Num rounded(double x, Dialect dialect) {
    return Floats.toInteger(
        switch (this) {
          case ROUND -> dialect == Dialect.ISO ? Floats.roundHalfUp(x) : Floats.round(x);
          case FLOOR -> Math.floor(x);
          case CEILING, CEIL -> Math.ceil(x);
          default -> Floats.truncate(x);
        });
  }

  private Num roundedExactly(Num number, Context context) {
    if (!(number instanceof Ratio x)) {
      return number;
    }
    return switch (this) {
      case ROUND, INTEGER -> Rationals.round(x, context);
      case FLOOR -> Rationals.floor(x);
      case CEILING, CEIL -> Rationals.ceiling(x);
      default -> Rationals.truncate(x);
    };
  }

  private Num logarithm(double x, Context context) {
    if (x == 0 && context.dialect() == Dialect.ISO) {
      throw Floats.undefined();
    }
    return transcendental(x, context);
  }

  /** A whole value at 0 or 1, such as that of {@code exp(0)} or {@code log(1)}, is exact. */
  private Num transcendental(double x, Context context) {
    double y = real(x);
    if ((x == 0 || x == 1) && y == Math.rint(y)) {
      return Floats.checked(y, context);
    }
    return Double.isFinite(x) && !isPole(x)
        ? Floats.estimatedFinite(y, context)
        : Floats.estimated(y, context);
  }

  /** Whether the exact value is infinite, so that no rounding makes it finite. */
  private boolean isPole(double x) {
    return switch (this) {
      case ATANH, ACOTH -> Math.abs(x) == 1;
      case LGAMMA -> x <= 0 && x == Math.rint(x);
      default -> false;
    };
  }

  private double real(double x) {
    return switch (this) {
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case LOG2 -> Transcendentals.log2(x);
      case LOG10 -> Math.log10(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case COT -> x == 0 ? Double.NaN : 1 / Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case ACOT -> Math.atan(1 / x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ASINH -> Transcendentals.asinh(x);
      case ACOSH -> Transcendentals.acosh(x);
      case ATANH -> Transcendentals.atanh(x);
      case ACOTH -> Transcendentals.atanh(1 / x);
      case ERF -> Transcendentals.erf(x);
      case ERFC -> Transcendentals.erfc(x);
      case LGAMMA -> Transcendentals.logGamma(x);
      default -> throw new IllegalStateException(symbol + " is not a function of reals");
    };
  }
}
