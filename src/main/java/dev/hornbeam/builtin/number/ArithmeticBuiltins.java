package dev.hornbeam.builtin.number;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Evaluating and comparing arithmetic expressions. */
@Needs({})
public final class ArithmeticBuiltins {
  private ArithmeticBuiltins() {}

  /** `Value` is the value of the arithmetic `Expression`. */
  @Deterministic("is(?Value, +Expression)")
  public static boolean is(Machine machine, Term value, Term expression) {
    return machine.unify(value, Evaluator.evaluate(expression, machine));
  }

  /** The two expressions have equal values. */
  @Deterministic("=:=(+Left, +Right)")
  public static boolean equal(Machine machine, Term left, Term right) {
    return Evaluator.compare(left, right, machine) == 0;
  }

  /** The two expressions have different values. */
  @Deterministic("=\\=(+Left, +Right)")
  public static boolean unequal(Machine machine, Term left, Term right) {
    return Evaluator.compare(left, right, machine) != 0;
  }

  /** The value of `Left` is less than that of `Right`. */
  @Deterministic("<(+Left, +Right)")
  public static boolean less(Machine machine, Term left, Term right) {
    return Evaluator.compare(left, right, machine) < 0;
  }

  /** The value of `Left` is less than or equal to that of `Right`. */
  @Deterministic("=<(+Left, +Right)")
  public static boolean atMost(Machine machine, Term left, Term right) {
    return Evaluator.compare(left, right, machine) <= 0;
  }

  /** The value of `Left` is greater than that of `Right`. */
  @Deterministic(">(+Left, +Right)")
  public static boolean greater(Machine machine, Term left, Term right) {
    return Evaluator.compare(left, right, machine) == 1;
  }

  /** The value of `Left` is greater than or equal to that of `Right`. */
  @Deterministic(">=(+Left, +Right)")
  public static boolean atLeast(Machine machine, Term left, Term right) {
    int order = Evaluator.compare(left, right, machine);
    return order == 0 || order == 1;
  }

  /** `Head` is a term whose name and arity are those of an evaluable function. */
  @Backtracking("current_arithmetic_function(?Head)")
  public static Solutions currentArithmeticFunction(Machine machine, Term head) {
    if (!(head instanceof Var)) {
      Functor functor = Functor.ofCallable(Require.callable(head));
      return Solutions.of(Evaluator.functors().contains(functor));
    }
    List<Term> heads = new ArrayList<>();
    for (Functor functor : Evaluator.functors()) {
      heads.add(functor.mostGeneral(machine));
    }
    return Solutions.unifying(head, heads);
  }

  /**
   * Restarts the session's random numbers. `seed(Number)` gives the same sequence each time and
   * `seed(random)` a new one; `state(State)` goes back to a state from `random_property/1`.
   */
  @Deterministic("set_random(+Option)")
  public static boolean setRandom(Machine machine, Term option) {
    if (!(option instanceof Compound setting) || setting.arity() != 1) {
      throw Errors.expected("random_option", option);
    }
    String name = setting.name().text();
    Term value = setting.arg(0);
    if (name.equals("state")) {
      machine.random().setSeed(Require.integer(value));
    } else if (name.equals("seed")) {
      machine.random().setSeed(scrambler(value).nextLong());
    } else {
      throw Errors.domain("random_option", option);
    }
    return true;
  }

  /** `state(State)` gives a state to which `set_random/1` can take the random numbers back. */
  @Deterministic("random_property(?Property)")
  public static boolean randomProperty(Machine machine, Term property) {
    // A generator does not show its state, so it is put into a known one.
    long state = machine.random().nextLong();
    machine.random().setSeed(state);
    return machine.unify(property, Compound.of("state", Int.of(state)));
  }

  /** Without scrambling, the sequences of neighbouring seeds would start alike. */
  private static SplittableRandom scrambler(Term seed) {
    if (seed == Atom.of("random")) {
      return new SplittableRandom();
    }
    if (seed instanceof Num) {
      return new SplittableRandom(seed instanceof Int small ? small.value : seed.hashCode());
    }
    throw Errors.expected("seed", seed);
  }
}
