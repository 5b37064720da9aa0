package dev.hornbeam.builtin.chr;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of one relation's constraints, on some parts of their arguments. Keys that collide
 * share a bucket, since a rule compares the arguments anyway. A key may hold variables: {@link
 * Store#refresh} moves a constraint when one of them is bound. A table has a fixed size, and its
 * relation replaces it by a larger one.
 */
final class Index {
  private final int number;

  /** For each part of the key, the positions of the arguments that lead to it from an entry. */
  private final int[][] paths;

  private final long born;
  private final @Nullable Bucket[] buckets;
  private final int shift;

  /** An empty table, whose size is a power of two. */
  Index(int number, int[][] paths, int size, long born) {
    this.number = number;
    this.paths = paths;
    this.born = born;
    buckets = new Bucket[size];
    shift = Integer.numberOfLeadingZeros(size) + 1;
  }

  /** A table of another size, with these constraints, which are given oldest first. */
  Index resized(Machine machine, int size, List<Suspension> suspensions) {
    Index larger = new Index(number, paths, size, machine.clock);
    for (Suspension suspension : suspensions) {
      larger.bucket(suspension.hashes[number]).addNewest(machine, suspension);
    }
    return larger;
  }

  /**
   * The hash of an entry's key. If the entry lacks a part that a path names, any hash will do,
   * since no rule finds such a constraint by this index.
   */
  int hashOf(Compound entry) {
    int hash = 0;
    for (int[] path : paths) {
      Term part = entry.arg(path[0]);
      for (int i = 1; i < path.length && part instanceof Compound compound; i++) {
        part = path[i] <= compound.arity() ? compound.arg(path[i] - 1) : Atom.NIL;
      }
      hash = KeyHash.extended(hash, part);
    }
    return hash;
  }

  /** The entries that may have a key. A key of several parts is a compound of them. */
  Term candidates(Term key) {
    int hash = 0;
    for (int i = 0; i < paths.length; i++) {
      hash = KeyHash.extended(hash, paths.length == 1 ? key : ((Compound) key).arg(i));
    }
    Bucket bucket = buckets[hash >>> shift];
    return bucket == null ? Atom.NIL : bucket.entries();
  }

  /** An empty bucket is as good as none, so making one need not be undone. */
  Bucket bucket(int hash) {
    int slot = hash >>> shift;
    Bucket bucket = buckets[slot];
    if (bucket == null) {
      bucket = new Slot();
      buckets[slot] = bucket;
    }
    return bucket;
  }

  private final class Slot extends Bucket {
    Slot() {
      super(born);
    }

    @Override
    boolean holds(Suspension suspension) {
      return buckets[suspension.hashes[number] >>> shift] == this;
    }
  }
}
