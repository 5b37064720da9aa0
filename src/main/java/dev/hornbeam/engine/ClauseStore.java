package dev.hornbeam.engine;

import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of one predicate. Indexes are built on demand, on whichever arguments a call has
 * bound. Threads may share a store that no longer changes.
 */
final class ClauseStore {
  /** This many clauses are as quick to scan as to look up. */
  private static final int FEW = 8;

  private static final @Nullable ArgumentIndex[] NO_INDEXES = {};

  private final ClauseList all = new ClauseList();
  private volatile @Nullable ArgumentIndex[] indexes = NO_INDEXES;

  /** Counts erasures. A call sees a clause that was erased after the generation it began in. */
  private long generation;

  /** The clauses that come before {@link #all}, if this store lies over a shared one. */
  private @Nullable Overlay overlay;

  /** Makes this empty store start with the clauses of one that no longer changes. */
  void layOver(ClauseStore base) {
    overlay = new Overlay(base);
  }

  /** Whether this store is large enough that another should lie over it, rather than copy it. */
  boolean isWorthSharing() {
    return size() > FEW && (overlay == null || !overlay.isWornOut());
  }

  boolean isWornOut() {
    return overlay != null && overlay.isWornOut();
  }

  int size() {
    return overlay == null ? all.size() : overlay.size() + all.size();
  }

  List<Clause> clauses() {
    return withLast(overlay == null ? new ArrayList<>(size()) : overlay.clauses());
  }

  /** The clauses that no other store has. */
  List<Clause> ownClauses() {
    return withLast(overlay == null ? new ArrayList<>(size()) : overlay.frontClauses());
  }

  private List<Clause> withLast(List<Clause> clauses) {
    for (int i = all.start; i < all.end; i++) {
      if (!all.clauses[i].isErased()) {
        clauses.add(all.clauses[i]);
      }
    }
    return clauses;
  }

  void add(Clause clause, boolean atFront) {
    if (atFront && overlay != null) {
      overlay.addAtFront(clause);
      return;
    }
    all.add(clause, atFront);
    for (ArgumentIndex index : indexes) {
      if (index != null) {
        index.add(clause, atFront);
      }
    }
  }

  /** Erases a live clause, which is {@code own} unless it is in the store that this lies over. */
  void erase(Clause clause, boolean own) {
    if (overlay != null && overlay.erase(clause, own)) {
      return;
    }
    clause.erasedAt = ++generation;
    all.noteErased(clause);
    if (all.size() == 0) {
      indexes = NO_INDEXES;
    }
    for (ArgumentIndex index : indexes) {
      if (index != null) {
        index.noteErased(clause);
      }
    }
  }

  /** Drops the erased clauses, after which reading the store never writes to its lists. */
  void freeze() {
    all.compact();
    indexes = NO_INDEXES;
  }

  /** The candidates for a call. The arguments are dereferenced in place. */
  ClauseCursor select(Term[] arguments) {
    ClauseCursor last = selectLast(arguments);
    return overlay == null ? last : overlay.select(arguments, last);
  }

  private ClauseCursor selectLast(Term[] arguments) {
    ClauseList best = all;
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i].deref();
    }
    int count = Math.min(arguments.length, Clause.INDEXED_ARGUMENTS);
    for (int i = 0; i < count && best.size() > FEW; i++) {
      Object key = Clause.keyOf(arguments[i]);
      if (key != null) {
        ArgumentIndex index = index(i, count);
        Object bucket = index.isUsable() ? index.bucket(key) : all;
        if (bucket instanceof Clause only) {
          return new ClauseCursor(arguments, only);
        }
        if (((ClauseList) bucket).size() < best.size()) {
          best = (ClauseList) bucket;
        }
      }
    }
    return new ClauseCursor(arguments, best, generation);
  }

  private ArgumentIndex index(int position, int count) {
    @Nullable ArgumentIndex[] known = indexes;
    ArgumentIndex index = known.length == 0 ? null : known[position];
    if (index == null || index.isStale()) {
      index = new ArgumentIndex(position, all);
      @Nullable ArgumentIndex[] more = known.length == 0 ? new ArgumentIndex[count] : known.clone();
      more[position] = index;
      indexes = more;
    }
    return index;
  }
}
