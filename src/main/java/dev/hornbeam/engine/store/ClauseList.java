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

  private @Nullable Shortcuts shortcuts;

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

  /** The first clause that is not erased. There must be one. */
  StoredClause firstLive() {
    int first = start;
    while (clauses[first].isErased()) {
      first++;
    }
    return clauses[first];
  }

  void compact() {
    if (erased > 0) {
      moveFrom(this, 0, size() / 2 + 1);
    }
  }

  /**
   * The first place after an erased clause that a cursor sees, or its end. The array and the end
   * are the cursor's, since another thread may be changing this list's.
   */
  int skipErased(StoredClause[] array, int index, int limit, long generation) {
    Shortcuts known = shortcuts;
    if (known != null && known.clauses != array) {
      known = null;
    }
    int next = index + 1;
    while (next < limit && array[next].erasedAt <= generation) {
      next =
          known == null
              ? next + 1
              : Math.max(known.after(next, generation), known.after(index, generation));
    }
    // Without the shortcut, a queue or a stack would cross its own erased clauses on every call.
    if (next - index > 4 && array == clauses) {
      if (known == null || !known.canRecord(generation)) {
        known = new Shortcuts(array, generation);
        shortcuts = known;
      }
      known.record(index, next, generation);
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
    shortcuts = null;
  }
}
