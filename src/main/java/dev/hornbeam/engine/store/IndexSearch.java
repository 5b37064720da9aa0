package dev.hornbeam.engine.store;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The search of one call through the indexes of its predicate. It looks up each bound argument, and
 * then the parts of those that are compound, until few candidates are left.
 */
final class IndexSearch {
  /** This many clauses are as quick to scan as to look up. */
  static final int FEW = 8;

  /** How many parts of arguments are looked at. That also keeps a place within its 64 bits. */
  private static final int MAX_PARTS = 12;

  /** A bucket is worth indexes of its own if it has at most one in this many clauses. */
  private static final int SELECTIVE = 8;

  private final IndexedClauses all;

  /**
   * The clauses whose indexes serve the next lookup. The scope narrows only once. Each further
   * level would multiply the number of indexes, which every change to the clauses has to update.
   */
  private IndexedClauses scope;

  private ClauseList best;
  private @Nullable StoredClause only;

  /** The candidates that a split index has left out of its bucket. */
  private @Nullable IndexedClauses omitted;

  private int partsLeft = MAX_PARTS;

  /** Whether another thread may be changing the clauses, so that no index can be made of them. */
  private boolean unlocked;

  private boolean needsLock;

  IndexSearch(IndexedClauses all) {
    this.all = all;
    scope = all;
    best = all;
  }

  /** The candidates for these dereferenced arguments. */
  ClauseCursor candidates(Term[] arguments, long generation) {
    int count = Math.min(arguments.length, StoredClause.INDEXED_ARGUMENTS);
    boolean done = false;
    for (int i = 0; i < count && !done; i++) {
      done = lookUp(ArgumentIndex.inside(ArgumentIndex.HEAD, i), arguments[i]);
    }
    for (int i = 0; i < count && !done; i++) {
      done = lookInside(ArgumentIndex.inside(ArgumentIndex.HEAD, i), arguments[i]);
    }
    ClauseCursor cursor =
        only != null
            ? new ClauseCursor(arguments, only)
            : new ClauseCursor(arguments, best, generation);
    if (omitted == null) {
      return cursor;
    }
    ClauseCursor others =
        unlocked
            ? withoutLock(omitted, arguments, generation)
            : among(omitted, arguments, generation);
    needsLock |= others == null;
    return others == null ? cursor : cursor.mergedWith(others);
  }

  /** The candidates in a list, for these dereferenced arguments. */
  static ClauseCursor among(IndexedClauses clauses, Term[] arguments, long generation) {
    return clauses.size() <= FEW
        ? new ClauseCursor(arguments, clauses, generation)
        : new IndexSearch(clauses).candidates(arguments, generation);
  }

  /** As {@link #among}, but returns null if the search may need to make an index. */
  static @Nullable ClauseCursor withoutLock(
      IndexedClauses clauses, Term[] arguments, long generation) {
    if (clauses.size() <= FEW) {
      return new ClauseCursor(arguments, clauses, generation);
    }
    IndexSearch search = new IndexSearch(clauses);
    search.unlocked = true;
    ClauseCursor cursor = search.candidates(arguments, generation);
    return search.needsLock ? null : cursor;
  }

  /** Narrows by the term at one place, and returns whether that is enough. */
  private boolean lookUp(long place, Term term) {
    Object key = StoredClause.keyOf(term);
    if (key == null) {
      return false;
    }
    ArgumentIndex index = unlocked ? scope.existingIndex(place) : scope.index(place);
    if (index == null && unlocked && scope.mayIndex(place)) {
      needsLock = true;
      best = new ClauseList();
      return true;
    }
    if (index == null) {
      return false;
    }
    Object found = index.bucket(key);
    IndexedClauses unkeyed = index.omitted();
    if (unkeyed != null && found != unkeyed) {
      return takeSplit(found, unkeyed);
    }
    if (!(found instanceof IndexedClauses bucket)) {
      only = (StoredClause) found;
      return true;
    }
    if (bucket.size() < best.size()) {
      best = bucket;
    }
    if (scope == all && bucket.size() <= all.size() / SELECTIVE && index.isMostlyKeyed(bucket)) {
      scope = bucket;
    }
    return best.size() <= FEW;
  }

  /** Settles on a bucket of a split index, unless something better is known or may yet be found. */
  private boolean takeSplit(Object found, IndexedClauses unkeyed) {
    int size = found instanceof ClauseList bucket ? bucket.size() : 1;
    if (size + unkeyed.size() >= best.size() || size > Math.max(FEW, unkeyed.size())) {
      return false;
    }
    omitted = unkeyed;
    if (found instanceof ClauseList bucket) {
      best = bucket;
    } else {
      only = (StoredClause) found;
    }
    return true;
  }

  private boolean lookInside(long place, Term term) {
    if (!(term instanceof Compound compound)) {
      return false;
    }
    int count = Math.min(compound.arity(), partsLeft);
    partsLeft -= count;
    for (int i = 0; i < count; i++) {
      if (lookUp(ArgumentIndex.inside(place, i), compound.arg(i))) {
        return true;
      }
    }
    for (int i = 0; i < count; i++) {
      if (lookInside(ArgumentIndex.inside(place, i), compound.arg(i))) {
        return true;
      }
    }
    return false;
  }
}
