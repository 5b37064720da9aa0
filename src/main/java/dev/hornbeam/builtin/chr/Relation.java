package dev.hornbeam.builtin.chr;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The stored constraints of one name and arity, with their indexes. */
final class Relation {
  static final Functor DESCRIPTION = Functor.of("relation", 8);

  private static final int FIRST_SIZE = 16;
  private static final int GROWTH = 4;

  /**
   * The most constraints per bucket. A table gets that full only if backtracking keeps undoing its
   * growth.
   */
  private static final int MAX_LOAD = 8;

  private static final int[] NO_HASHES = {};

  final Atom module;
  final Atom name;
  final Functor entryFunctor;

  /** The place of the constraint's declaration among those of its file. */
  final long rank;

  /** The predicate that tries the rules again for an entry. */
  final Atom waker;

  /** The positions of the arguments in which a binding may let a rule apply. */
  final int[] watched;

  final Bucket all;
  private final long born;
  private Tables tables;

  /**
   * An empty relation, from {@code relation(Key, Module, Name, Arity, Rank, Waker, Watched,
   * Indexes)}. Each index is a list of paths.
   */
  Relation(Compound description, long born) {
    this.born = born;
    module = Require.atom(description.arg(1));
    name = Require.atom(description.arg(2));
    entryFunctor = Functor.of("s", Require.arity(description.arg(3)) + 1);
    rank = Require.integer(description.arg(4));
    waker = Require.atom(description.arg(5));
    watched = positions(description.arg(6));
    all = new Bucket(born);
    Term[] keys = Lists.toArray(description.arg(7));
    Index[] indexes = new Index[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int[][] paths = Lists.items(keys[i]).stream().map(Relation::positions).toArray(int[][]::new);
      indexes[i] = new Index(i, paths, FIRST_SIZE, born);
    }
    tables = new Tables(indexes, FIRST_SIZE);
  }

  private static int[] positions(Term list) {
    return Lists.items(list).stream().mapToInt(Require::arity).toArray();
  }

  /** The entries that may have a key in the index with this number. */
  Term candidates(Term number, Term key) {
    long position = Require.natural(number);
    if (position >= tables.indexes.length) {
      throw Errors.existence("index", number);
    }
    return tables.indexes[(int) position].candidates(key);
  }

  int[] hashes(Compound entry) {
    Index[] indexes = tables.indexes;
    int[] hashes = indexes.length == 0 ? NO_HASHES : new int[indexes.length];
    for (int i = 0; i < indexes.length; i++) {
      hashes[i] = indexes[i].hashOf(entry);
    }
    return hashes;
  }

  void add(Machine machine, Suspension suspension) {
    if (all.count() >= tables.capacity && tables.indexes.length > 0) {
      grow(machine);
    }
    all.addNewest(machine, suspension);
    Index[] indexes = tables.indexes;
    for (int i = 0; i < indexes.length; i++) {
      indexes[i].bucket(suspension.hashes[i]).addNewest(machine, suspension);
    }
  }

  void remove(Machine machine, Suspension suspension) {
    suspension.kill(machine);
    all.remove(machine, suspension);
    Index[] indexes = tables.indexes;
    for (int i = 0; i < indexes.length; i++) {
      indexes[i].bucket(suspension.hashes[i]).remove(machine, suspension);
    }
  }

  /** Moves a constraint to the buckets that its arguments call for now. */
  void rehash(Machine machine, Suspension suspension) {
    int[] old = suspension.hashes;
    int[] hashes = hashes(suspension.entry);
    if (Arrays.equals(old, hashes)) {
      return;
    }
    suspension.hashes = hashes;
    UndoAction.record(machine, suspension.id, () -> suspension.hashes = old);
    for (int i = 0; i < hashes.length; i++) {
      Bucket from = tables.indexes[i].bucket(old[i]);
      Bucket to = tables.indexes[i].bucket(hashes[i]);
      if (from != to) {
        from.remove(machine, suspension);
        to.addByAge(machine, suspension);
      }
    }
  }

  /** The constraints, newest first. */
  List<Suspension> suspensions() {
    List<Suspension> found = new ArrayList<>(all.count());
    for (Term rest = all.entries(); rest instanceof Cons cell; rest = cell.tail) {
      Suspension suspension = Suspension.of(cell.head);
      if (suspension != null) {
        found.add(suspension);
      }
    }
    return found;
  }

  private void grow(Machine machine) {
    Tables old = tables;
    List<Suspension> oldestFirst = suspensions();
    Collections.reverse(oldestFirst);
    int size = Integer.highestOneBit(old.capacity) * GROWTH;
    Index[] indexes = new Index[old.indexes.length];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = old.indexes[i].resized(machine, size, oldestFirst);
    }
    tables = new Tables(indexes, size);
    UndoAction.record(machine, born, () -> tables = old);
    // A search that keeps going back to the old tables must not have them grown at every step.
    old.capacity = Math.min(2 * old.capacity, MAX_LOAD * old.size);
  }

  private static final class Tables {
    final Index[] indexes;
    final int size;
    int capacity;

    Tables(Index[] indexes, int size) {
      this.indexes = indexes;
      this.size = size;
      capacity = size;
    }
  }
}
