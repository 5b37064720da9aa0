package dev.hornbeam.engine.step;

import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.BitSet;

/**
 * Turns the skeletons on one path through a clause into operands, in the order in which they run.
 */
public final class OperandDecoder {
  /** A deeper part stays a skeleton, so that operands do not nest without a bound. */
  private static final int MAX_DEPTH = 100;

  /** The place of a variable whose value is not kept. */
  public static final int NOWHERE = -1;

  private final int[] places;
  private final BitSet seen;

  /** For the start of a clause, given the place in the environment of each of its variables. */
  public OperandDecoder(int[] places) {
    this(places, new BitSet());
  }

  private OperandDecoder(int[] places, BitSet seen) {
    this.places = places;
    this.seen = seen;
  }

  /** A decoder for another path from this point. */
  public OperandDecoder copy() {
    return new OperandDecoder(places, (BitSet) seen.clone());
  }

  /** The variables that have a value at this point. */
  public BitSet seen() {
    return seen;
  }

  /** Whether a stored term is a variable that has no value yet. */
  public boolean isNew(Term stored) {
    return stored instanceof Skeleton.Slot slot && !seen.get(slot.index);
  }

  int placeOf(Skeleton.Slot slot) {
    return places[slot.index];
  }

  /** The operand for the next occurrence of a variable. */
  public Operand variable(int slot) {
    if (places[slot] == NOWHERE) {
      return Operand.UNUSED;
    }
    boolean isNew = !seen.get(slot);
    seen.set(slot);
    return Operand.variable(places[slot], isNew);
  }

  /** The operand for the next occurrence of a term. */
  public Operand decode(Term stored) {
    return decode(stored, MAX_DEPTH);
  }

  Operand[] decodeEach(Term[] stored) {
    Operand[] operands = new Operand[stored.length];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = decode(stored[i]);
    }
    return operands;
  }

  private Operand decode(Term stored, int depth) {
    if (stored instanceof Skeleton.Slot slot) {
      return variable(slot.index);
    }
    if (!(stored instanceof Skeleton)) {
      return Operand.constant(stored);
    }
    Functor functor = Skeleton.functorOf(stored);
    if (functor == null || depth == 0) {
      return undecoded(stored);
    }
    Operand[] parts = new Operand[functor.arity];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = decode(Skeleton.argumentOf(stored, i), depth - 1);
    }
    return Operand.compound(functor, parts);
  }

  private Operand undecoded(Term stored) {
    BitSet mentioned = new BitSet();
    Skeleton.addSlots(stored, mentioned);
    int[] slots = new int[mentioned.cardinality()];
    Operand[] variables = new Operand[slots.length];
    for (int i = 0, slot = -1; i < slots.length; i++) {
      slot = mentioned.nextSetBit(slot + 1);
      slots[i] = slot;
      variables[i] = variable(slot);
    }
    return Operand.undecoded(stored, slots, variables);
  }
}
