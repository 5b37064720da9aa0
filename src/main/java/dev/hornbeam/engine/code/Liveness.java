package dev.hornbeam.engine.code;

import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Term;
import java.util.BitSet;

/**
 * Which slots of a clause hold a value that is still needed, just before each goal: those that some
 * path to the goal mentions and some path from it uses. Any other variable is as good as new there.
 */
final class Liveness {
  private final BitSet[] needed;

  Liveness(Body body) {
    int count = body.goals.size();
    BitSet[] mentioned = new BitSet[count];
    BitSet[] used = new BitSet[count];
    needed = new BitSet[count];
    for (Goal goal : body.goals) {
      mentioned[goal.number] = mentionedBy(goal);
      BitSet later = (BitSet) mentioned[goal.number].clone();
      for (Goal successor : goal.successors()) {
        later.or(used[successor.number]);
      }
      used[goal.number] = later;
      needed[goal.number] = new BitSet();
    }
    for (int i = 0; i < body.clause.owner().functor().arity; i++) {
      Skeleton.addSlots(body.clause.headArgument(i), needed[body.first.number]);
    }
    // A goal that is never reached, such as one after fail/0, gives no variable a value.
    BitSet reached = new BitSet();
    reached.set(body.first.number);
    for (int number = body.first.number; number >= 0; number = reached.previousSetBit(number - 1)) {
      Goal goal = body.goals.get(number);
      needed[number].and(used[number]);
      for (Goal successor : goal.successors()) {
        reached.set(successor.number);
        needed[successor.number].or(needed[number]);
        needed[successor.number].or(mentioned[number]);
      }
    }
  }

  private static BitSet mentionedBy(Goal goal) {
    BitSet slots = new BitSet();
    if (goal instanceof Goal.Call call) {
      for (Term argument : call.arguments) {
        Skeleton.addSlots(argument, slots);
      }
    } else if (goal instanceof Goal.Cut cut && cut.slot != Goal.Cut.CLAUSE) {
      slots.set(cut.slot);
    } else if (goal instanceof Goal.Branch branch && branch.slot != Goal.Branch.NONE) {
      slots.set(branch.slot);
    }
    return slots;
  }

  /** The slots that a frame must hold to go on at this goal, in ascending order. */
  int[] needed(Goal goal) {
    BitSet slots = needed[goal.number];
    int[] numbers = new int[slots.cardinality()];
    for (int i = 0, slot = -1; i < numbers.length; i++) {
      slot = slots.nextSetBit(slot + 1);
      numbers[i] = slot;
    }
    return numbers;
  }
}
