package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/**
 * The choice point beneath a goal that must succeed once and leave no alternative. If it is
 * retried, the goal has failed. A frame after the goal checks that it is the newest, and cuts it.
 *
 * <p>A check that ends where another does takes that one's place, so that a deterministic loop does
 * not keep a frame for each turn.
 */
public final class DeterminismCheck extends Choice {
  private static final Atom REPORTER = Atom.of("$determinism");
  private static final Atom NONDET = Atom.of("nondet");

  private static final Site FAILURE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return failed(machine, frame.value(0), frame.value(1), depth);
        }
      };

  private static final Site EXIT =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return frame instanceof Exit exit ? exit.check.exited(machine, depth) : Status.EXITED;
        }

        /** A goal that is to go on later has not failed, although backtracking leaves it. */
        @Override
        public void noteCaptured(Frame frame) {
          if (frame instanceof Exit exit) {
            exit.check.disabled = true;
          }
        }
      };

  private DeterminismCheck(Term culprit, Term kind) {
    super(FAILURE, 0);
    v0 = culprit;
    v1 = kind;
  }

  /**
   * Makes a call, and checks it. The culprit and the kind are the first and last arguments of the
   * {@code determinism_error}.
   */
  public static int call(
      Machine machine, Procedure target, Term[] arguments, Term culprit, Atom kind, int depth) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    machine.openChoice();
    int status = machine.wake(target.call(machine, arguments, depth - 1), depth);
    if (status == Status.EXITED) {
      machine.commit(barrier, mark);
      return status;
    }
    if (status == Status.FAILED) {
      machine.backtrack(barrier, mark);
      return failed(machine, culprit, kind, depth);
    }
    if (machine.justKept() instanceof DeterminismCheck) {
      machine.newest = barrier;
      return status;
    }
    DeterminismCheck check = new DeterminismCheck(culprit, kind);
    return machine.keep(machine.capture(status, new Exit(check)), check, barrier, mark);
  }

  /** Cuts the clause that a frame goes on with, and then runs and checks the rest of it. */
  public static int restOfClause(Machine machine, Frame rest, Term culprit, Atom kind) {
    machine.cut(rest.barrierOrData);
    if (rest.next instanceof Exit exit && exit.check == machine.choice && !exit.check.disabled) {
      exit.check.v0 = culprit;
      exit.check.v1 = kind;
    } else {
      DeterminismCheck check = new DeterminismCheck(culprit, kind);
      Frame exit = new Exit(check);
      exit.next = rest.next;
      machine.pushChoice(check, rest.next());
      rest.next = exit;
      rest.barrierOrData = check.stamp;
    }
    return machine.jump(rest);
  }

  private int exited(Machine machine, int depth) {
    Choice top = machine.choice;
    while (top.stamp > stamp && top.disabled) {
      top = top.older;
    }
    if (top == this) {
      machine.cut(older.stamp);
    } else if (top.stamp > stamp && !disabled) {
      disabled = true;
      return machine.call(report(value(0), NONDET, value(1)), depth);
    }
    return Status.EXITED;
  }

  private static int failed(Machine machine, Term culprit, Term kind, int depth) {
    return machine.call(
        Compound.of(Functor.COMMA, report(culprit, Atom.FAIL, kind), Atom.FAIL), depth - 1);
  }

  private static Term report(Term culprit, Atom outcome, Term kind) {
    return Qualified.term(REPORTER, Compound.of("report", culprit, outcome, kind));
  }

  private static final class Exit extends Frame {
    final DeterminismCheck check;

    Exit(DeterminismCheck check) {
      super(EXIT, 0);
      this.check = check;
    }
  }
}
