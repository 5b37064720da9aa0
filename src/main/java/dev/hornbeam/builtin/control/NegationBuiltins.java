package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.tabling.Delays;
import dev.hornbeam.engine.tabling.Literal;
import dev.hornbeam.engine.tabling.ResidualProgram;
import dev.hornbeam.engine.tabling.Table;
import dev.hornbeam.engine.tabling.Tabled;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.TrialUnification;

/** Negation of tabled goals, under the well-founded semantics. */
@Needs({})
public final class NegationBuiltins {
  private NegationBuiltins() {}

  /**
   * `Goal`, which is tabled, has no answer. Unlike `\+`, it may depend on this very negation. If
   * that leaves `Goal` undefined, this succeeds, and is undefined too.
   */
  @Control("tnot(:Goal)")
  public static int tnot(Machine machine, Term goal, int depth) {
    TabledGoal call = TabledGoal.of(machine, goal);
    Predicate predicate = call.predicate();
    Atom module = Qualified.of(goal).module();
    if (predicate == null || !predicate.has(Predicate.Property.TABLED)) {
      Term indicator = Definitions.indicator(module, Functor.ofCallable(call.head()));
      throw Errors.permission("tnot", "non_tabled_procedure", indicator);
    }
    Session session = Session.of(machine);
    Term[] arguments = call.arguments();
    Link link = session.jit().links().get(module, Functor.ofCallable(call.head()));
    if (machine.procedure(link) instanceof Tabled tabled) {
      return tabled.negate(machine, arguments);
    }
    // Something stands between the callers and the table, such as the debugger.
    for (int i = 0; i < arguments.length; i++) {
      if (predicate.isQualified(i)) {
        Qualified argument = Qualified.of(module, arguments[i]);
        arguments[i] = Qualified.term(argument.module(), argument.term());
      }
    }
    Tabled tabled = (Tabled) session.tables().around(predicate, predicate.entry(machine));
    return tabled.negate(machine, arguments);
  }

  /** `Old` are the delays of the running proof, which are `New` from now on. */
  @Deterministic("$swap_delays(-Old, +New)")
  public static boolean swapDelays(Machine machine, Term old, Term replacement) {
    Term before = machine.delays;
    machine.setDelays(Delays.checked(replacement));
    return machine.unify(old, before);
  }

  /** `Condition` is the conjunction of some delays, as it would be written in `Module`. */
  @Deterministic("$delayed_goal(+Delays, +Module, -Condition)")
  public static boolean delayedGoal(Machine machine, Term delays, Term module, Term condition) {
    return machine.unify(
        condition, Delays.conjunction(machine, Delays.checked(delays), Require.atom(module)));
  }

  /** The same, as `call_delays/2` gives it. */
  @Deterministic("$delay_condition(+Delays, +Module, -Condition)")
  public static boolean delayCondition(Machine machine, Term delays, Term module, Term condition) {
    return machine.unify(
        condition, Delays.condition(machine, Delays.checked(delays), Require.atom(module)));
  }

  /** `Clauses` say why some delays are undefined, as they would be written in `Module`. */
  @Deterministic("$residual_program(+Delays, +Module, -Clauses)")
  public static boolean residualProgram(Machine machine, Term delays, Term module, Term clauses) {
    return machine.unify(
        clauses,
        Lists.of(ResidualProgram.of(machine, Delays.checked(delays), Require.atom(module))));
  }

  /** `Delays` are the undefined answers of the table for `Goal`, or else one that subsumes it. */
  @Deterministic("$undefined_answers(:Goal, -Delays)")
  public static boolean undefinedAnswers(Machine machine, Term goal, Term delays) {
    TabledGoal call = TabledGoal.of(machine, goal);
    Table variant = call.variantTable(machine);
    if (variant != null) {
      return machine.unify(delays, Lists.of(variant.undefinedAnswers()));
    }
    for (Table table : call.unifyingTables(machine)) {
      for (Literal answer : table.undefinedAnswers()) {
        if (TrialUnification.subsumes(
            answer.goal(machine, table.predicate().module()), call.head())) {
          return machine.unify(delays, Lists.of(answer));
        }
      }
    }
    return machine.unify(delays, Atom.NIL);
  }
}
