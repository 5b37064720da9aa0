package dev.hornbeam.engine.store;

import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.locks.Lock;

/**
 * The clauses of a store as they were when this was made, for a transaction to read while other
 * threads go on changing them. It copies nothing. A clause that has been added since is told by its
 * position, and the writers hand over each clause that they erase.
 */
public final class PastStore extends ClauseStore {
  private final ClauseStore present;
  private final Lock writers;
  private final long lastAddition;
  private final int count;

  /** The clauses that have been erased since, by position. */
  private final Map<Long, StoredClause> erased = new TreeMap<>();

  /** The caller must hold the lock of the store's writers. */
  public PastStore(ClauseStore present, Lock writers) {
    this.present = present;
    this.writers = writers;
    // A store that lies over another has one user, who changes it only after this has gone.
    lastAddition = present.liesOverAnother() ? Long.MAX_VALUE : present.additions();
    count = present.size();
  }

  /** Keeps a clause that the holder of the lock is about to erase. */
  public void keep(StoredClause clause) {
    if (isOld(clause)) {
      erased.put(clause.position, clause);
    }
  }

  private boolean isOld(StoredClause clause) {
    return Math.abs(clause.position) <= lastAddition;
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public List<StoredClause> clauses() {
    writers.lock();
    try {
      List<StoredClause> clauses = present.clauses();
      clauses.removeIf(clause -> !isOld(clause));
      if (!erased.isEmpty()) {
        clauses.addAll(erased.values());
        clauses.sort(Comparator.comparingLong(clause -> clause.position));
      }
      return clauses;
    } finally {
      writers.unlock();
    }
  }

  @Override
  public ClauseCursor select(Term[] arguments) {
    writers.lock();
    try {
      ClauseCursor cursor = new OldClauses(present.select(arguments));
      if (erased.isEmpty()) {
        return cursor;
      }
      return cursor.mergedWith(new Listed(arguments, erased.values()));
    } finally {
      writers.unlock();
    }
  }

  /** The candidates of another cursor, without those that were added later. */
  private final class OldClauses extends ClauseCursor {
    private final ClauseCursor all;

    OldClauses(ClauseCursor all) {
      super(all.arguments(), null);
      this.all = all;
      advance();
    }

    @Override
    void advance() {
      do {
        upcoming = all.hasNext() ? all.next() : null;
      } while (upcoming != null && !isOld(upcoming));
    }
  }

  /** The candidates among some clauses, erased or not. */
  private static final class Listed extends ClauseCursor {
    private final Queue<StoredClause> left = new ArrayDeque<>();

    Listed(Term[] arguments, Iterable<StoredClause> clauses) {
      super(arguments, null);
      for (StoredClause clause : clauses) {
        if (clause.mayMatch(arguments)) {
          left.add(clause);
        }
      }
      advance();
    }

    @Override
    void advance() {
      upcoming = left.poll();
    }
  }
}
