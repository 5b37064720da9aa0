package dev.hornbeam.builtin.number;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.constraint.Attribute;
import dev.hornbeam.constraint.Comparison;
import dev.hornbeam.constraint.Constraints;
import dev.hornbeam.constraint.Domain;
import dev.hornbeam.constraint.DomainSyntax;
import dev.hornbeam.constraint.Selection;
import dev.hornbeam.constraint.Solver;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What `library(clpfd)` needs of the solver. */
@Needs({})
public final class FiniteDomainBuiltins {
  private FiniteDomainBuiltins() {}

  /** The expressions are in a `Relation` such as `#=`. */
  @Control(value = "$fd_compare(+Relation, ?Left, ?Right)", transparent = true)
  public static int compare(Machine machine, Term relation, Term left, Term right, int depth) {
    Comparison comparison = Comparison.named(relation);
    Boolean holds = comparison.decide(machine, left, right);
    return holds != null
        ? Status.of(holds)
        : solve(machine, solver -> comparison.post(solver, left, right));
  }

  /** `Truth` is 1 if the expressions are in the `Relation`, and 0 if not. */
  @Control(value = "$fd_reify(+Relation, ?Left, ?Right, ?Truth)", transparent = true)
  public static int reify(
      Machine machine, Term relation, Term left, Term right, Term truth, int depth) {
    return solve(machine, solver -> Comparison.named(relation).reify(solver, left, right, truth));
  }

  /** Each of `Variables` is in `Domain`. */
  @Control(value = "$fd_in(+Variables, +Domain)", transparent = true)
  public static int in(Machine machine, Term variables, Term domain, int depth) {
    List<Term> terms = Lists.items(variables);
    Domain allowed = DomainSyntax.parse(domain);
    return solve(
        machine,
        solver -> {
          boolean consistent = true;
          for (int i = 0; consistent && i < terms.size(); i++) {
            consistent = solver.restrict(terms.get(i), allowed);
          }
          return consistent;
        });
  }

  /** `Variable` is not the integer `Value`. */
  @Control(value = "$fd_remove(?Variable, +Value)", transparent = true)
  public static int remove(Machine machine, Term variable, Term value, int depth) {
    return solve(machine, solver -> solver.remove(variable, Require.anyInteger(value)));
  }

  /** Posts a constraint of some `Kind` on a list of variables and integers. */
  @Control(value = "$fd_post(+Kind, +Scope)", transparent = true)
  public static int post(Machine machine, Term kind, Term scope, int depth) {
    return solve(machine, solver -> Constraints.post(solver, kind, Lists.items(scope)));
  }

  /** Each change to `Variable` wakes a propagator in Prolog, until `Done` is bound. */
  @Control(value = "$fd_watch(?Variable, +Constraint, ?Done)", transparent = true)
  public static int watch(Machine machine, Term variable, Term constraint, Term done, int depth) {
    return solve(machine, solver -> solver.watchInProlog(variable, constraint, done));
  }

  /** A variable that had the `Attribute` has been unified with `Value`. */
  @Control(value = "$fd_unified(+Attribute, ?Value)", transparent = true)
  public static int unified(Machine machine, Term attribute, Term value, int depth) {
    return solve(machine, solver -> solver.unified(attribute, value));
  }

  /** `Domain` holds the values that a variable or an integer can have. */
  @Deterministic("$fd_domain(?Variable, -Domain)")
  public static boolean domain(Machine machine, Term variable, Term domain) {
    return machine.unify(domain, DomainSyntax.term(Attribute.domainOf(variable)));
  }

  /** The least and greatest values of a variable or an integer, or `inf` and `sup`. */
  @Deterministic("$fd_bounds(?Variable, -Min, -Max)")
  public static boolean bounds(Machine machine, Term variable, Term min, Term max) {
    Domain domain = Attribute.domainOf(variable);
    return machine.unify(min, DomainSyntax.term(domain.min()))
        && machine.unify(max, DomainSyntax.term(domain.max()));
  }

  /** The number of values of a variable or an integer, or `sup`. */
  @Deterministic("$fd_size(?Variable, -Size)")
  public static boolean size(Machine machine, Term variable, Term size) {
    return machine.unify(size, DomainSyntax.term(Attribute.domainOf(variable).size()));
  }

  /** The number of constraints on a variable or an integer. */
  @Deterministic("$fd_degree(?Variable, -Degree)")
  public static boolean degree(Machine machine, Term variable, Term degree) {
    return machine.unify(degree, Int.of(Attribute.degreeOf(variable)));
  }

  /** `Normal` is the one way in which `Domain` is written in answers. */
  @Deterministic("$fd_normal(+Domain, -Normal)")
  public static boolean normal(Machine machine, Term domain, Term normal) {
    return machine.unify(normal, DomainSyntax.term(DomainSyntax.parse(domain)));
  }

  /** `Open` are those of `Variables` that are unbound, and a `Strategy` picks `Best` of them. */
  @Deterministic("$fd_select(+Strategy, +Variables, -Best, -Open)")
  public static boolean select(
      Machine machine, Term strategy, Term variables, Term best, Term open) {
    List<Term> unbound = new ArrayList<>();
    for (Term item : Lists.items(variables)) {
      if (item.deref() instanceof Var variable) {
        unbound.add(variable);
      }
    }
    for (Selection selection : Selection.values()) {
      if (!unbound.isEmpty() && selection.name().equalsIgnoreCase(Require.atom(strategy).text())) {
        return machine.unify(best, selection.choose(unbound))
            && machine.unify(open, Lists.of(unbound));
      }
    }
    return false;
  }

  /** `Goals` would constrain `Variable` as it is, but for those given for another variable. */
  @Deterministic("$fd_goals(-Variable, -Goals)")
  public static boolean goals(Machine machine, Term variable, Term goals) {
    return machine.unify(goals, Lists.of(Attribute.takeGoals(machine, Require.variable(variable))));
  }

  private static int solve(Machine machine, Predicate<Solver> change) {
    return BindingChecks.run(
        machine,
        running -> {
          Solver solver = new Solver(running);
          return change.test(solver) && solver.propagate();
        });
  }
}
