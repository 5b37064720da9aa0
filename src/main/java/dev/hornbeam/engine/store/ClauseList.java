package dev.hornbeam.engine.store;

import org.jspecify.annotations.Nullable;

/**
 * Clauses in order, in an array with room at both ends. A place in the array is written once, and
 * erased clauses go only when a new array is made, so a running call can keep its array and bounds
 * as a snapshot.
 */
public class ClauseList {
  private static final StoredClause[] NONE = {};

  StoredClause[] clauses = NONE;
  int start;
  int end;

  private int erased;

  /** For an erased clause, a later place with only erased clauses before it, or 0. */
  private int @Nullable [] skips;

  /** A generation in which all the clauses that are skipped had been erased. */
  private long skipsAsOf;

  int size() {
    return end - start - erased;
  }

  public void add(StoredClause clause, boolean atFront) {
    if (atFront) {
      if (start == 0) {
        moveFrom(this, size() / 2 + 1, Math.min(clauses.length - end, size()));
      }
      clauses[--start] = clause;
    } else {
      if (end == clauses.length) {
        moveFrom(this, Math.min(start, size()), size() / 2 + 2);
      }
      clauses[end++] = clause;
    }
  }

  /** Accounts for a clause of this list that has just been marked as erased. */
  void noteErased(StoredClause clause) {
    if (++erased > size()) {
      compact();
    }
  }

  void compact() {
    if (erased > 0) {
      moveFrom(this, 0, size() / 2 + 1);
    }
  }

  /** The first place after an erased clause that a call of this generation sees, or the end. */
  int skipErased(int index, long generation) {
    int[] known = skipsAsOf <= generation ? skips : null;
    int next = index + 1;
    while (next < end && clauses[next].erasedAt <= generation) {
      next = known == null ? next + 1 : Math.max(Math.max(next + 1, known[next]), known[index]);
    }
    // Without the shortcut, a queue or a stack would cross its own erased clauses on every call.
    if (next - index > 4) {
      if (skips == null) {
        skips = new int[clauses.length];
      }
      skips[index] = Math.max(skips[index], next);
      skipsAsOf = Math.max(skipsAsOf, generation);
    }
    return next;
  }

  final void moveFrom(ClauseList source, int frontRoom, int backRoom) {
    StoredClause[] moved = new StoredClause[frontRoom + source.size() + backRoom];
    int next = frontRoom;
    for (int i = source.start; i < source.end; i++) {
      if (!source.clauses[i].isErased()) {
        moved[next++] = source.clauses[i];
      }
    }
    clauses = moved;
    start = frontRoom;
    end = next;
    erased = 0;
    skips = null;
  }
}
