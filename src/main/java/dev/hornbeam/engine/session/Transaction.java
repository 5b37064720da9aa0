package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.store.PastStore;
import dev.hornbeam.engine.store.StoreLock;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.walk.Footprint;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes to dynamic predicates that no other thread sees until they are all made at once.
 *
 * <p>Meanwhile the thread uses a <i>draft</i> of each dynamic predicate: an overlay on its clauses
 * as they were when the transaction began. No clause is copied. A draft is made when the thread
 * first uses the predicate, or when another thread is about to change it.
 */
public final class Transaction {
  final @Nullable Transaction outer;
  private final Session session;
  private final SessionGroup group;
  private final Map<PredicateName, Draft> drafts = new HashMap<>();

  /** The changes so far, in order. An added clause that is erased again leaves no trace. */
  private final Map<Clause, Update> updates = new LinkedHashMap<>();

  private boolean ended;

  /** Begins a transaction, inside any that the thread is in. */
  public Transaction(Session session) {
    this.session = session;
    group = session.group();
    PrivateVersions versions = session.database().versions();
    outer = versions.transaction;
    session.lock();
    try {
      if (outer == null) {
        group.transactions.add(this);
      }
      switchTo(this);
    } finally {
      session.unlock();
    }
  }

  /** The innermost transaction of a thread, or null. */
  public static @Nullable Transaction of(Session session) {
    return session.database().versions().transaction;
  }

  private void switchTo(@Nullable Transaction current) {
    session.database().versions().transaction = current;
    session.database().invalidation().relinkOwn(null);
    session.scheduler().outdateCode();
  }

  /** The version that the thread uses, of a dynamic predicate as it is outside all transactions. */
  Predicate draftOf(Predicate base) {
    return draft(base).version;
  }

  private Draft draft(Predicate base) {
    PredicateName name = new PredicateName(base.module(), base.functor());
    Draft draft = drafts.get(name);
    if (draft == null) {
      Predicate below = outer == null ? base : outer.draftOf(base);
      PastStore past = new PastStore(below.store(), group.lock);
      draft = new Draft(below, past, below.over(past));
      drafts.put(name, draft);
    }
    return draft;
  }

  /** Called before another thread adds a clause to a predicate, or erases the given one. */
  void preserve(Predicate changing, @Nullable Clause erased) {
    Draft draft = draft(session.database().versions().beforeReload(changing));
    if (erased != null && draft.base == changing) {
      draft.past.keep(erased);
    }
  }

  /** Forgets the draft of a predicate that the thread has abolished. */
  void forget(Atom module, Functor functor) {
    for (Transaction open = this; open != null; open = open.outer) {
      open.drafts.remove(new PredicateName(module, functor));
      open.updates
          .keySet()
          .removeIf(
              clause -> clause.owner().functor() == functor && clause.owner().module() == module);
    }
  }

  void note(Clause clause, Update update) {
    if (updates.remove(clause) == null) {
      updates.put(clause, update);
    }
  }

  /** The changes so far, in order. */
  public Map<Clause, Update> updates() {
    return Collections.unmodifiableMap(updates);
  }

  /** Ends the transaction, and makes its changes outside it, all at one instant. */
  public void commit() {
    session.lock();
    try {
      if (end()) {
        apply(updates);
      }
    } finally {
      session.unlock();
    }
  }

  /** From now on the thread sees the database as it is now, with this transaction's changes. */
  public void catchUp() {
    session.lock();
    try {
      if (of(session) == this) {
        Map<Clause, Update> made = new LinkedHashMap<>(updates);
        updates.clear();
        drafts.clear();
        switchTo(this);
        apply(made);
      }
    } finally {
      session.unlock();
    }
  }

  /** Makes changes, while the readers of each predicate that they touch wait for the last. */
  private void apply(Map<Clause, Update> changes) {
    Set<StoreLock> changing = new HashSet<>();
    Database database = session.database();
    try {
      for (Map.Entry<Clause, Update> change : changes.entrySet()) {
        Clause clause = change.getKey();
        Predicate target = database.edit(clause.owner().module(), clause.owner().functor());
        StoreLock lock = target.store().lock();
        if (lock != null && changing.add(lock)) {
          lock.beginChange();
        }
        if (change.getValue() == Update.ERASED) {
          database.erase(clause);
        } else {
          GroupUpdates.apply(session, target, clause.copyFor(target), change.getValue());
        }
      }
    } finally {
      changing.forEach(StoreLock::endChange);
    }
  }

  /** Ends the transaction, unless it has ended, and drops its changes. */
  public void discard() {
    session.lock();
    try {
      if (end()) {
        for (Clause clause : updates.keySet()) {
          if (clause.owner().has(Predicate.Property.INCREMENTAL)) {
            session.clausesChanged(clause.owner(), clause);
          }
        }
      }
    } finally {
      session.unlock();
    }
  }

  private boolean end() {
    if (ended) {
      return false;
    }
    for (Transaction inner = of(session); inner != null && inner != this; inner = of(session)) {
      inner.discard();
    }
    ended = true;
    group.transactions.remove(this);
    switchTo(outer);
    return true;
  }

  void addTo(Footprint footprint) {
    for (Clause clause : updates.keySet()) {
      clause.addTo(footprint);
    }
  }

  /** What has happened to a clause. */
  public enum Update {
    ASSERTA,
    ASSERTZ,
    ERASED
  }

  private record Draft(Predicate base, PastStore past, Predicate version) {}
}
