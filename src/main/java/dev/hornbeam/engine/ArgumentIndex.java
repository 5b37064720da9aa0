package dev.hornbeam.engine;

import java.util.HashMap;
import java.util.Map;

/**
 * A hash index on one argument. The bucket of a key holds, in order, the clauses with that key and
 * those with a variable there. A bucket of one is the clause itself, which saves most of the memory
 * in a table of facts.
 */
final class ArgumentIndex {
  /** How many times its clauses an index may hold, through repeating those with a variable. */
  private static final int MAX_REPETITION = 8;

  private final int position;
  private final Map<Object, Object> buckets = new HashMap<>();
  private final ClauseList unkeyed = new ClauseList();
  private int clauseCount;

  /** The number of clauses at which the index was given up as too large, or 0. */
  private int abandonedAt;

  ArgumentIndex(int position, ClauseList all) {
    this.position = position;
    for (int i = all.start; i < all.end; i++) {
      if (!all.clauses[i].isErased()) {
        add(all.clauses[i], false);
      }
    }
    if (abandonedAt > 0) {
      abandonedAt = clauseCount;
    }
  }

  boolean isUsable() {
    return abandonedAt == 0;
  }

  /** Whether the index was given up, but the predicate has changed enough to try again. */
  boolean isStale() {
    return abandonedAt > 0 && (clauseCount > 2 * abandonedAt || clauseCount < abandonedAt / 2);
  }

  /** The candidates for a key: a {@link Clause} or a {@link ClauseList}. */
  Object bucket(Object key) {
    return buckets.getOrDefault(key, unkeyed);
  }

  void add(Clause clause, boolean atFront) {
    clauseCount++;
    if (!isUsable()) {
      return;
    }
    Object key = Clause.keyOf(clause.headArgument(position));
    if (key == null) {
      unkeyed.add(clause, atFront);
      for (Map.Entry<Object, Object> entry : buckets.entrySet()) {
        entry.setValue(with(entry.getValue(), clause, atFront));
      }
    } else {
      Object bucket = buckets.get(key);
      if (bucket == null && unkeyed.size() == 0) {
        buckets.put(key, clause);
      } else {
        buckets.put(key, with(bucket == null ? unkeyed.copy() : bucket, clause, atFront));
      }
    }
    if ((long) unkeyed.size() * buckets.size() > (long) MAX_REPETITION * clauseCount + 1024) {
      abandonedAt = clauseCount;
      buckets.clear();
    }
  }

  void noteErased(Clause clause) {
    clauseCount--;
    if (!isUsable()) {
      return;
    }
    Object key = Clause.keyOf(clause.headArgument(position));
    if (key == null) {
      unkeyed.noteErased(clause);
      for (Object bucket : buckets.values()) {
        ((ClauseList) bucket).noteErased(clause);
      }
    } else if (buckets.get(key) instanceof ClauseList list && list.size() - 1 > unkeyed.size()) {
      list.noteErased(clause);
    } else {
      buckets.remove(key);
    }
  }

  private static ClauseList with(Object bucket, Clause clause, boolean atFront) {
    ClauseList list;
    if (bucket instanceof Clause only) {
      list = new ClauseList();
      list.add(only, false);
    } else {
      list = (ClauseList) bucket;
    }
    list.add(clause, atFront);
    return list;
  }
}
