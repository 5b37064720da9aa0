package dev.hornbeam.constraint;

import static dev.hornbeam.constraint.Bounds.INF;
import static dev.hornbeam.constraint.Bounds.SUP;
import static dev.hornbeam.constraint.Bounds.ceiling;
import static dev.hornbeam.constraint.Bounds.floor;
import static dev.hornbeam.constraint.Bounds.less;
import static dev.hornbeam.constraint.Bounds.max;
import static dev.hornbeam.constraint.Bounds.min;
import static dev.hornbeam.constraint.Bounds.multiply;
import static dev.hornbeam.constraint.Bounds.sign;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import java.math.BigInteger;

/**
 * The domains in {@code z = f(x, y)}, and what each function lets one conclude of them. Most
 * functions are simple only where signs are known, so the domains are split by sign, narrowed, and
 * joined again.
 */
final class Operands {
  /** A shift by more than this is left until its operands are known. */
  private static final Num MAX_SHIFT = Int.of(1 << 12);

  Domain x;
  Domain y;
  Domain z;

  Operands(Domain x, Domain y, Domain z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  boolean isEmpty() {
    return x.isEmpty() || y.isEmpty() || z.isEmpty();
  }

  void narrow(Operation operation, Machine machine) {
    switch (operation) {
      case TIMES, QUOTIENT, DIV, REM, MOD -> splitBySign(operation);
      case POWER -> new Exponentiation(this, machine).narrow();
      case MIN -> minimum();
      case MAX -> {
        negate();
        minimum();
        negate();
      }
      case ABS -> {
        z = z.intersect(x.magnitudes());
        x = x.intersect(z.mirrored());
      }
      case SHIFT_LEFT -> shift(Operation.TIMES);
      case SHIFT_RIGHT -> shift(Operation.DIV);
      case MSB, LSB, POPCOUNT -> {
        x = x.intersect(operation == Operation.POPCOUNT ? Domain.NATURAL : Domain.POSITIVE);
        z = z.within(Int.ZERO, x.isEmpty() ? INF : x.max());
      }
      case AND, OR, XOR -> bitwise();
    }
  }

  private void negate() {
    x = x.signed(-1);
    y = y.signed(-1);
    z = z.signed(-1);
  }

  private void minimum() {
    z = z.intersect(x.union(y)).within(INF, min(x.max(), y.max()));
    if (!z.isEmpty()) {
      Domain fromX = x.intersect(z);
      Domain fromY = y.intersect(z);
      x = fromY.isEmpty() ? fromX : x.within(z.min(), SUP);
      y = fromX.isEmpty() ? fromY : y.within(z.min(), SUP);
    }
  }

  private void bitwise() {
    if (sign(x.min()) >= 0 && sign(y.min()) >= 0) {
      z = z.within(Int.ZERO, Bounds.add(x.max(), y.max()));
    }
  }

  private void shift(Operation scaling) {
    if (y.isSingle()
        && y.min() instanceof Int places
        && places.value >= 0
        && less(places, MAX_SHIFT)) {
      Operands scaled =
          new Operands(x, Domain.of(Num.of(BigInteger.ONE.shiftLeft((int) places.value))), z);
      scaled.splitBySign(scaling);
      x = scaled.x;
      z = scaled.z;
    }
  }

  private void splitBySign(Operation operation) {
    Operands all = new Operands(Domain.EMPTY, Domain.EMPTY, Domain.EMPTY);
    if (operation == Operation.TIMES && z.contains(Int.ZERO)) {
      Domain zero = Domain.of(Int.ZERO);
      all.join(new Operands(x.intersect(zero), y, zero), 1, 1, 1);
      all.join(new Operands(x, y.intersect(zero), zero), 1, 1, 1);
    }
    for (int ySign = -1; ySign <= 1; ySign += 2) {
      // A function that rounds down is unchanged, or negated, when both operands are negated.
      if (operation == Operation.DIV || operation == Operation.MOD) {
        int zSign = operation == Operation.MOD ? ySign : 1;
        all.join(part(operation, Domain.ALL, ySign, ySign, zSign), ySign, ySign, zSign);
        continue;
      }
      Domain magnitudes = operation == Operation.TIMES ? Domain.POSITIVE : Domain.NATURAL;
      for (int xSign = -1; xSign <= 1; xSign += 2) {
        int zSign = operation == Operation.REM ? xSign : xSign * ySign;
        all.join(part(operation, magnitudes, xSign, ySign, zSign), xSign, ySign, zSign);
      }
    }
    x = all.x;
    y = all.y;
    z = all.z;
  }

  /** The domains times these signs, narrowed for the case that {@code y} is then positive. */
  private Operands part(Operation operation, Domain xs, int xSign, int ySign, int zSign) {
    Operands part =
        new Operands(
            x.signed(xSign).intersect(xs),
            y.signed(ySign).intersect(Domain.POSITIVE),
            z.signed(zSign));
    if (!part.isEmpty()) {
      switch (operation) {
        case TIMES -> part.product();
        case QUOTIENT, DIV -> part.quotient();
        default -> part.modulus();
      }
    }
    return part;
  }

  private void join(Operands part, int xSign, int ySign, int zSign) {
    if (!part.isEmpty()) {
      x = x.union(part.x.signed(xSign));
      y = y.union(part.y.signed(ySign));
      z = z.union(part.z.signed(zSign));
    }
  }

  /** Both factors are positive. */
  private void product() {
    z = z.within(multiply(x.min(), y.min()), multiply(x.max(), y.max()));
    if (!z.isEmpty()) {
      Domain factor = x.within(ceiling(z.min(), y.max()), floor(z.max(), y.min()));
      y = y.within(ceiling(z.min(), x.max()), floor(z.max(), x.min()));
      x = factor;
    }
  }

  /** The divisor is positive, and the quotient is rounded down. */
  private void quotient() {
    z =
        z.within(
            floor(x.min(), sign(x.min()) >= 0 ? y.max() : y.min()),
            floor(x.max(), sign(x.max()) >= 0 ? y.min() : y.max()));
    if (z.isEmpty()) {
      return;
    }
    Num above = Bounds.next(z.max());
    Domain dividend =
        x.within(
            min(multiply(z.min(), y.min()), multiply(z.min(), y.max())),
            Bounds.previous(max(multiply(above, y.min()), multiply(above, y.max()))));
    if (sign(x.min()) >= 0) {
      y =
          y.within(
              Bounds.next(floor(x.min(), above)),
              sign(z.min()) > 0 ? floor(x.max(), z.min()) : SUP);
    }
    x = dividend;
  }

  /** The divisor is positive, and so the result is not negative. */
  private void modulus() {
    boolean natural = sign(x.min()) >= 0;
    z = z.within(Int.ZERO, min(Bounds.previous(y.max()), natural ? x.max() : SUP));
    if (z.isEmpty()) {
      return;
    }
    y = y.within(Bounds.next(z.min()), SUP);
    if (y.isSingle()) {
      residues(y.min());
    } else if (natural && !y.isEmpty() && less(x.max(), y.min())) {
      z = z.intersect(x);
      x = z;
    } else if (natural) {
      x = x.within(z.min(), SUP);
    }
  }

  /** Moves the bounds of {@code x} in to the nearest values whose residue is in {@code z}. */
  private void residues(Num modulus) {
    Num first = multiply(floor(x.min(), modulus), modulus);
    Num last = multiply(floor(x.max(), modulus), modulus);
    if (first.equals(last)) {
      x = x.intersect(z.shifted(first));
      z = x.shifted(Bounds.negate(first));
      return;
    }
    Num from = INF;
    Num to = SUP;
    if (Bounds.isFinite(first)) {
      Domain period = z.shifted(first).within(x.min(), SUP);
      from = period.isEmpty() ? Bounds.add(Bounds.add(first, modulus), z.min()) : period.min();
    }
    if (Bounds.isFinite(last)) {
      Domain period = z.shifted(last).within(INF, x.max());
      to = period.isEmpty() ? Bounds.add(Bounds.subtract(last, modulus), z.max()) : period.max();
    }
    x = x.within(from, to);
  }
}
