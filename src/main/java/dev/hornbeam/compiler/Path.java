package dev.hornbeam.compiler;

import java.util.Arrays;
import java.util.BitSet;
import org.objectweb.asm.Label;

/**
 * What the compiler knows at one point of a clause: its scope, and where each slot's value is.
 *
 * <p>A slot has one home among the locals, which is written once on any path. A dereferenced value
 * goes to another local, since an alternative that runs after backtracking needs the original.
 */
final class Path {
  private static final int NOWHERE = -1;

  Scope scope;

  /** Shared by all paths through the clause. */
  private final int[] homes;

  private final int[] places;
  private final BitSet bound;

  Path(int slotCount, Scope scope) {
    this(new int[slotCount], new int[slotCount], new BitSet(), scope);
    Arrays.fill(homes, NOWHERE);
    Arrays.fill(places, NOWHERE);
  }

  private Path(int[] homes, int[] places, BitSet bound, Scope scope) {
    this.homes = homes;
    this.places = places;
    this.bound = bound;
    this.scope = scope;
  }

  Path copy() {
    return new Path(homes, places.clone(), (BitSet) bound.clone(), scope);
  }

  /** What holds on every path to a goal that needs these slots. */
  Path joined(int[] needed) {
    Path joined = new Path(homes, new int[places.length], new BitSet(), scope);
    Arrays.fill(joined.places, NOWHERE);
    for (int slot : needed) {
      joined.places[slot] = homes[slot];
    }
    return joined;
  }

  Label failed() {
    return scope.failed;
  }

  /** Whether the slot has a value. Until then, its variable need not exist. */
  boolean isSet(int slot) {
    return places[slot] != NOWHERE;
  }

  /** The local that holds the value of a slot that is set. */
  int place(int slot) {
    return places[slot];
  }

  /** Whether the {@linkplain #place place} of a slot is known to hold no variable. */
  boolean isBound(int slot) {
    return bound.get(slot);
  }

  void markBound(int slot) {
    bound.set(slot);
  }

  /** Makes a local that keeps its value the home of a slot. Only for the start of a clause. */
  void adopt(int slot, int local) {
    homes[slot] = local;
    places[slot] = local;
  }

  /** Moves the term on the stack to the home of a slot that is not set. */
  void set(int slot, Assembler code) {
    if (homes[slot] == NOWHERE) {
      homes[slot] = code.newLocal();
    }
    places[slot] = homes[slot];
    code.store(homes[slot]);
  }

  /** The long local for the barrier of a condition, which the caller fills. */
  int setBarrier(int slot, Assembler code) {
    if (homes[slot] == NOWHERE) {
      homes[slot] = code.newLongLocal();
    }
    places[slot] = homes[slot];
    return homes[slot];
  }

  /** Notes that a local holds the slot's value with some bindings followed. */
  void refine(int slot, int local) {
    places[slot] = local;
  }
}
