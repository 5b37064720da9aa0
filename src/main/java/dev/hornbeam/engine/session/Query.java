package dev.hornbeam.engine.session;

import dev.hornbeam.engine.machine.BottomFrame;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.machine.UndoGoal;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * One goal and the search for its answers. A session may have several open and advance them in any
 * order, and a builtin may start one. The goal's variables hold each answer until the next call.
 */
public final class Query implements AutoCloseable {

  /** Removes the choice points that are left, which runs their cleanup handlers. */
  private static final Site CLOSE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          machine.cut(frame.barrierOrData);
          return Status.EXITED;
        }
      };

  private final Session session;
  private final Machine machine;
  private final BottomFrame bottom;
  private @Nullable Frame start;
  private boolean begun;
  private boolean finished;

  /** Prepares to prove a goal, in {@code user} unless it names a module. */
  public Query(Session session, Term goal) {
    this(session, Machine.goalFrame(goal));
    session.noteMutation(Atom.NIL, goal);
  }

  /** Prepares to run a frame that has no continuation yet. */
  public Query(Session session, Frame first) {
    this.session = session;
    // The stamp is later than any variable in the goal, so closing resets them all.
    bottom = new BottomFrame(session.newVar().serial());
    machine = new Machine(session, bottom.lastChoice());
    machine.newest = bottom.barrierOrData;
    start = first;
    first.next = bottom;
  }

  /** Uses this query's machine again, after an answer that has left no alternatives. */
  public void restart(Frame first) {
    start = first;
    first.next = bottom;
  }

  /** Whether a goal has an answer. Its bindings are undone. */
  public static boolean holds(Session session, Term goal) {
    try (Query query = new Query(session, goal)) {
      return query.next();
    }
  }

  /** A copy of the template at the goal's first answer, or null. Its bindings are undone. */
  public static @Nullable Term first(Session session, Term goal, Term template) {
    try (Query query = new Query(session, goal)) {
      return query.next() ? session.copy(template) : null;
    }
  }

  /**
   * Finds the next answer.
   *
   * @throws PrologError an exception that the goal did not catch, with its backtrace
   * @throws Halt if the goal halts
   * @throws Abort if a limit is passed, or an interrupt asks for it
   */
  public boolean next() {
    if (finished) {
      return false;
    }
    begun = true;
    Frame first = start;
    start = null;
    finished = true;
    finished = !run(first);
    return !finished;
  }

  /** The {@linkplain Machine#delays delays} of the latest answer. It is undefined if it has any. */
  public Term delays() {
    return machine.delays;
  }

  /** Whether a builtin that this machine runs may {@link #pause}. */
  public boolean canPause(Machine caller) {
    return caller == machine && session.incompleteTables() == 0;
  }

  /** The status for a builtin that ends {@link #next} as an answer does, to go on at the next. */
  public int pause() {
    Site site =
        new Site() {
          @Override
          public int resume(Machine paused, Frame frame, int depth) {
            start = frame.next;
            return paused.jump(bottom);
          }
        };
    return machine.suspend(new Frame(site, 0));
  }

  /** Counts the memory of this query, which is not running. */
  public void addTo(Footprint footprint) {
    machine.addTo(footprint, start);
  }

  /** Whether choice points are left, so that {@link #next} may find another answer. */
  public boolean hasAlternatives() {
    return !finished && (start != null || machine.choice.stamp > bottom.barrierOrData);
  }

  /**
   * Runs the cleanup handlers that are pending, undoes all bindings, and runs the goals of {@code
   * undo/1}.
   */
  @Override
  public void close() {
    try {
      if (begun && !finished && machine.hasCleanupAfter(bottom.barrierOrData)) {
        finished = true;
        Frame frame = new Frame(CLOSE, bottom.barrierOrData);
        frame.next = bottom;
        run(frame);
      }
    } finally {
      finished = true;
      machine.undo(0);
    }
    Term due = UndoGoal.takeDue(machine);
    if (due != Atom.TRUE) {
      holds(session, due);
    }
  }

  private boolean run(@Nullable Frame frame) {
    boolean answered = session.scheduler().run(machine, frame);
    RuntimeException uncaught = bottom.uncaught;
    if (uncaught != null) {
      throw uncaught;
    }
    return answered;
  }
}
