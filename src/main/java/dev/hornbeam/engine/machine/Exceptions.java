package dev.hornbeam.engine.machine;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code catch/3} and {@code throw/1}. A ball first unwinds the Java stack like any suspension, so
 * that the whole continuation is on the heap. The active catchers are the frames in it that end a
 * {@code catch/3}; each has a choice point, which holds the state to go back to.
 */
public final class Exceptions {
  private static final int BACKTRACE_LENGTH = 20;
  private static final Functor CATCH = Functor.of("catch", 3);
  private static final Functor SELECTIVE = Functor.of("$selective_catcher", 1);
  private static final Functor EXISTENCE = Functor.of("existence_error", 2);

  /**
   * The site of a choice point that has no alternative, and only records the state that a catcher
   * restores.
   */
  public static final Site MARK =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return Status.FAILED;
        }
      };

  /**
   * The site of the frame that ends a catch/3. The frame holds the catcher, the recovery goal, and
   * the stamp of the choice point.
   */
  private static final Site CATCHER =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          machine.cutIfNewest(frame.barrierOrData);
          return Status.EXITED;
        }

        @Override
        public Frame rebuild(Machine machine, Term[] terms) {
          machine.pushChoice(new Choice(MARK, 0), machine.choice);
          return Frame.of(this, machine.newest, terms);
        }
      };

  private static final Site DELIVER =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return deliver(machine, (ThrowFrame) frame);
        }
      };

  private Exceptions() {}

  /** {@code catch/3}, with module-qualified goals. */
  public static int guard(Machine machine, Term goal, Term catcher, Term recovery, int depth) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    machine.openChoice();
    long stamp = machine.newest;
    int status = attempt(machine, goal, depth);
    if (status == Status.FAILED || status == Status.EXITED) {
      machine.commit(barrier, mark);
      return status;
    }
    status = machine.capture(status, Frame.of(CATCHER, stamp, catcher, recovery));
    return machine.keep(status, new Choice(MARK, 0), barrier, mark);
  }

  /**
   * Calls a goal under a choice point that was just opened. A Java exception from the goal is
   * turned into a ball here, so that it cannot skip the catcher.
   */
  static int attempt(Machine machine, Term goal, int depth) {
    long stamp = machine.newest;
    try {
      return machine.wake(machine.call(goal, depth - 1), depth);
    } catch (PrologError | Abort | OutOfMemoryError | StackOverflowError cause) {
      machine.newest = stamp;
      return machine.suspend(machine.throwFrame(cause));
    }
  }

  /**
   * Wraps a catcher, so that it takes an error only if it names the kind of error, and never takes
   * that of an unknown procedure. Other balls are caught as usual.
   */
  public static Term selective(Term catcher) {
    return Compound.of(SELECTIVE, catcher);
  }

  /** {@code throw/1}. */
  public static int raise(Machine machine, Term ball) {
    return machine.suspend(new ThrowFrame(machine.copy(ball), null));
  }

  /** The frame that delivers an error. */
  static Frame frame(Machine machine, PrologError error) {
    List<Caller> known = error.backtrace();
    return new ThrowFrame(machine.copy(error.ball(machine)), known.isEmpty() ? null : known);
  }

  /** The frame that delivers an abort, past every catcher. */
  static Frame frame(Abort abort) {
    ThrowFrame throwFrame = new ThrowFrame(Atom.NIL, null);
    throwFrame.abort = abort;
    return throwFrame;
  }

  static boolean isDelivery(Frame frame) {
    return frame.site == DELIVER;
  }

  public static boolean isCatcher(Frame frame) {
    return frame.site == CATCHER;
  }

  /** The clauses that a continuation returns to, innermost first, up to a fixed number. */
  static List<Caller> backtrace(@Nullable Frame continuation) {
    List<Caller> callers = new ArrayList<>();
    for (Frame frame = continuation;
        frame != null && callers.size() < BACKTRACE_LENGTH;
        frame = frame.next) {
      Caller caller = frame.site.triesClauses() ? null : frame.site.location(frame);
      if (caller != null) {
        callers.add(caller);
      }
    }
    return callers;
  }

  private static int deliver(Machine machine, ThrowFrame throwFrame) {
    machine.woken = Atom.NIL;
    Term ball = throwFrame.value(0);
    Abort abort = throwFrame.abort;
    for (Frame frame = abort != null ? machine.bottom() : throwFrame.next();
        ;
        frame = frame.next()) {
      if (machine.tracer != null && abort == null) {
        int status = machine.tracer.unwinding(machine, frame, ball);
        if (status != Tracer.PASSED) {
          return status;
        }
      }
      if (frame.site != CATCHER && !(frame instanceof BottomFrame)) {
        continue;
      }
      while (machine.choice.stamp > frame.barrierOrData) {
        Choice abandoned = machine.popChoice();
        if (abandoned.site == Cleanup.HANDLER && machine.meter().hasGrace()) {
          return cleanUp(machine, abandoned, throwFrame, frame);
        }
      }
      if (frame instanceof BottomFrame bottom) {
        bottom.uncaught =
            abort != null
                ? abort.calledFrom(throwFrame.backtrace())
                : PrologError.ofBall(ball).calledFrom(throwFrame.backtrace());
        return Status.EXHAUSTED;
      }
      machine.popChoice();
      if (accepts(machine, frame.value(0), ball)) {
        Frame recovery = Machine.goalFrame(frame.value(1));
        recovery.next = frame.next;
        return machine.jump(recovery);
      }
    }
  }

  private static boolean selects(Term catcher, Term ball) {
    if (!(ball.deref() instanceof Compound error && error.is(Functor.ERROR))) {
      return true;
    }
    return catcher instanceof Compound pattern
        && pattern.is(Functor.ERROR)
        && !(pattern.arg(0) instanceof Var)
        && !(error.arg(0) instanceof Compound formal
            && formal.is(EXISTENCE)
            && formal.arg(0) == Atom.of("procedure"));
  }

  private static boolean accepts(Machine machine, Term written, Term ball) {
    Term catcher = written;
    if (written instanceof Compound wrapper && wrapper.is(SELECTIVE)) {
      catcher = wrapper.arg(0);
      if (!selects(catcher, ball)) {
        return false;
      }
    }
    try {
      return machine.unifiable(catcher, ball) && machine.unify(catcher, ball);
    } catch (PrologError occursCheck) {
      return false;
    }
  }

  /**
   * Runs a cleanup handler, and then goes on delivering the ball. An error of the handler itself is
   * dropped.
   */
  private static int cleanUp(
      Machine machine, Choice handler, ThrowFrame throwFrame, Frame catcher) {
    ThrowFrame onward = new ThrowFrame(throwFrame.value(0), throwFrame.backtrace());
    onward.abort = throwFrame.abort;
    onward.next = catcher;
    Frame cleanup =
        Machine.goalFrame(
            Compound.of(
                CATCH,
                throwFrame.abort == null
                    ? Cleanup.goalOf(handler, throwFrame.value(0))
                    : Cleanup.goalOf(handler),
                machine.newVar(),
                Atom.TRUE));
    cleanup.next = onward;
    return machine.jump(cleanup);
  }

  /** A ball on its way to a catcher. */
  private static final class ThrowFrame extends Frame {
    private final @Nullable List<Caller> origin;

    /** The abort that this frame delivers in place of a ball, if any. */
    @Nullable Abort abort;

    ThrowFrame(Term ball, @Nullable List<Caller> origin) {
      super(DELIVER, 0);
      this.v0 = ball;
      this.origin = origin;
    }

    List<Caller> backtrace() {
      return origin != null ? origin : Exceptions.backtrace(next);
    }
  }
}
