package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.Arrays;
import java.util.List;

/**
 * Lets a predicate that builds a list as it loops, as {@code append/3} does, fill the tails in
 * place.
 *
 * <p>Each turn of such a loop binds the tail variable of the last turn's cell to a new cell. If no
 * choice point is newer than that variable, the binding is never undone, so the new cell can also
 * take the variable's place. Whoever reads the list then follows no variables, and the collector
 * copies none. The last cell is called the <i>hole</i> of its argument, and is kept in a local. The
 * variable must still be bound, since the loop may be reading the same list, as in a queue.
 */
final class ListTails {
  static final int NONE = -1;

  private final Predicate predicate;

  /** For each argument, the local with its hole. */
  private final int[] holes;

  /** Emits the start of a method, at which no argument has a hole. */
  ListTails(Assembler code, Predicate predicate, List<Body> clauses, boolean enabled) {
    this.predicate = predicate;
    holes = new int[predicate.functor().arity];
    Arrays.fill(holes, NONE);
    for (int i = 0; enabled && i < holes.length; i++) {
      for (Body body : clauses) {
        if (holes[i] == NONE && addsCell(body, i)) {
          code.op(ACONST_NULL);
          holes[i] = code.storeNew();
        }
      }
    }
  }

  /** The local with the hole of an argument, if this clause may fill it; or else {@link #NONE}. */
  int holeFor(Body body, int argument) {
    return addsCell(body, argument) ? holes[argument] : NONE;
  }

  /**
   * Whether an argument of the head is a list cell whose tail is that argument of the next turn.
   */
  private boolean addsCell(Body body, int argument) {
    Term stored = body.clause.headArgument(argument);
    if (Skeleton.functorOf(stored) != Functor.LIST
        || !(Skeleton.argumentOf(stored, 1) instanceof Skeleton.Slot tail)) {
      return false;
    }
    for (Goal goal : body.goals) {
      if (goal instanceof Goal.Call call
          && call.next == body.exit
          && call.link.functor == predicate.functor()
          && call.arguments[argument] == tail) {
        return true;
      }
    }
    return false;
  }
}
