package dev.hornbeam.engine.store;

/**
 * Ways past the runs of erased clauses in one array. Each entry says in one word where a run ends,
 * and in which generation it had been erased, so threads may read and write them without a lock.
 */
final class Shortcuts {
  final StoredClause[] clauses;

  /** The entries hold their generations as offsets from this one. */
  private final long origin;

  private final long[] entries;

  Shortcuts(StoredClause[] clauses, long generation) {
    this.clauses = clauses;
    origin = generation;
    entries = new long[clauses.length];
  }

  /** A place after an erased clause, before which a call of this generation sees nothing more. */
  int after(int index, long generation) {
    long entry = entries[index];
    return entry != 0 && origin + (entry >>> Integer.SIZE) <= generation ? (int) entry : index + 1;
  }

  boolean canRecord(long generation) {
    return generation - origin <= Integer.MAX_VALUE;
  }

  void record(int index, int next, long generation) {
    if (generation >= origin && next > (int) entries[index]) {
      entries[index] = (generation - origin) << Integer.SIZE | next;
    }
  }
}
