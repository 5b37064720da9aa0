package dev.hornbeam.engine.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list of clauses with the indexes that calls have needed so far. The buckets of an index are
 * such lists too, so a call that binds two places can narrow its candidates by both.
 */
final class IndexedClauses extends ClauseList {
  /** With this many, no more are made on parts of arguments, of which there is no end. */
  private static final int MAX_INDEXES = 24;

  private static final ArgumentIndex[] NONE = {};

  private volatile ArgumentIndex[] indexes = NONE;

  /** The same clauses, without indexes. */
  IndexedClauses copy() {
    IndexedClauses copy = new IndexedClauses();
    copy.moveFrom(this, 0, 1);
    return copy;
  }

  @Override
  public void add(StoredClause clause, boolean atFront) {
    super.add(clause, atFront);
    for (ArgumentIndex index : indexes) {
      index.add(clause, atFront);
    }
  }

  @Override
  void noteErased(StoredClause clause) {
    super.noteErased(clause);
    for (ArgumentIndex index : indexes) {
      index.noteErased(clause);
    }
    if (size() == 0 && indexes != NONE) {
      dropIndexes();
    }
  }

  void dropIndexes() {
    indexes = NONE;
  }

  @Nullable ArgumentIndex existingIndex(long place) {
    for (ArgumentIndex index : indexes) {
      if (index.place == place) {
        return index;
      }
    }
    return null;
  }

  /** Whether there is room for one more index, on this place. */
  boolean mayIndex(long place) {
    return indexes.length < MAX_INDEXES || ArgumentIndex.isArgument(place);
  }

  /** The index on a {@linkplain ArgumentIndex#inside place}, which is made if need be; or null. */
  @Nullable ArgumentIndex index(long place) {
    ArgumentIndex index = existingIndex(place);
    return index == null && mayIndex(place) ? built(place) : index;
  }

  /** Sessions that need the same index at once wait for the first of them to build it. */
  private synchronized ArgumentIndex built(long place) {
    ArgumentIndex index = existingIndex(place);
    if (index != null) {
      return index;
    }
    ArgumentIndex[] known = indexes;
    ArgumentIndex[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = new ArgumentIndex(place, this);
    indexes = more;
    return more[known.length];
  }
}
