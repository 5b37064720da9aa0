package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import java.math.BigInteger;

/** The bitwise functions. An integer is in two's complement, with its sign extended for ever. */
final class Bits {
  private Bits() {}

  static Num and(Num x, Num y) {
    return x instanceof Int a && y instanceof Int b
        ? Int.of(a.value & b.value)
        : Num.of(Integers.big(x).and(Integers.big(y)));
  }

  static Num or(Num x, Num y) {
    return x instanceof Int a && y instanceof Int b
        ? Int.of(a.value | b.value)
        : Num.of(Integers.big(x).or(Integers.big(y)));
  }

  static Num xor(Num x, Num y) {
    return x instanceof Int a && y instanceof Int b
        ? Int.of(a.value ^ b.value)
        : Num.of(Integers.big(x).xor(Integers.big(y)));
  }

  static Num complement(Num x) {
    return x instanceof Int a ? Int.of(~a.value) : Num.of(Integers.big(x).not());
  }

  static Num shiftLeft(Num x, Num places, Context context) {
    return shift(Integers.require(x), distance(places), context);
  }

  static Num shiftRight(Num x, Num places, Context context) {
    return shift(Integers.require(x), -distance(places), context);
  }

  static Num get(Num x, Num index) {
    Integers.natural(x);
    int position = distance(Integers.natural(index));
    return x instanceof Int a
        ? Int.of((a.value >> Math.min(position, Long.SIZE - 1)) & 1)
        : Int.of(x.bigValue().testBit(position) ? 1 : 0);
  }

  static Num mostSignificant(Num x) {
    return Integers.positive(x) instanceof Int a
        ? Int.of(Long.SIZE - 1L - Long.numberOfLeadingZeros(a.value))
        : Int.of(x.bigValue().bitLength() - 1L);
  }

  static Num leastSignificant(Num x) {
    return Integers.positive(x) instanceof Int a
        ? Int.of(Long.numberOfTrailingZeros(a.value))
        : Int.of(x.bigValue().getLowestSetBit());
  }

  static Num count(Num x) {
    return Integers.natural(x) instanceof Int a
        ? Int.of(Long.bitCount(a.value))
        : Int.of(x.bigValue().bitCount());
  }

  /** Shifts left, or right if {@code places} is negative. */
  private static Num shift(Num x, int places, Context context) {
    if (x instanceof Int a) {
      if (places <= 0 || a.value == 0) {
        return Int.of(a.value >> Math.min(-places, Long.SIZE - 1));
      }
      if (places < Long.SIZE && (a.value << places) >> places == a.value) {
        return Int.of(a.value << places);
      }
    }
    BigInteger value = x.bigValue();
    Integers.reserve((double) value.bitLength() + places, context);
    return Num.of(value.shiftLeft(places));
  }

  /** A number of places. One beyond an int is past the end of every integer, as the bound is. */
  private static int distance(Num places) {
    return places instanceof Int a && a.value > Integer.MIN_VALUE && a.value <= Integer.MAX_VALUE
        ? (int) a.value
        : Integers.signum(places) * Integer.MAX_VALUE;
  }
}
