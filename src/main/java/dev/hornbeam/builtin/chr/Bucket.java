package dev.hornbeam.builtin.chr;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Undo;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Some constraints, as a Prolog list of their {@linkplain Suspension#entry entries}, newest first.
 *
 * <p>The cells of the list never change, so a rule can go on walking it while its body changes the
 * store. A constraint that leaves is therefore taken out only if it is near the front. Otherwise it
 * stays as a stale entry, which rules pass over, until half of the entries are stale.
 */
class Bucket {
  private static final int NEAR = 8;

  private final long born;
  private Term entries = Atom.NIL;
  private int size;
  private int stale;

  /** The choice point whose old contents are on the trail, so that more changes need no entry. */
  private long savedFor = -1;

  /** An empty bucket. Only choice points that are newer than {@code born} need its changes. */
  Bucket(long born) {
    this.born = born;
  }

  final Term entries() {
    return entries;
  }

  /** The number of entries that are not known to be stale. */
  final int count() {
    return size - stale;
  }

  /** Whether an entry for a constraint that is still in the store belongs here. */
  boolean holds(Suspension suspension) {
    return true;
  }

  final void addNewest(Machine machine, Suspension suspension) {
    save(machine);
    entries = new Cons(suspension.entry, entries);
    size++;
  }

  /** Adds a constraint behind those near the front that are newer. */
  final void addByAge(Machine machine, Suspension suspension) {
    save(machine);
    entries = inserted(entries, suspension, NEAR);
    size++;
  }

  private static Term inserted(Term list, Suspension suspension, int reach) {
    if (reach > 0 && list instanceof Cons cell) {
      Suspension first = Suspension.of(cell.head);
      if (first == null || first.id > suspension.id) {
        return new Cons(cell.head, inserted(cell.tail, suspension, reach - 1));
      }
    }
    return new Cons(suspension.entry, list);
  }

  /** Notes that a constraint has been removed from the store, or belongs elsewhere now. */
  final void remove(Machine machine, Suspension suspension) {
    save(machine);
    Term rest = without(entries, suspension.entry, NEAR);
    if (rest == null) {
      stale++;
    } else {
      for (size--; rest instanceof Cons cell && Suspension.of(cell.head) == null; size--, stale--) {
        rest = cell.tail;
      }
      entries = rest;
    }
    if (2 * stale > size) {
      purge(machine);
    }
  }

  private static @Nullable Term without(Term list, Compound entry, int reach) {
    if (reach == 0 || !(list instanceof Cons cell)) {
      return null;
    }
    if (cell.head == entry) {
      return cell.tail;
    }
    Term rest = without(cell.tail, entry, reach - 1);
    return rest == null ? null : new Cons(cell.head, rest);
  }

  /** Drops the stale entries. */
  final void purge(Machine machine) {
    save(machine);
    Cons start = new Cons(Atom.NIL, Atom.NIL);
    Cons last = start;
    size = 0;
    stale = 0;
    for (Term rest = entries; rest instanceof Cons cell; rest = cell.tail) {
      Suspension suspension = Suspension.of(cell.head);
      if (suspension != null && holds(suspension)) {
        Cons kept = new Cons(cell.head, Atom.NIL);
        last.tail = kept;
        last = kept;
        size++;
      }
    }
    entries = start.tail;
  }

  private void save(Machine machine) {
    if (born < machine.newest && savedFor != machine.newest) {
      machine.trail(new Saved(this));
      savedFor = machine.newest;
    }
  }

  private static final class Saved extends Undo {
    private final Bucket bucket;
    private final Term entries;
    private final int size;
    private final int stale;

    Saved(Bucket bucket) {
      this.bucket = bucket;
      entries = bucket.entries;
      size = bucket.size;
      stale = bucket.stale;
    }

    @Override
    protected void undo() {
      bucket.entries = entries;
      bucket.size = size;
      bucket.stale = stale;
      bucket.savedFor = -1;
    }

    @Override
    protected boolean matters(long stamp) {
      return bucket.born < stamp;
    }

    @Override
    protected Term oldValue() {
      return entries;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Saved saved && bucket == saved.bucket;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(bucket);
    }
  }
}
