package dev.hornbeam.builtin.number;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.constraint.linear.LinearSolver;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What `library(clpq)` and `library(clpr)` need of the solver. A `Field` is one of those names. */
@Needs({})
public final class LinearBuiltins {
  private LinearBuiltins() {}

  /** Posts a constraint if it is linear. `Outcome` is `posted`, `nonlinear` or `Part = Value`. */
  @Control(value = "$linear_post(+Field, +Relation, ?Left, ?Right, -Outcome)", transparent = true)
  public static int post(
      Machine machine, Term field, Term relation, Term left, Term right, Term outcome, int depth) {
    Atom name = Require.atom(relation);
    return BindingChecks.run(
        machine,
        running ->
            gives(running, outcome, new LinearSolver(running, field).post(name, left, right)));
  }

  /** The variable of a `Cell` has been unified with `Value`. */
  @Control(value = "$linear_unified(+Field, -Cell, ?Value)", transparent = true)
  public static int unified(Machine machine, Term field, Term cell, Term value, int depth) {
    return BindingChecks.run(
        machine, running -> new LinearSolver(running, field).unified(cell, value));
  }

  /** `Outcome` is `Infimum-Values`, with a value for each of `Observed`, or `nonlinear`. */
  @Control(value = "$linear_infimum(+Field, ?Objective, +Observed, -Outcome)", transparent = true)
  public static int infimum(
      Machine machine, Term field, Term objective, Term observed, Term outcome, int depth) {
    List<Term> expressions = Lists.items(observed);
    return BindingChecks.run(
        machine,
        running ->
            gives(
                running,
                outcome,
                new LinearSolver(running, field).infimum(objective, expressions)));
  }

  /** `Expression` has one `Value`, whatever its variables are. */
  @Deterministic("$linear_constant(+Field, ?Expression, -Value)")
  public static boolean constant(Machine machine, Term field, Term expression, Term value) {
    return gives(machine, value, new LinearSolver(machine, field).constant(expression));
  }

  /** `Constraints` hold of `Variables`. Equations are solved for the first `Leading` of them. */
  @Deterministic("$linear_project(+Field, +Variables, +Leading, -Constraints)")
  public static boolean project(
      Machine machine, Term field, Term variables, Term leading, Term constraints) {
    List<Var> targets = new ArrayList<>();
    for (Term item : Lists.items(variables)) {
      targets.add(Require.variable(item.deref()));
    }
    int first = (int) Math.min(Require.natural(leading), targets.size());
    return machine.unify(
        constraints, Lists.of(new LinearSolver(machine, field).project(targets, first)));
  }

  private static boolean gives(Machine machine, Term output, @Nullable Term result) {
    return result != null && machine.unify(output, result);
  }
}
