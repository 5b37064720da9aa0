package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.step.InlineGoal;
import dev.hornbeam.engine.step.Invocation;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Tier 0: runs the {@link Step}s of a clause over its environment. The clause itself is shared by
 * all its activations, and a term is built only when it is passed on or bound to a variable.
 *
 * <p>A call of another interpreted predicate is one Java call of {@link #steps}, and a last call is
 * a turn of its loop.
 */
final class Interpreter {
  /** In place of the barrier of a condition, where there is none. */
  static final int NO_CONDITION = -1;

  /** What {@link #steps} returns at the end of the condition that its caller has opened. */
  private static final int CONDITION_HOLDS = -1;

  private Interpreter() {}

  /** Runs a clause from one of its steps to its end, and returns a {@link Status}. */
  static int run(Machine machine, Step start, Term[] environment, long barrier, int depth) {
    return start.site == null
        ? start.datum
        : steps(machine, start, environment, barrier, NO_CONDITION, depth);
  }

  /** The choice point of {@code condition} lives in the caller's locals, so the caller commits. */
  private static int steps(
      Machine machine, Step step, Term[] environment, long barrier, int condition, int depth) {
    try {
      while (true) {
        int status;
        if (machine.hasWokenGoals()) {
          status =
              proceed(
                  machine, machine.wake(Status.EXITED, depth), step, environment, barrier, depth);
          if (status != Status.EXITED) {
            return status;
          }
        }
        switch (step.kind) {
          case Step.CALL, Step.LAST_CALL -> {
            Procedure callee = machine.linked(step.datum, step.link);
            ClauseSwitch clauses =
                callee instanceof PredicateCode code ? code.admit(machine, depth) : null;
            if (clauses == null) {
              status = Invocation.call(callee, step.operands, environment, machine, depth - 1);
            } else {
              Term[] arguments =
                  Invocation.arguments(step.operands, clauses.size, environment, machine);
              long entry = machine.newest;
              Step first = clauses.enter(machine, arguments, depth - 1);
              if (step.kind == Step.LAST_CALL && first.site != null) {
                step = first;
                environment = arguments;
                barrier = entry;
                continue;
              }
              status = run(machine, first, arguments, entry, depth - 1);
            }
            if (step.kind == Step.LAST_CALL) {
              return status;
            }
            step = step.next;
            if (status != Status.EXITED) {
              status = proceed(machine, status, step, environment, barrier, depth);
              if (status != Status.EXITED) {
                return status;
              }
            }
          }
          case Step.INLINE -> {
            if (!step.inline.run(environment, machine)) {
              return Status.FAILED;
            }
            step = step.next;
          }
          case Step.IF ->
              step = allHold(step.tests, environment, machine) ? step.next : step.otherwise;
          case Step.BRANCH -> {
            Step next = branch(machine, step, environment, barrier, condition, depth);
            if (next == null) {
              return CONDITION_HOLDS;
            }
            if (next.site == null) {
              return next.datum;
            }
            step = next;
          }
          case Step.CUT -> {
            machine.cut(barrier);
            step = step.next;
          }
          case Step.END -> {
            return step.datum;
          }
          default -> {
            if (step.datum == condition) {
              return CONDITION_HOLDS;
            }
            commit(machine, step, environment);
            step = step.next;
          }
        }
      }
    } catch (PrologError error) {
      return raise(machine, error, step.site.body, barrier);
    }
  }

  /** After a call or some woken goals: returns EXITED if the next step can run straight away. */
  private static int proceed(
      Machine machine, int outcome, Step next, Term[] environment, long barrier, int depth) {
    int status = outcome == Status.MORE ? machine.wake(outcome, depth) : outcome;
    if (status == Status.FAILED || status == Status.EXITED) {
      return status;
    }
    if (status == Status.MORE && next.discardsAlternatives()) {
      machine.discardAlternatives();
      return Status.EXITED;
    }
    return capture(machine, status, next, environment, barrier);
  }

  private static int capture(
      Machine machine, int status, Step next, Term[] environment, long barrier) {
    if (status == Status.SUSPENDED && machine.newest == barrier) {
      // No choice point comes back to this environment, and the call may run for long.
      next.site.body.clearDeadPlaces(environment, next.site.goal);
    }
    Frame frame = new Frame(next.site, barrier);
    frame.rest = environment;
    return machine.capture(status, frame);
  }

  /**
   * Returns the step to go on with or the clause's outcome, or null if an outer condition holds.
   */
  private static @Nullable Step branch(
      Machine machine, Step step, Term[] environment, long barrier, int outer, int depth) {
    if (depth < 0) {
      return Step.ended(capture(machine, Status.EXITED, step, environment, barrier));
    }
    long before = machine.newest;
    int mark = machine.trailTop;
    boolean isCondition = step.datum != NO_CONDITION;
    machine.openChoice();
    long stamp = machine.newest;
    int status =
        steps(
            machine, step.next, environment, barrier, isCondition ? step.datum : outer, depth - 1);
    if (status == CONDITION_HOLDS) {
      if (!isCondition) {
        return null;
      }
      machine.commit(before, mark);
      return step.then;
    }
    if (machine.newest != stamp) {
      return Step.ended(status);
    }
    if (status == Status.FAILED) {
      machine.backtrack(before, mark);
      return step.otherwise;
    }
    if (isCondition) {
      // The rest of the condition will run from a frame, and must find its barrier.
      environment[step.datum] = new Int(before);
    }
    Choice second = new Choice(step.otherwise.site, barrier);
    second.rest = environment;
    return Step.ended(machine.keep(status, second, before, mark));
  }

  /** Ends a condition whose choice point is on the heap. */
  private static void commit(Machine machine, Step step, Term[] environment) {
    long barrier = ((Int) environment[step.datum]).value;
    if (step.kind == Step.SOFT_COMMIT) {
      machine.softCut(barrier);
    } else {
      machine.cut(barrier);
    }
  }

  static boolean allHold(InlineGoal[] tests, Term[] environment, Machine machine) {
    for (InlineGoal test : tests) {
      if (!test.run(environment, machine)) {
        return false;
      }
    }
    return true;
  }

  static int raise(Machine machine, PrologError error, Body body, long barrier) {
    return machine.raiseIn(body.interpretedSite(body.exit), error, barrier);
  }
}
