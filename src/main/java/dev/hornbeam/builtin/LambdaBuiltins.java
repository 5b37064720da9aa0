package dev.hornbeam.builtin;

import dev.hornbeam.engine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** The short way to call a lambda of {@code library(yall)}. */
@Reaches({})
public final class LambdaBuiltins {
  private LambdaBuiltins() {}

  /**
   * `Goal` is a copy of `Body` with `Arguments` in place of `Parameters`. Fails unless these are as
   * many different variables, so that nothing has to be unified.
   */
  @Deterministic("$lambda_goal(@Parameters, @Body, +Arguments, -Goal)")
  public static boolean lambdaGoal(
      Machine machine, Term parameters, Term body, Term arguments, Term goal) {
    Copier copier = new Copier(machine).droppingAttributes();
    Term formals = parameters;
    Term actuals = arguments;
    while (formals instanceof Cons formal && actuals instanceof Cons actual) {
      if (!(formal.head.deref() instanceof Var variable) || copier.replaces(variable)) {
        return false;
      }
      copier.replacing(variable, actual.head.deref());
      formals = formal.tail.deref();
      actuals = actual.tail.deref();
    }
    return formals == Atom.NIL && actuals == Atom.NIL && machine.unify(goal, copier.copy(body));
  }
}
