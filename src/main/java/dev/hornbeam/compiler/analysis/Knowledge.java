package dev.hornbeam.compiler.analysis;

import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.engine.store.Skeleton.Template;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the slots at one point of a clause.
 *
 * <p>A slot is <i>set</i> once it has a value. Until then it is <i>free</i>: it stands for a
 * variable that nothing outside the clause can see. Unifying a free slot with a term therefore
 * cannot fail, and can be <i>deferred</i> until the term is complete. That is how {@code Out =
 * [X|Xs]} waits for the call that computes {@code Xs}.
 */
final class Knowledge {
  private final BitSet set;
  private final @Nullable Term[] deferred;

  Knowledge(int slotCount) {
    this(new BitSet(), new Term[slotCount]);
  }

  private Knowledge(BitSet set, @Nullable Term[] deferred) {
    this.set = set;
    this.deferred = deferred;
  }

  Knowledge copy() {
    return new Knowledge((BitSet) set.clone(), deferred.clone());
  }

  /** A stored term in which each slot that is only another's alias is replaced by that one. */
  Term resolve(Term stored) {
    if (stored instanceof Slot slot && deferred[slot.index] instanceof Slot other) {
      return resolve(other);
    }
    if (stored instanceof Template) {
      Term[] parts = partsOf(stored);
      for (int i = 0; i < parts.length; i++) {
        parts[i] = resolve(parts[i]);
      }
      return new Template(Objects.requireNonNull(Skeleton.functorOf(stored)), parts);
    }
    return stored;
  }

  /** What a deferred slot stands for, or else the term itself. */
  Term expand(Term stored) {
    Term value = stored instanceof Slot slot ? deferred[slot.index] : null;
    return value == null ? stored : expand(value);
  }

  boolean isFree(Term stored) {
    return stored instanceof Slot slot && !set.get(slot.index) && deferred[slot.index] == null;
  }

  /** Whether a term mentions no free slot, directly or through deferred ones. */
  boolean isComplete(Term stored) {
    return freeSlots(stored).isEmpty();
  }

  /** The free slots that a term mentions, directly or through deferred ones. */
  List<Slot> freeSlots(Term stored) {
    List<Slot> found = new ArrayList<>();
    addFreeSlots(stored, new BitSet(), found);
    return found;
  }

  private void addFreeSlots(Term stored, BitSet seen, List<Slot> found) {
    if (stored instanceof Slot slot && !set.get(slot.index) && !seen.get(slot.index)) {
      seen.set(slot.index);
      Term value = deferred[slot.index];
      if (value == null) {
        found.add(slot);
      } else {
        addFreeSlots(value, seen, found);
      }
    }
    for (Term part : partsOf(stored)) {
      addFreeSlots(part, seen, found);
    }
  }

  /** Whether a term can be a pattern: no deferred slot in it is still incomplete. */
  boolean isPattern(Term stored) {
    if (stored instanceof Slot) {
      return isFree(stored) || isComplete(stored);
    }
    for (Term part : partsOf(stored)) {
      if (!isPattern(part)) {
        return false;
      }
    }
    return true;
  }

  void defer(Slot slot, Term value) {
    deferred[slot.index] = value;
  }

  /**
   * Adds the operations that build the deferred slots of a term. All of its slots are set from then
   * on, since the caller goes on to build or match it.
   */
  void settle(Term stored, List<Operation> operations) {
    for (Term part : partsOf(stored)) {
      settle(part, operations);
    }
    if (stored instanceof Slot slot) {
      Term value = deferred[slot.index];
      if (value != null) {
        settle(value, operations);
        operations.add(new Operation.Assign(slot.index, value));
        deferred[slot.index] = null;
      }
      set.set(slot.index);
    }
  }

  /** The arguments of a template. Any other term has none that mention a slot. */
  private static Term[] partsOf(Term stored) {
    Functor functor = stored instanceof Template ? Skeleton.functorOf(stored) : null;
    Term[] parts = new Term[functor == null ? 0 : functor.arity];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Skeleton.argumentOf(stored, i);
    }
    return parts;
  }
}
