package dev.hornbeam.embedding;

import dev.hornbeam.engine.machine.ControlStack;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs each {@link Maintenance} of a session as a query, under its limits. It makes each call that
 * the maintenance asks for as {@code findall/3} would: the call continues with a frame that takes
 * an answer and fails, and a choice point beneath the call goes on with the next.
 */
public final class Firing {
  private static final Site NEXT =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return proceed(machine, (Maintenance) frame.value(0), depth);
        }

        @Override
        protected boolean collectsAnswers() {
          return true;
        }
      };

  private static final Site ANSWER =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          ((Maintenance) frame.value(0)).take(machine, frame.value(1));
          return Status.FAILED;
        }

        @Override
        public boolean needsAllAnswers() {
          return true;
        }
      };

  private final Session session;

  /** The query that every firing uses again. It is dropped after an exception. */
  private @Nullable Query query;

  public Firing(Session session) {
    this.session = session;
  }

  /** Draws all the conclusions from the session's facts, and returns them. */
  public List<FactChange> first(RuleNetwork network) {
    Maintenance whole = new Maintenance(session, List.of());
    network.concluded().forEach(whole::markStale);
    return finish(whole);
  }

  /** Makes changes to facts, and returns those that follow for the conclusions. */
  public List<FactChange> after(List<FactChange> changes) {
    return finish(new Maintenance(session, changes));
  }

  private List<FactChange> finish(Maintenance work) {
    while (true) {
      Frame first = Frame.of(NEXT, 0, work);
      if (query == null) {
        query = new Query(session, first);
      } else {
        query.restart(first);
      }
      try {
        query.next();
        return work.events();
      } catch (PrologError error) {
        query = null;
        if (!error.ball(session).deref().is(Functor.ERROR) || !work.recover()) {
          throw error;
        }
      }
    }
  }

  private static int proceed(Machine machine, Maintenance work, int depth) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    while (!machine.mustYield(depth)) {
      if (!work.step(machine)) {
        return Status.EXITED;
      }
      Link callee = work.callee();
      if (callee != null) {
        machine.openChoice();
        Term answer = machine.newVar();
        int status = machine.procedure(callee).call2(machine, work.argument(), answer, depth - 1);
        status = machine.wake(status, depth);
        if (status == Status.EXITED) {
          work.take(machine, answer);
        } else if (status != Status.FAILED) {
          status = machine.capture(status, Frame.of(ANSWER, 0, work, answer));
          return machine.keep(status, ControlStack.alternative(NEXT, work), barrier, mark);
        }
        machine.backtrack(barrier, mark);
      }
    }
    return machine.suspend(Frame.of(NEXT, 0, work));
  }
}
