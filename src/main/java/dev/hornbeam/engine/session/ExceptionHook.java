package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/**
 * The hook {@code user:exception/3}, by which a program defines a predicate or a global variable
 * when it is first missed.
 */
public final class ExceptionHook {
  private static final Functor HOOK = Functor.of("exception", 3);
  private static final Atom RETRY = Atom.of("retry");

  /** What the hook wants done. A retry is an error if the thing is still missing. */
  public enum Action {
    RETRY,
    FAIL,
    ERROR
  }

  private ExceptionHook() {}

  /** Tells the hook, if there is one, that a {@code kind} of thing with this name is missing. */
  public static Action ask(Session session, String kind, Term name) {
    Predicate hook = session.database().local(Atom.USER, HOOK);
    if (hook == null || session.flags().dialect() == Dialect.ISO) {
      return Action.ERROR;
    }
    Term action = session.newVar();
    Term goal = Qualified.term(Atom.USER, Compound.of(HOOK, Atom.of(kind), name, action));
    Term answer = Query.first(session, goal, action);
    if (answer == RETRY) {
      return Action.RETRY;
    }
    return answer == Atom.FAIL ? Action.FAIL : Action.ERROR;
  }
}
