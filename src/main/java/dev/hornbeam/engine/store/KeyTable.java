package dev.hornbeam.engine.store;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table from {@linkplain StoredClause#keyOf keys} to buckets. Beside a {@code HashMap}, it
 * saves an object for each entry, and the virtual calls for the usual kinds of key.
 */
final class KeyTable {
  private static final int GOLDEN = 0x9E3779B9;

  /** Each key, and after it its bucket. A collision goes to the next free place. */
  private @Nullable Object[] entries = new Object[16];

  private int size;

  int size() {
    return size;
  }

  @Nullable Object get(Object key) {
    return entries[placeOf(key) + 1];
  }

  void put(Object key, Object bucket) {
    int place = placeOf(key);
    entries[place + 1] = bucket;
    if (entries[place] == null) {
      entries[place] = key;
      if (4 * ++size > entries.length) {
        resize(2 * entries.length);
      }
    }
  }

  /** Removes a key that is there, and closes the gap in the keys that collided with it. */
  void remove(Object key) {
    int mask = entries.length - 1;
    int gap = placeOf(key);
    for (int next = (gap + 2) & mask; ; next = (next + 2) & mask) {
      Object other = entries[next];
      if (other == null) {
        break;
      }
      if (((next - home(other)) & mask) >= ((next - gap) & mask)) {
        entries[gap] = other;
        entries[gap + 1] = entries[next + 1];
        gap = next;
      }
    }
    entries[gap] = null;
    entries[gap + 1] = null;
    if (32L * --size < entries.length && size > 0) {
      resize(entries.length / 2);
    }
  }

  /** The keys, in a new list. */
  List<Object> keys() {
    List<Object> keys = new ArrayList<>(size);
    for (int i = 0; i < entries.length; i += 2) {
      if (entries[i] != null) {
        keys.add(entries[i]);
      }
    }
    return keys;
  }

  private void resize(int length) {
    @Nullable Object[] old = entries;
    entries = new Object[length];
    for (int i = 0; i < old.length; i += 2) {
      Object key = old[i];
      if (key != null) {
        int place = placeOf(key);
        entries[place] = key;
        entries[place + 1] = old[i + 1];
      }
    }
  }

  /** Where a key is, or would go. */
  private int placeOf(Object key) {
    boolean unique = key instanceof Atom || key instanceof Functor;
    for (int place = home(key); ; place = (place + 2) & (entries.length - 1)) {
      Object other = entries[place];
      if (other == key || other == null || (!unique && areEqual(key, other))) {
        return place;
      }
    }
  }

  private static boolean areEqual(Object key, Object other) {
    return key instanceof Int integer ? integer.equals(other) : key.equals(other);
  }

  private int home(Object key) {
    int hash;
    if (key instanceof Int integer) {
      // Two numbers that are packed into one must not cancel out, as they do in Long.hashCode.
      hash = (int) integer.value + (int) (integer.value >>> Integer.SIZE) * GOLDEN;
    } else if (key instanceof Atom atom) {
      hash = atom.hashCode();
    } else {
      hash = key instanceof Functor functor ? functor.hashCode() : key.hashCode();
    }
    return ((hash * GOLDEN) >>> Integer.numberOfLeadingZeros(entries.length - 1)) & -2;
  }
}
