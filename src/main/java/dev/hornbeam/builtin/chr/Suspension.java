package dev.hornbeam.builtin.chr;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One constraint in the store. */
final class Suspension extends Handle {
  private static final int BYTES = 96;
  private static final int FIRING_BYTES = 96;

  final Relation relation;

  /** When the constraint was stored, on the machine's clock. */
  final long id;

  /**
   * What compiled rules match: {@code s(Suspension, Argument1, ...)}. While the constraint is
   * removed the first argument is {@code []}, so a rule tests for that without a call.
   */
  final Compound entry;

  /** The hash under which each index of the relation has this constraint. */
  int[] hashes;

  /**
   * The propagation history. A firing is kept by the newest of its constraints, and is forgotten
   * with it.
   */
  private @Nullable Set<Firing> history;

  Suspension(Relation relation, long id, Term constraint) {
    this.relation = relation;
    this.id = id;
    Term[] arguments = new Term[relation.entryFunctor.arity];
    arguments[0] = this;
    for (int i = 1; i < arguments.length; i++) {
      arguments[i] = ((Compound) constraint).arg(i - 1);
    }
    entry = Compound.of(relation.entryFunctor, arguments);
    hashes = relation.hashes(entry);
  }

  /** The constraint of an entry, or null if it has been removed. */
  static @Nullable Suspension of(Term entry) {
    return ((Compound) entry).rawArg(0) instanceof Suspension suspension ? suspension : null;
  }

  boolean isAlive() {
    return entry.rawArg(0) == this;
  }

  void kill(Machine machine) {
    entry.setArg(0, Atom.NIL);
    UndoAction.record(machine, id, () -> entry.setArg(0, this));
  }

  /** The constraint, as the program wrote it. */
  Term constraint() {
    Term[] arguments = entry.arguments();
    return arguments.length == 1
        ? relation.name
        : Compound.of(relation.name.text(), Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  /** Records a firing, which is a rule's number and then its constraints' ids, if it is new. */
  boolean firesFirst(Machine machine, long[] key) {
    Set<Firing> firings = history != null ? history : new HashSet<>(2);
    history = firings;
    Firing firing = new Firing(key);
    if (!firings.add(firing)) {
      return false;
    }
    UndoAction.record(machine, id, () -> firings.remove(firing));
    return true;
  }

  @Override
  public String kind() {
    return "chr_suspension";
  }

  @Override
  public long serial() {
    return id;
  }

  @Override
  public long bytes() {
    return BYTES + (history == null ? 0 : (long) FIRING_BYTES * history.size());
  }

  private static final class Firing {
    private final long[] key;

    Firing(long[] key) {
      this.key = key;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Firing firing && Arrays.equals(key, firing.key);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(key);
    }
  }
}
