package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Num;

/** The evaluable functions of two arguments. */
enum Binary {
  ADD("+"),
  PLUS("plus"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  RDIV("rdiv"),
  QUOTIENT("//"),
  REM("rem"),
  DIV("div"),
  MOD("mod"),
  GCD("gcd"),
  LCM("lcm"),
  MIN("min"),
  MAX("max"),
  MINR("minr"),
  MAXR("maxr"),
  CMPR("cmpr"),
  POWER("**"),
  INTEGER_POWER("^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  AND("/\\"),
  OR("\\/"),
  XOR("xor"),
  GETBIT("getbit"),
  ATAN("atan"),
  ATAN2("atan2"),
  LOG("log"),
  COPYSIGN("copysign"),
  NEXTTOWARD("nexttoward");

  static final Functions<Binary> ALL = new Functions<>(values(), 2);

  private final String symbol;

  Binary(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String toString() {
    return symbol;
  }

  Num apply(Num x, Num y, Context context) {
    return switch (this) {
      case ADD, PLUS -> Numbers.add(x, y, context);
      case SUBTRACT -> Numbers.subtract(x, y, context);
      case MULTIPLY -> Numbers.multiply(x, y, context);
      case DIVIDE -> Numbers.divide(x, y, context);
      case RDIV -> Numbers.exactQuotient(x, y, context);
      case QUOTIENT -> Integers.quotient(x, y);
      case REM -> Integers.remainder(x, y);
      case DIV -> Integers.flooredQuotient(x, y);
      case MOD -> Integers.modulo(x, y);
      case GCD -> Integers.gcd(x, y);
      case LCM -> Integers.lcm(x, y, context);
      case MIN -> Numbers.extreme(x, y, -1);
      case MAX -> Numbers.extreme(x, y, 1);
      case MINR -> Numbers.exactExtreme(x, y, -1);
      case MAXR -> Numbers.exactExtreme(x, y, 1);
      case CMPR -> Numbers.exactOrder(x, y, context);
      case POWER ->
          context.dialect() == Dialect.ISO
              ? Powers.ofFloats(x, y, context)
              : Powers.raise(x, y, context);
      case INTEGER_POWER -> Powers.raise(x, y, context);
      case SHIFT_LEFT -> Bits.shiftLeft(x, y, context);
      case SHIFT_RIGHT -> Bits.shiftRight(x, y, context);
      case AND -> Bits.and(x, y);
      case OR -> Bits.or(x, y);
      case XOR -> Bits.xor(x, y);
      case GETBIT -> Bits.get(x, y);
      case ATAN, ATAN2 -> Floats.angle(Floats.of(x, context), Floats.of(y, context), context);
      case LOG -> Numbers.divide(Unary.LOG.apply(y, context), Unary.LOG.apply(x, context), context);
      case COPYSIGN -> Numbers.copySign(x, y);
      case NEXTTOWARD ->
          Floats.checked(Math.nextAfter(Floats.of(x, context), Floats.of(y, context)), context);
    };
  }
}
