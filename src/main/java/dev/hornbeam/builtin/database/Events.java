package dev.hornbeam.builtin.database;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;

/**
 * Tells the closures of {@code prolog_listen/2} what happens. {@code system/events.pl} has them.
 */
public final class Events {
  private static final Atom MODULE = Atom.of("$events");
  private static final Functor LISTENER = Functor.of("listener", 3);

  private Events() {}

  /** Announces a change to a predicate, and returns whether all of its listeners succeed. */
  static boolean allow(Session session, Predicate predicate, String action, Term context) {
    if (!predicate.has(Predicate.Property.LISTENED)) {
      return true;
    }
    Term channel = Qualified.term(predicate.module(), predicate.functor().indicator());
    return run(session, channel, Lists.of(Atom.of(action), context));
  }

  /** Announces an event on a channel that is not a predicate's. */
  public static void announce(Session session, String channel, Term... arguments) {
    Predicate listeners = session.database().local(MODULE, LISTENER);
    if (listeners != null && listeners.clauseCount() > 0) {
      run(session, Atom.of(channel), Lists.of(arguments));
    }
  }

  private static boolean run(Session session, Term channel, Term arguments) {
    return Query.holds(session, Qualified.term(MODULE, Compound.of("notify", channel, arguments)));
  }
}
