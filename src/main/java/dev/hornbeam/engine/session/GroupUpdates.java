package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.store.StoreLock;
import java.util.List;

/**
 * Adds and erases clauses in a session that has a {@link SessionGroup}. Other threads see a change
 * at one instant, and their transactions do not see it.
 */
final class GroupUpdates {
  private GroupUpdates() {}

  /** Adds a new clause to the thread's version of its predicate, and returns it as it is stored. */
  static Clause add(Session session, Predicate predicate, Clause clause, boolean atFront) {
    Database database = session.database();
    session.lock();
    try {
      if (clause.file() == null) {
        // No other thread may find the predicate static, between its first clause and this.
        database.declare(predicate, Predicate.Property.DYNAMIC, true);
      }
      Predicate target = database.edit(predicate.module(), predicate.functor());
      Clause added = target == predicate ? clause : clause.copyFor(target);
      apply(
          session,
          target,
          added,
          atFront ? Transaction.Update.ASSERTA : Transaction.Update.ASSERTZ);
      return added;
    } finally {
      session.unlock();
    }
  }

  /** Adds or erases a clause of the thread's version of a predicate, under the group's lock. */
  static void apply(
      Session session, Predicate predicate, Clause clause, Transaction.Update update) {
    tellTransactions(session, predicate, clause, update);
    StoreLock lock = predicate.store().lock();
    if (lock != null) {
      lock.beginChange();
    }
    try {
      if (update == Transaction.Update.ERASED) {
        if (clause.owner() == predicate) {
          clause.erasedBy = session.number();
        }
        predicate.erase(clause);
      } else {
        predicate.add(clause, update == Transaction.Update.ASSERTA);
      }
      session.group().noteChange();
      session.database().clausesChanged(predicate, clause);
    } finally {
      if (lock != null) {
        lock.endChange();
      }
    }
  }

  private static void tellTransactions(
      Session session, Predicate predicate, Clause clause, Transaction.Update update) {
    PrivateVersions versions = session.database().versions();
    List<Transaction> open = session.group().transactions;
    if (open.isEmpty() || !versions.isTransactional(predicate)) {
      return;
    }
    if (versions.transaction != null) {
      versions.transaction.note(clause, update);
    } else if (!versions.isPrivate(predicate)) {
      for (Transaction other : open) {
        other.preserve(predicate, update == Transaction.Update.ERASED ? clause : null);
      }
    }
  }
}
