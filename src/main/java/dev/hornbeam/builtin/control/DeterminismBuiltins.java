package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.DeterminismCheck;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/**
 * Checks that a goal succeeds and leaves no choice point. The flag `determinism_error` says what
 * happens otherwise: `error`, `warning` or `silent`.
 */
@Needs({})
public final class DeterminismBuiltins {
  private static final Functor DOLLAR = Functor.of("$", 0);
  private static final Atom GOAL = Atom.of("goal");
  private static final Atom GUARD = Atom.of("guard");

  /** Runs when the rest of the clause that has the {@code $} is the next frame. */
  private static final Site REST_OF_CLAUSE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return frame.next().site instanceof GoalSite rest
              ? DeterminismCheck.restOfClause(
                  machine, frame.next(), rest.body.clause.owner().indicator(), GUARD)
              : Status.EXITED;
        }
      };

  private DeterminismBuiltins() {}

  /** Proves `Goal`, and raises a `determinism_error` if it fails or leaves a choice point. */
  @Control(value = "$(:Goal)", transparent = true)
  public static int checked(Machine machine, Term goal, int depth) {
    Procedure call =
        machine.procedure(Session.of(machine).jit().links().get(Atom.SYSTEM, Functor.CALL));
    return DeterminismCheck.call(
        machine, call, new Term[] {goal}, Qualified.of(goal).term(), GOAL, depth);
  }

  /**
   * A cut, which also raises a `determinism_error` if the rest of its clause fails or leaves a
   * choice point.
   */
  @Deterministic("$")
  public static boolean dollar(Machine machine) {
    return true;
  }

  /** Follows each `$` in a body and does its work, unless the program has defined `$/0` itself. */
  @Control("$check_rest(:Dollar)")
  public static int checkRest(Machine machine, Term dollar, int depth) {
    Predicate meant =
        Session.of(machine).database().resolve(Qualified.of(dollar).module(), DOLLAR, false);
    return meant != null && meant.isBuiltin()
        ? machine.suspend(new Frame(REST_OF_CLAUSE, 0))
        : Status.EXITED;
  }
}
