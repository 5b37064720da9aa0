package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Lambda;
import dev.hornbeam.engine.session.MetaCall;
import dev.hornbeam.term.Term;

/** The short way to call a lambda of {@code library(yall)}. */
@Needs({})
public final class LambdaBuiltins {
  private LambdaBuiltins() {}

  /**
   * Calls the lambda `Parameters>>Body` with `Arguments`. One that is large, malformed or has other
   * arguments than parameters goes to `Otherwise`, which is called with those three.
   */
  @Control(value = "$call_lambda(@Parameters, @Body, +Arguments, @Otherwise)", transparent = true)
  public static int callLambda(
      Machine machine, Term parameters, Term body, Term arguments, Term otherwise, int depth) {
    int status = Lambda.apply(machine, parameters, body, arguments, depth);
    return status != Lambda.DECLINED
        ? status
        : MetaCall.apply(machine, otherwise, depth, parameters, body, arguments);
  }

  /** `Closure` does what `Goal` does, and may be quicker to call with `Arity` arguments. */
  @Deterministic("$prepared(@Goal, +Arity, -Closure)")
  public static boolean prepared(Machine machine, Term goal, Term arity, Term closure) {
    return machine.unify(closure, Lambda.prepare(machine, goal, Require.arity(arity)));
  }
}
