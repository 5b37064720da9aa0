package dev.hornbeam.compiler;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Term;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the alternatives that need no choice point, as they bind nothing until they commit. */
final class Purity {
  private final Body body;
  private final boolean checksBindings;

  Purity(Body body, boolean checksBindings) {
    this.body = body;
    this.checksBindings = checksBindings;
  }

  /** Whether the head is a row of different variables. */
  boolean headAlwaysMatches() {
    BitSet seen = new BitSet();
    for (int i = 0; i < body.clause.owner().functor().arity; i++) {
      if (!Neck.isNew(body.clause.headArgument(i), seen)) {
        return false;
      }
    }
    return true;
  }

  /** Whether every path from a goal runs only tests, until it fails or cuts what came before. */
  boolean commitsAfterTests(Goal start) {
    BitSet reached = new BitSet();
    BitSet innerConditions = new BitSet();
    reached.set(start.number);
    for (int number = start.number; number >= 0; number = reached.previousSetBit(number - 1)) {
      Goal goal = body.goals.get(number);
      if (goal == body.exit || (goal instanceof Goal.Call call && !isTest(call))) {
        return false;
      }
      if (goal instanceof Goal.Branch branch && branch.slot != Goal.Branch.NONE) {
        innerConditions.set(branch.slot);
      }
      if (!(goal instanceof Goal.Cut cut)
          || (cut.slot != Goal.Cut.CLAUSE && innerConditions.get(cut.slot))) {
        for (Goal successor : goal.successors()) {
          reached.set(successor.number);
        }
      }
    }
    return true;
  }

  /** Whether a goal binds no variable that existed before it, and leaves no choice point. */
  boolean isTest(Goal.Call call) {
    Inline builtin = Inline.of(call.link.functor, checksBindings);
    if (builtin == Inline.IS) {
      return isNew(call.arguments[0], call);
    }
    if (builtin == Inline.UNIFY) {
      return assigns(call, 0) || assigns(call, 1);
    }
    return builtin != null && builtin.isTest();
  }

  private boolean assigns(Goal.Call call, int side) {
    return call.arguments[side] instanceof Slot slot
        && isNew(slot, call)
        && !TermCompiler.mentions(call.arguments[1 - side], slot.index);
  }

  private boolean isNew(Term stored, Goal goal) {
    return stored instanceof Slot slot
        && Arrays.binarySearch(body.compactSite(goal).slots(), slot.index) < 0;
  }
}
