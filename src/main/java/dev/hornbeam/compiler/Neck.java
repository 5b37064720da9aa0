package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.step.Guard;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * The way from the entry of a clause to a cut that at most a {@link Guard} comes before. If a call
 * is sure to get there, the later clauses need no choice point, and its bindings no trail.
 *
 * <p>The head is sure to match if each argument but one has its constant or functor already, and
 * that one has too or is unbound.
 */
final class Neck {
  private final Clause clause;
  private final @Nullable Guard guard;

  /** The arguments of the head that are not new variables. */
  private final BitSet demanding = new BitSet();

  /** Those of them that demand only a constant, or a functor around new variables. */
  private final BitSet flat = new BitSet();

  private Neck(Clause clause, @Nullable Guard guard) {
    this.clause = clause;
    this.guard = guard;
    BitSet seen = new BitSet();
    for (int i = 0; i < clause.owner().functor().arity; i++) {
      Term stored = clause.headArgument(i);
      demanding.set(i, !isNew(stored, seen));
      flat.set(i, stored instanceof Atom || stored instanceof Int || hasNewParts(stored, seen));
      Skeleton.addSlots(stored, seen);
    }
  }

  /** The neck of a clause, or null if a call can never be sure of it. */
  static @Nullable Neck of(Body body) {
    Guard guard = Guard.of(body.clause, body.clause.owner().functor().arity);
    Goal after = guard == null ? body.first : ((Goal.Call) body.first).next;
    if (!(after instanceof Goal.Cut cut) || cut.slot != Goal.Cut.CLAUSE) {
      return null;
    }
    Neck neck = new Neck(body.clause, guard);
    BitSet deep = (BitSet) neck.demanding.clone();
    deep.andNot(neck.flat);
    return deep.isEmpty() || deep.nextSetBit(0) == neck.output() ? neck : null;
  }

  /** Whether a stored term is a variable that has not been seen, as it is from now on. */
  static boolean isNew(Term stored, BitSet seen) {
    if (!(stored instanceof Slot slot) || seen.get(slot.index)) {
      return false;
    }
    seen.set(slot.index);
    return true;
  }

  private static boolean hasNewParts(Term stored, BitSet seen) {
    Functor functor = Skeleton.functorOf(stored);
    boolean all = functor != null;
    for (int i = 0; functor != null && all && i < functor.arity; i++) {
      all = isNew(Skeleton.argumentOf(stored, i), seen);
    }
    return all;
  }

  /** The argument that may be unbound. */
  private int output() {
    return demanding.length() - 1;
  }

  /** Falls through if the cut is sure, and jumps one way if the clause must fail, else another. */
  void emit(Assembler code, int[] arguments, Label refuted, Label unsure) {
    if (guard != null) {
      GuardCompiler.emit(code, guard, arguments, refuted, unsure);
    }
    Label sure = new Label();
    for (int i = demanding.nextSetBit(0); i >= 0; i = demanding.nextSetBit(i + 1)) {
      int live = arguments[i];
      code.dereference(live);
      if (i == output()) {
        code.load(live);
        code.type(INSTANCEOF, Var.class);
        code.jump(IFNE, sure);
      }
      if (flat.get(i)) {
        code.requireKey(
            live, Objects.requireNonNull(StoredClause.keyOf(clause.headArgument(i))), unsure);
      } else {
        code.jump(unsure);
      }
    }
    code.place(sure);
  }
}
