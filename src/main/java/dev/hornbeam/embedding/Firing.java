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
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.List;

/**
 * Runs a {@link Maintenance} as one query, under the session's limits. It makes each call that the
 * maintenance asks for as {@code findall/3} would: the call continues with a frame that takes an
 * answer and fails, and a choice point beneath the call goes on with the next.
 */
public final class Firing extends Handle {
  private static final Site NEXT =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return ((Firing) frame.value(0)).proceed(machine, depth);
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
          ((Firing) frame.value(0)).work.take(machine, frame.value(1));
          return Status.FAILED;
        }

        @Override
        public boolean needsAllAnswers() {
          return true;
        }
      };

  private final Maintenance work;

  private Firing(Maintenance work) {
    this.work = work;
  }

  /** Draws all the conclusions from a session's facts, and returns them. */
  public static List<FactChange> first(Session session, RuleNetwork network) {
    Maintenance work = new Maintenance(session, List.of());
    network.concluded().forEach(work::distrust);
    return new Firing(work).finish(session);
  }

  /** Makes changes to facts, and returns those that follow for the conclusions. */
  public static List<FactChange> of(Session session, List<FactChange> changes) {
    return new Firing(new Maintenance(session, changes)).finish(session);
  }

  private List<FactChange> finish(Session session) {
    while (true) {
      try (Query query = new Query(session, Frame.of(NEXT, 0, this))) {
        query.next();
        return work.events();
      } catch (PrologError error) {
        if (!error.ball(session).deref().is(Functor.ERROR)
            || !work.recover()) {
          throw error;
        }
      }
    }
  }

  private int proceed(Machine machine, int depth) {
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
          status = machine.capture(status, Frame.of(ANSWER, 0, this, answer));
          return machine.keep(status, ControlStack.alternative(NEXT, this), barrier, mark);
        }
        machine.backtrack(barrier, mark);
      }
    }
    return machine.suspend(Frame.of(NEXT, 0, this));
  }

  @Override
  public String kind() {
    return "firing";
  }

  @Override
  public Iterable<Term> contents() {
    return work.terms();
  }
}
