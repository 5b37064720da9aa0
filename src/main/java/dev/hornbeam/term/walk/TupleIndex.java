package dev.hornbeam.term.walk;

import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import org.jspecify.annotations.Nullable;

/** A map from tuples to positions. A row of atomic terms is looked up without making its tuple. */
public final class TupleIndex {
  /** The position of a tuple that is not there. */
  public static final int ABSENT = -1;

  /** Open addressing, at most half full. Each key is the tokens of a tuple. */
  private Object[] @Nullable [] keys = new Object[2][];

  /** For each key, its hash and then its position. */
  private int[] entries = new int[4];

  private int size;

  /** An empty index. */
  public TupleIndex() {}

  /** The position of a tuple, or {@link #ABSENT}. */
  public int get(Tuple tuple) {
    int place = placeOf(tuple.tokens, tuple.hashCode());
    return keys[place] == null ? ABSENT : entries[2 * place + 1];
  }

  /** Whether the terms are all atomic, and their tuple is there. */
  public boolean hasAtomic(Term[] terms) {
    int hash = 0;
    for (Term reference : terms) {
      Term term = reference.deref();
      if (!term.isAtomic()) {
        return false;
      }
      hash = Tuple.mix(hash, term);
    }
    return keys[placeOf(terms, hash)] != null;
  }

  /** Gives a tuple a position, in place of any that it had. */
  public void put(Tuple tuple, int position) {
    int place = placeOf(tuple.tokens, tuple.hashCode());
    size += keys[place] == null ? 1 : 0;
    set(place, tuple.tokens, tuple.hashCode(), position);
    if (size * 2 > keys.length) {
      grow();
    }
  }

  private void set(int place, Object[] key, int hash, int position) {
    keys[place] = key;
    entries[2 * place] = hash;
    entries[2 * place + 1] = position;
  }

  private void grow() {
    Object[] @Nullable [] oldKeys = keys;
    int[] oldEntries = entries;
    keys = new Object[oldKeys.length * 2][];
    entries = new int[oldEntries.length * 2];
    for (int i = 0; i < oldKeys.length; i++) {
      Object[] key = oldKeys[i];
      if (key != null) {
        int place = oldEntries[2 * i] & (keys.length - 1);
        while (keys[place] != null) {
          place = (place + 1) & (keys.length - 1);
        }
        set(place, key, oldEntries[2 * i], oldEntries[2 * i + 1]);
      }
    }
  }

  private int placeOf(Object[] row, int hash) {
    int mask = keys.length - 1;
    for (int place = hash & mask; ; place = (place + 1) & mask) {
      Object[] key = keys[place];
      if (key == null || (entries[2 * place] == hash && matches(key, row))) {
        return place;
      }
    }
  }

  private static boolean matches(Object[] key, Object[] row) {
    if (key.length != row.length) {
      return false;
    }
    for (int i = 0; i < key.length; i++) {
      if (!Tuple.same(key[i], row[i] instanceof Var variable ? variable.deref() : row[i])) {
        return false;
      }
    }
    return true;
  }
}
