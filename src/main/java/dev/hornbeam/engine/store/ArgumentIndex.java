package dev.hornbeam.engine.store;

import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash index on one place in the head: an argument, or a part of one. The bucket of a key holds,
 * in order, the clauses with that key and those with none there. A bucket of one is the clause
 * itself, which saves most of the memory in a table of facts.
 *
 * <p>If too many clauses have no key to repeat them in each bucket, the index is <i>split</i>: a
 * bucket holds only the clauses with its key, and a call merges it with the others.
 */
final class ArgumentIndex {
  /** How many times its clauses an index may hold, through repeating those with a variable. */
  private static final int MAX_REPETITION = 8;

  /** The head itself, as a place. */
  static final long HEAD = 1;

  /** A place has this many bits for each step of its path, after a leading 1. */
  private static final int STEP = Integer.numberOfTrailingZeros(StoredClause.INDEXED_ARGUMENTS);

  /** The key of a clause that cannot match any call which has a term at the place. */
  private static final Object ABSENT = new Object();

  final long place;
  private KeyTable buckets = new KeyTable();
  private final IndexedClauses unkeyed = new IndexedClauses();
  private int clauseCount;

  private boolean split;

  ArgumentIndex(long place, ClauseList all) {
    this.place = place;
    for (int i = all.start; i < all.end; i++) {
      if (!all.clauses[i].isErased()) {
        add(all.clauses[i], false);
      }
    }
  }

  /** The place of an argument, from 0, of the term at a place. */
  static long inside(long parent, int argument) {
    return parent << STEP | argument;
  }

  static boolean isArgument(long place) {
    return place >>> STEP == HEAD;
  }

  private @Nullable Object keyOf(StoredClause clause) {
    int shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(place) - STEP;
    Term part = clause.headArgument(step(shift));
    for (shift -= STEP; shift >= 0; shift -= STEP) {
      Functor functor = Skeleton.functorOf(part);
      if (functor == null || step(shift) >= functor.arity) {
        return functor == null && part instanceof Skeleton ? null : ABSENT;
      }
      part = Skeleton.argumentOf(part, step(shift));
    }
    return StoredClause.keyOf(part);
  }

  private int step(int shift) {
    return (int) (place >>> shift) & (StoredClause.INDEXED_ARGUMENTS - 1);
  }

  /** Whether few of a bucket's clauses are in all others too. Only then may it have indexes. */
  boolean isMostlyKeyed(ClauseList bucket) {
    return bucket == unkeyed || unkeyed.size() <= bucket.size() / MAX_REPETITION;
  }

  /** The clauses that each bucket lacks, or null if the index is not split. */
  @Nullable IndexedClauses omitted() {
    return split && unkeyed.size() > 0 ? unkeyed : null;
  }

  /** The candidates for a key: a {@link StoredClause} or {@link IndexedClauses}. */
  Object bucket(Object key) {
    Object bucket = buckets.get(key);
    return bucket != null ? bucket : unkeyed;
  }

  void add(StoredClause clause, boolean atFront) {
    clauseCount++;
    Object key = keyOf(clause);
    if (key == null) {
      unkeyed.add(clause, atFront);
      for (Object other : split ? List.of() : buckets.keys()) {
        buckets.put(other, with(bucket(other), clause, atFront));
      }
    } else {
      addKeyed(key, clause, atFront);
    }
    if (!split
        && (long) unkeyed.size() * buckets.size() > (long) MAX_REPETITION * clauseCount + 1024) {
      split();
    }
  }

  private void addKeyed(Object key, StoredClause clause, boolean atFront) {
    Object bucket = buckets.get(key);
    if (bucket instanceof ClauseList list) {
      list.add(clause, atFront);
    } else if (bucket == null && repeated() == 0) {
      buckets.put(key, clause);
    } else {
      buckets.put(key, with(bucket == null ? unkeyed.copy() : bucket, clause, atFront));
    }
  }

  /** How many clauses without a key are in each bucket. */
  private int repeated() {
    return split ? 0 : unkeyed.size();
  }

  private void split() {
    KeyTable old = buckets;
    buckets = new KeyTable();
    split = true;
    for (Object key : old.keys()) {
      ClauseList list = (ClauseList) Objects.requireNonNull(old.get(key));
      for (int i = list.start; i < list.end; i++) {
        StoredClause clause = list.clauses[i];
        if (!clause.isErased() && keyOf(clause) != null) {
          addKeyed(key, clause, false);
        }
      }
    }
  }

  void noteErased(StoredClause clause) {
    clauseCount--;

    Object key = keyOf(clause);
    if (key == null) {
      unkeyed.noteErased(clause);
      for (Object other : split ? List.of() : buckets.keys()) {
        ((ClauseList) bucket(other)).noteErased(clause);
      }
    } else if (buckets.get(key) instanceof ClauseList list && list.size() - 1 > repeated()) {
      if (list.size() == 2 && repeated() == 0) {
        buckets.put(key, list.firstLive());
      } else {
        list.noteErased(clause);
      }
    } else {
      buckets.remove(key);
    }
  }

  private static ClauseList with(Object bucket, StoredClause clause, boolean atFront) {
    ClauseList list;
    if (bucket instanceof StoredClause only) {
      list = new IndexedClauses();
      list.add(only, false);
    } else {
      list = (ClauseList) bucket;
    }
    list.add(clause, atFront);
    return list;
  }
}
