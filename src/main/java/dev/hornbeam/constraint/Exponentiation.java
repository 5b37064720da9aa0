package dev.hornbeam.constraint;

import static dev.hornbeam.constraint.Bounds.INF;
import static dev.hornbeam.constraint.Bounds.SUP;
import static dev.hornbeam.constraint.Bounds.less;
import static dev.hornbeam.constraint.Bounds.sign;

import dev.hornbeam.arithmetic.Powers;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;

/** Narrows the domains in {@code z = x ^ y}. */
final class Exponentiation {
  /** A bound that would have more bits than this is not worked out. */
  private static final Num MAX_BITS = Int.of(1 << 16);

  private static final Num TWO = Int.of(2);

  private final Operands power;
  private final Machine machine;

  Exponentiation(Operands power, Machine machine) {
    this.power = power;
    this.machine = machine;
  }

  void narrow() {
    if (power.x.isSingle() && power.x.min().equals(Int.ONE)) {
      power.z = power.z.intersect(power.x);
      return;
    }
    if (!power.x.contains(Int.ONE) && !power.x.contains(Bounds.MINUS_ONE)) {
      power.y = power.y.intersect(Domain.NATURAL);
    } else if (sign(power.y.max()) < 0) {
      power.x = power.x.within(Bounds.MINUS_ONE, Int.ONE).without(Int.ZERO);
    }
    if (power.isEmpty()) {
      return;
    }
    if (power.y.isSingle() && sign(power.y.min()) > 0) {
      byExponent(power.y.min());
    } else {
      byMagnitudes();
    }
  }

  /** The function rises from 0, and below 0 is the same or the opposite. */
  private void byExponent(Num exponent) {
    Domain xs = Domain.EMPTY;
    Domain zs = Domain.EMPTY;
    for (int xSign = -1; xSign <= 1; xSign += 2) {
      int zSign = exponent.bigValue().testBit(0) ? xSign : 1;
      Domain x = power.x.signed(xSign).intersect(Domain.NATURAL);
      Domain z =
          x.isEmpty()
              ? x
              : power.z.signed(zSign).within(below(x.min(), exponent), above(x.max(), exponent));
      if (!z.isEmpty()) {
        Num least =
            sign(z.min()) == 0 ? Int.ZERO : Bounds.next(root(Bounds.previous(z.min()), exponent));
        x = x.within(least, root(z.max(), exponent));
        xs = xs.union(x.signed(xSign));
        zs = x.isEmpty() ? zs : zs.union(z.signed(zSign));
      }
    }
    power.x = xs;
    power.z = zs;
  }

  private void byMagnitudes() {
    Domain x = power.x.magnitudes();
    Domain y = power.y;
    Num most = above(Bounds.max(x.max(), Int.ONE), Bounds.max(y.max(), Int.ZERO));
    Num least = sign(x.min()) == 0 ? Int.ZERO : below(x.min(), Bounds.max(y.min(), Int.ZERO));
    Domain allowed = Domain.range(y.max().equals(Int.ZERO) ? Int.ONE : least, most);
    boolean natural = sign(power.x.min()) >= 0 || (y.isSingle() && sign(y.min()) == 0);
    power.z = power.z.intersect(natural ? allowed : allowed.mirrored());
    if (power.z.isEmpty()) {
      return;
    }
    Domain z = power.z.magnitudes();
    if (!power.z.contains(Int.ONE)) {
      power.y = power.y.without(Int.ZERO);
    }
    if (!power.y.isEmpty() && sign(power.y.min()) > 0) {
      Num widest = root(z.max(), power.y.min());
      power.x = power.x.within(Bounds.negate(widest), widest);
    }
    if (less(Int.ONE, x.min())) {
      power.y = power.y.within(INF, logarithm(z.max(), x.min()));
    }
    if (less(Int.ONE, z.min()) && less(Int.ONE, x.max()) && x.isFinite()) {
      power.y = power.y.within(Bounds.next(logarithm(Bounds.previous(z.min()), x.max())), SUP);
    }
  }

  /** A lower bound of a power of natural numbers. */
  private Num below(Num base, Num exponent) {
    Num exact = above(base, exponent);
    return Bounds.isFinite(exact) ? exact : base;
  }

  /** An upper bound of a power of natural numbers or infinities. */
  private Num above(Num base, Num exponent) {
    if (sign(exponent) == 0 || less(base, TWO)) {
      return sign(exponent) == 0 ? Int.ONE : base;
    }
    boolean small =
        Bounds.isFinite(base)
            && less(Bounds.multiply(Int.of(base.bigValue().bitLength()), exponent), MAX_BITS);
    return small ? Powers.raise(base, exponent, machine) : SUP;
  }

  /** The root of a natural number or infinity, rounded down. */
  private Num root(Num value, Num degree) {
    if (!Bounds.isFinite(value) || sign(value) == 0) {
      return value;
    }
    return less(degree, Int.of(value.bigValue().bitLength()))
        ? Powers.root(degree, value, machine)
        : Int.ONE;
  }

  /** The greatest exponent that does not raise a base of 2 or more above a positive value. */
  private Num logarithm(Num value, Num base) {
    if (!Bounds.isFinite(value)) {
      return value;
    }
    int low = 0;
    int high = value.bigValue().bitLength() / (base.bigValue().bitLength() - 1);
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (less(value, Powers.raise(base, Int.of(middle), machine))) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    return Int.of(low);
  }
}
