package dev.hornbeam.builtin.number;

import dev.hornbeam.arithmetic.Integers;
import dev.hornbeam.arithmetic.Powers;
import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import org.jspecify.annotations.Nullable;

/** Relations between integers. None of them evaluates its arguments. */
@Needs({})
public final class IntegerBuiltins {
  private IntegerBuiltins() {}

  /** `Value` is an integer from `Low` to `High`, counting up. `High` may be `inf` or `infinite`. */
  @Backtracking("between(+Low, +High, ?Value)")
  public static Solutions between(Machine machine, Term low, Term high, Term value) {
    Num first = Require.anyInteger(low);
    Num last = isInfinity(high) ? null : Require.anyInteger(high);
    if (!(value instanceof Var)) {
      Num integer = Require.anyInteger(value);
      return Solutions.of(isAtMost(first, integer) && isAtMost(integer, last));
    }
    return first instanceof Int from && last instanceof Int to && to.value < Long.MAX_VALUE
        ? new LongRange(from.value, to.value, value)
        : new Range(first, last, value);
  }

  /** `Successor` is one more than `Natural`, which is not negative. */
  @Deterministic("succ(?Natural, ?Successor)")
  public static boolean succ(Machine machine, Term natural, Term successor) {
    if (natural instanceof Var) {
      return Require.natural(successor) > 0
          && machine.unify(natural, Integers.subtract((Num) successor, Int.ONE));
    }
    Require.natural(natural);
    Require.variableOrNatural(successor);
    return machine.unify(successor, Integers.add((Num) natural, Int.ONE));
  }

  /** `Sum` is `X` plus `Y`. At least two of the three integers are known. */
  @Deterministic("plus(?X, ?Y, ?Sum)")
  public static boolean plus(Machine machine, Term x, Term y, Term sum) {
    if (x instanceof Var) {
      return machine.unify(x, Integers.subtract(Require.anyInteger(sum), Require.anyInteger(y)));
    }
    if (y instanceof Var) {
      return plus(machine, y, x, sum);
    }
    Require.variableOrInteger(sum);
    return machine.unify(sum, Integers.add(Require.anyInteger(x), Require.anyInteger(y)));
  }

  /** `Quotient` is `Dividend div Divisor`, and `Remainder` is `Dividend mod Divisor`. */
  @Deterministic("divmod(+Dividend, +Divisor, ?Quotient, ?Remainder)")
  public static boolean divmod(
      Machine machine, Term dividend, Term divisor, Term quotient, Term remainder) {
    Num x = Require.anyInteger(dividend);
    Num y = Require.anyInteger(divisor);
    return machine.unify(quotient, Integers.flooredQuotient(x, y))
        && machine.unify(remainder, Integers.modulo(x, y));
  }

  /** `Integer` is `Root^N + Remainder`, where `Root` is its `N`th root rounded towards zero. */
  @Deterministic("nth_integer_root_and_remainder(+N, +Integer, ?Root, ?Remainder)")
  public static boolean nthIntegerRootAndRemainder(
      Machine machine, Term n, Term integer, Term root, Term remainder) {
    Num degree = Require.anyInteger(n);
    Num radicand = Require.anyInteger(integer);
    Num whole = Powers.root(degree, radicand, machine);
    return machine.unify(root, whole)
        && machine.unify(
            remainder, Integers.subtract(radicand, Powers.raise(whole, degree, machine)));
  }

  private static boolean isInfinity(Term bound) {
    return bound instanceof Atom name
        && (name.text().equals("inf") || name.text().equals("infinite"));
  }

  /** A bound of null is infinite. */
  private static boolean isAtMost(Num integer, @Nullable Num bound) {
    return bound == null || StandardOrder.compareValues(integer, bound) <= 0;
  }

  /** The usual range, whose counter cannot overflow. */
  private static final class LongRange implements Solutions {
    private final long last;
    private final Term value;
    private long next;

    LongRange(long first, long last, Term value) {
      this.next = first;
      this.last = last;
      this.value = value;
    }

    @Override
    public boolean hasNext() {
      return next <= last;
    }

    @Override
    public boolean tryNext(Machine machine) {
      return machine.unify(value, Int.of(next++));
    }
  }

  /** A range with a bound that is big or infinite. */
  private static final class Range implements Solutions {
    private final @Nullable Num last;
    private final Term value;
    private Num next;

    Range(Num first, @Nullable Num last, Term value) {
      this.next = first;
      this.last = last;
      this.value = value;
    }

    @Override
    public boolean hasNext() {
      return isAtMost(next, last);
    }

    @Override
    public boolean tryNext(Machine machine) {
      Num current = next;
      next = Integers.add(current, Int.ONE);
      return machine.unify(value, current);
    }
  }
}
