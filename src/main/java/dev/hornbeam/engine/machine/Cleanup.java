package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/**
 * {@code call_cleanup/2}. The handler is kept in a choice point, and runs when that choice point is
 * removed: by failure, by a cut, by an exception, or because the goal exits with no newer choice
 * point.
 */
public final class Cleanup {
  /** The site of the choice point that holds the handler. */
  public static final Site HANDLER =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return thenFail(machine, frame.value(0), depth);
        }
      };

  /**
   * The site of the frame that runs when the goal exits. The frame holds the stamp of the handler's
   * choice point.
   */
  private static final Site EXIT =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          machine.cutIfNewest(frame.barrierOrData);
          return Status.EXITED;
        }
      };

  private Cleanup() {}

  /** Calls a goal, and its handler once the goal is finished. Both are module-qualified. */
  public static int guard(Machine machine, Term goal, Term handler, int depth) {
    return guard(machine, goal, handler, Atom.NIL, depth);
  }

  /**
   * Calls a goal, and its handler once the goal is finished. If an exception makes the handler run,
   * and {@code passing} is unbound, it is first bound to the ball.
   */
  public static int guard(Machine machine, Term goal, Term handler, Term passing, int depth) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    machine.openChoice();
    long stamp = machine.newest;
    int status = Exceptions.attempt(machine, goal, depth);
    if (status == Status.FAILED) {
      machine.backtrack(barrier, mark);
      return thenFail(machine, handler, depth);
    }
    if (status == Status.EXITED) {
      machine.commit(barrier, mark);
      return machine.call(ignoringFailure(handler), depth - 1);
    }
    status = machine.capture(status, new Frame(EXIT, stamp));
    return machine.keep(status, ControlStack.alternative(HANDLER, handler, passing), barrier, mark);
  }

  /** The goal to run for a handler's choice point. It succeeds once. */
  static Term goalOf(Choice choice) {
    return ignoringFailure(choice.value(0));
  }

  /** The goal to run for a handler's choice point that an exception discards. */
  static Term goalOf(Choice choice, Term ball) {
    Term passing = choice.value(1).deref();
    return passing instanceof Var
        ? Compound.of(Functor.COMMA, Compound.of(Functor.EQUALS, passing, ball), goalOf(choice))
        : goalOf(choice);
  }

  private static Term ignoringFailure(Term handler) {
    return Compound.of(Functor.OR, onceThen(handler, Atom.TRUE), Atom.TRUE);
  }

  private static int thenFail(Machine machine, Term handler, int depth) {
    return machine.call(onceThen(handler, Atom.FAIL), depth - 1);
  }

  private static Term onceThen(Term handler, Term sequel) {
    return Compound.of(Functor.IF, Compound.of(Functor.CALL, handler), sequel);
  }
}
