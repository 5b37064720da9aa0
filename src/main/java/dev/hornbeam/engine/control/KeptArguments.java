package dev.hornbeam.engine.control;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Stands before the clauses of a predicate whose calls a program looks for among its frames. The
 * frame of a clause holds only what the rest of that clause needs, so each call returns through a
 * frame of this site, which holds all the arguments.
 */
public final class KeptArguments extends Site {
  private final Predicate predicate;

  private KeptArguments(Predicate predicate) {
    this.predicate = predicate;
  }

  public static Procedure around(Predicate predicate, Procedure clauses) {
    Site site = new KeptArguments(predicate);
    return new Procedure() {
      @Override
      public int call(Machine machine, Term[] arguments, int depth) {
        int status = clauses.call(machine, arguments.clone(), depth - 1);
        return status == Status.EXITED || status == Status.FAILED
            ? status
            : machine.capture(status, Frame.of(site, 0, arguments));
      }
    };
  }

  /** The goal that a frame keeps, or null unless it keeps one of this predicate. */
  public static @Nullable Term goalOf(@Nullable Frame frame, Predicate predicate) {
    return frame != null
            && frame.site instanceof KeptArguments kept
            && kept.predicate.functor() == predicate.functor()
            && kept.predicate.module() == predicate.module()
        ? predicate.functor().apply(kept.liveTerms(frame).toArray(new Term[0]))
        : null;
  }

  @Override
  public int resume(Machine machine, Frame frame, int depth) {
    return Status.EXITED;
  }
}
