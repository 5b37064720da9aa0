package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The goals that a thread has been asked to run. It runs them at a poll, each as a query inside the
 * one that it interrupts, so an exception of the goal is raised there.
 */
final class Signals {
  private static final Functor SUBSUMES = Functor.of("subsumes_term", 2);

  private final Session session;
  private final Queue<Message> pending = new ConcurrentLinkedQueue<>();

  /** The patterns of {@code sig_block/1}. */
  private final List<Message> blocked = new ArrayList<>(0);

  /** How many reasons there are to hold all signals back. */
  private int masks;

  Signals(Session session) {
    this.session = session;
  }

  /** Any thread may call this. */
  void send(Message goal) {
    pending.add(goal);
    session.meter().post(this::deliver);
    session.meter().wake();
  }

  void mask() {
    masks++;
  }

  void unmask() {
    masks--;
    lookAgain();
  }

  private void lookAgain() {
    if (masks == 0 && !pending.isEmpty()) {
      session.meter().post(this::deliver);
    }
  }

  private void deliver() {
    for (Iterator<Message> signals = pending.iterator(); masks == 0 && signals.hasNext(); ) {
      Message signal = signals.next();
      if (!isBlocked(signal)) {
        signals.remove();
        mask();
        try {
          Query.holds(session, signal.copyFor(session));
        } finally {
          unmask();
        }
      }
    }
  }

  private boolean isBlocked(Message signal) {
    return blocked.stream().anyMatch(pattern -> unify(pattern.copyFor(session), signal));
  }

  private boolean unify(Term pattern, Message goal) {
    return holds(Functor.EQUALS, pattern, goal);
  }

  private boolean holds(Functor relation, Term pattern, Message goal) {
    masks++;
    try {
      return Query.holds(session, Compound.of(relation, pattern, goal.copyFor(session)));
    } finally {
      masks--;
    }
  }

  void block(Message pattern) {
    blocked.add(pattern);
  }

  /** Removes the blocking patterns that are instances of this one. */
  void unblock(Term pattern) {
    blocked.removeIf(other -> holds(SUBSUMES, pattern, other));
    lookAgain();
  }

  /** The goals that wait. */
  List<Term> pending() {
    List<Term> terms = new ArrayList<>();
    for (Message signal : pending) {
      terms.add(signal.copyFor(session));
    }
    return terms;
  }

  /** Removes the waiting signals whose goals unify with a pattern, and returns them. */
  List<Term> remove(Term pattern) {
    List<Term> removed = new ArrayList<>();
    for (Iterator<Message> signals = pending.iterator(); signals.hasNext(); ) {
      Message signal = signals.next();
      if (unify(pattern, signal)) {
        signals.remove();
        removed.add(signal.copyFor(session));
      }
    }
    return removed;
  }

  void addTo(Footprint footprint) {
    for (Message signal : pending) {
      signal.addTo(footprint);
    }
  }
}
