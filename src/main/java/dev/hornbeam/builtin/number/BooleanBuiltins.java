package dev.hornbeam.builtin.number;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.constraint.bool.BooleanSolver;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What `library(clpb)` needs of the solver. */
@Needs({})
public final class BooleanBuiltins {
  private BooleanBuiltins() {}

  /** `Expression` is true. */
  @Control(value = "$boolean_post(?Expression)", transparent = true)
  public static int post(Machine machine, Term expression, int depth) {
    return BindingChecks.run(
        machine, running -> new BooleanSolver(running, expression, null).post());
  }

  /** A variable that had the `Attribute` has been unified with `Value`. */
  @Control(value = "$boolean_unified(+Attribute, ?Value)", transparent = true)
  public static int unified(Machine machine, Term attribute, Term value, int depth) {
    return BindingChecks.run(
        machine, running -> new BooleanSolver(running, value, attribute).update());
  }

  /** The constraints leave `Expression` only one `Truth`. */
  @Deterministic("$boolean_truth(?Expression, ?Truth)")
  public static boolean truth(Machine machine, Term expression, Term truth) {
    Term known = new BooleanSolver(machine, expression, null).truth();
    return known != null && machine.unify(truth, known);
  }

  /** The variables of `Expression` can make it true in `Count` ways. */
  @Deterministic("$boolean_count(?Expression, ?Count)")
  public static boolean count(Machine machine, Term expression, Term count) {
    return machine.unify(count, Num.of(new BooleanSolver(machine, expression, null).count()));
  }

  /** `Maximum` is the greatest sum that the `Weights` of the true `Variables` can have. */
  @Deterministic("$boolean_maximum(+Weights, +Variables, ?Maximum)")
  public static boolean maximum(Machine machine, Term weights, Term variables, Term maximum) {
    List<BigInteger> integers = new ArrayList<>();
    for (Term weight : Lists.items(weights)) {
      integers.add(Require.anyInteger(weight.deref()).bigValue());
    }
    List<Term> terms = Lists.items(variables);
    if (terms.size() != integers.size()) {
      throw Errors.domain("same_length", Compound.of("-", weights, variables));
    }
    BigInteger best =
        new BooleanSolver(machine, Compound.of("+", variables), null).maximum(integers, terms);
    return best != null && machine.unify(maximum, Num.of(best));
  }

  /** `Goals` stand for the constraints that `Variable` reaches, which are then taken away. */
  @Deterministic("$boolean_goals(-Variable, +AsDiagram, -Goals)")
  public static boolean goals(Machine machine, Term variable, Term asDiagram, Term goals) {
    BooleanSolver solver = new BooleanSolver(machine, Require.variable(variable), null);
    return machine.unify(goals, Lists.of(solver.takeGoals(Require.bool(asDiagram))));
  }
}
