package dev.hornbeam.builtin.number;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** The parts and the neighbours of numbers. */
@Needs({})
public final class FloatBuiltins {
  private static final int SUBNORMAL_BITS = 54;

  private FloatBuiltins() {}

  /**
   * `Float` is `Mantissa * Base ** Exponent`, where `Base` is 2, and the size of `Mantissa` is at
   * least 0.5 and less than 1.
   */
  @Deterministic("float_parts(?Float, ?Mantissa, ?Base, ?Exponent)")
  public static boolean floatParts(
      Machine machine, Term number, Term mantissa, Term base, Term exponent) {
    if (!machine.unify(base, Int.of(2))) {
      return false;
    } else if (number instanceof Var) {
      long power =
          Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Require.integer(exponent)));
      double value = Math.scalb(Require.number(mantissa).doubleValue(), (int) power);
      if (Double.isInfinite(value)) {
        throw Errors.evaluation("float_overflow");
      }
      return machine.unify(number, Real.of(value));
    }
    double value = Require.number(number).doubleValue();
    int power = exponentOf(value);
    return machine.unify(mantissa, Real.of(Math.scalb(value, -power)))
        && machine.unify(exponent, Int.of(power));
  }

  private static int exponentOf(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return 0;
    }
    return Math.abs(value) < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(value, SUBNORMAL_BITS)) + 1 - SUBNORMAL_BITS
        : Math.getExponent(value) + 1;
  }

  /**
   * `Number` is finite, and lies strictly between `Low` and `High`. One that is unbound becomes its
   * nearest neighbour: an integer for an integer, and otherwise a float.
   */
  @Deterministic("bounded_number(?Low, ?High, +Number)")
  public static boolean boundedNumber(Machine machine, Term low, Term high, Term number) {
    Num value = Require.number(number);
    if (value instanceof Real && !Double.isFinite(value.doubleValue())) {
      return false;
    }
    return bounds(machine, low, value, -1) && bounds(machine, high.deref(), value, 1);
  }

  /** Whether a bound lies below a value, if the side is -1, or above it, if the side is 1. */
  private static boolean bounds(Machine machine, Term bound, Num value, int side) {
    if (!(bound instanceof Var)) {
      return Integer.signum(Evaluator.compare(Require.number(bound), value, machine)) == side;
    }
    return machine.unify(
        bound,
        value instanceof Integral
            ? Evaluator.evaluate(Compound.of("+", value, Int.of(side)), machine)
            : Real.of(Math.nextAfter(value.doubleValue(), side * Double.POSITIVE_INFINITY)));
  }
}
