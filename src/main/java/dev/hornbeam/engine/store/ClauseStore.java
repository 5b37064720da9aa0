package dev.hornbeam.engine.store;

import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of one predicate. Indexes are built on demand, on whatever a call has bound. Threads
 * may share a store that no longer changes, or one that has a {@link StoreLock}.
 */
public class ClauseStore {
  private final IndexedClauses all = new IndexedClauses();

  /** Counts erasures. A call sees a clause that was erased after the generation it began in. */
  private long generation;

  private long additions;

  /** The clauses that come before {@link #all}, if this store lies over a shared one. */
  private @Nullable Overlay overlay;

  private @Nullable StoreLock lock;

  /** Lets several threads use this store, which lies over no other. */
  public void guardWith(StoreLock guard) {
    lock = guard;
  }

  /** What a writer must use, if several threads have this store. */
  public @Nullable StoreLock lock() {
    return lock;
  }

  public boolean liesOverAnother() {
    return overlay != null;
  }

  /** How many clauses have been added, which no clause's position exceeds in size. */
  public long additions() {
    return additions;
  }

  /** Makes this empty store start with the clauses of one that no longer changes. */
  public void layOver(ClauseStore base) {
    overlay = new Overlay(base);
  }

  /** Whether this store is large enough that another should lie over it, rather than copy it. */
  public boolean isWorthSharing() {
    return size() > IndexSearch.FEW && (overlay == null || !overlay.isCheaperToCopy());
  }

  public boolean isCheaperToCopy() {
    return overlay != null && overlay.isCheaperToCopy();
  }

  public int size() {
    if (lock != null) {
      return guardedSize(lock);
    }
    return overlay == null ? all.size() : overlay.size() + all.size();
  }

  private int guardedSize(StoreLock guard) {
    long begun = guard.beginRead();
    int size = all.size();
    if (guard.isValid(begun)) {
      return size;
    }
    guard.lock();
    try {
      return all.size();
    } finally {
      guard.unlock();
    }
  }

  public List<StoredClause> clauses() {
    return withLast(overlay == null ? new ArrayList<>(size()) : overlay.clauses());
  }

  /** The clauses that no other store has. */
  public List<StoredClause> ownClauses() {
    return withLast(overlay == null ? new ArrayList<>(size()) : overlay.frontClauses());
  }

  private List<StoredClause> withLast(List<StoredClause> clauses) {
    StoreLock guard = lock;
    if (guard != null) {
      guard.lock();
    }
    try {
      for (int i = all.start; i < all.end; i++) {
        if (!all.clauses[i].isErased()) {
          clauses.add(all.clauses[i]);
        }
      }
      return clauses;
    } finally {
      if (guard != null) {
        guard.unlock();
      }
    }
  }

  public void add(StoredClause clause, boolean atFront) {
    if (atFront && overlay != null) {
      overlay.addAtFront(clause);
      return;
    }
    additions++;
    clause.position = atFront ? -additions : additions;
    all.add(clause, atFront);
  }

  /** Erases a live clause, which is {@code own} unless it is in the store that this lies over. */
  public void erase(StoredClause clause, boolean own) {
    if (overlay != null && overlay.erase(clause, own)) {
      return;
    }
    clause.erasedAt = ++generation;
    all.noteErased(clause);
  }

  /** Drops the erased clauses, after which reading the store never writes to its lists. */
  public void freeze() {
    lock = null;
    all.compact();
    all.dropIndexes();
    if (overlay != null) {
      overlay.freeze();
    }
  }

  /** The candidates for a call. The arguments are dereferenced in place. */
  public ClauseCursor select(Term[] arguments) {
    ClauseCursor last = selectLast(arguments);
    return overlay == null ? last : overlay.select(arguments, last);
  }

  private ClauseCursor selectLast(Term[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i].deref();
    }
    return lock == null
        ? IndexSearch.among(all, arguments, generation)
        : guardedSelect(lock, arguments);
  }

  private ClauseCursor guardedSelect(StoreLock guard, Term[] arguments) {
    long begun = guard.beginRead();
    try {
      ClauseCursor cursor = IndexSearch.withoutLock(all, arguments, generation);
      if (cursor != null && guard.isValid(begun)) {
        return cursor;
      }
    } catch (RuntimeException torn) {
      // A list or a table that was half changed may give any index or null.
      if (guard.isValid(begun)) {
        throw torn;
      }
    }
    guard.lock();
    try {
      return IndexSearch.among(all, arguments, generation);
    } finally {
      guard.unlock();
    }
  }
}
