package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;

/**
 * Choice points as a program sees them. It knows each by its stamp. If that one has been removed,
 * the stamp stands for the next older one. These methods need the Java stack to be unwound.
 */
public final class ChoicePoints {
  private ChoicePoints() {}

  /** The choice point for a stamp. */
  public static Choice find(Machine machine, long stamp) {
    if (stamp > machine.clock || stamp < machine.bottom().barrierOrData) {
      throw Errors.existence("choice", Int.of(stamp));
    }
    Choice choice = machine.choice;
    while (choice.stamp > stamp) {
      choice = choice.older;
    }
    return choice;
  }

  /** What a choice point is for, in the words of {@code prolog_choice_attribute/3}. */
  public static String typeOf(Choice choice) {
    if (choice.older == choice) {
      return "top";
    } else if (choice.site == Exceptions.MARK || choice.site == Cleanup.HANDLER) {
      return "catch";
    } else if (choice instanceof Enumeration) {
      return "foreign";
    }
    return choice.site.triesClauses() ? "clause" : "jump";
  }

  /**
   * Removes the alternatives that are newer than a stamp. A {@code catch/3} that is still running
   * needs its choice point, so the ones beneath that are only disabled.
   */
  public static void cutTo(Machine machine, long stamp, Frame continuation) {
    Choice target = find(machine, stamp);
    boolean passesCatch = false;
    for (Choice choice = machine.choice; choice != target; choice = choice.older) {
      if (choice.site.collectsAnswers()) {
        throw Errors.permission("cut", "choice", Int.of(stamp))
            .because("a cut cannot leave findall/3 or a tabled call");
      }
      passesCatch |= choice.site == Exceptions.MARK;
    }
    machine.cut(Math.max(target.stamp, passesCatch ? innermostCatch(continuation) : 0));
    for (Choice choice = machine.choice; choice != target; choice = choice.older) {
      choice.disabled |= choice.site != Cleanup.HANDLER;
    }
  }

  /**
   * Whether the goals that a clause has run have left no choice point. The one for the later
   * clauses of its predicate does not count.
   */
  public static boolean areAbsentIn(Machine machine, Frame clause) {
    for (Choice choice = machine.choice;
        choice.stamp > clause.barrierOrData && choice.older != choice;
        choice = choice.older) {
      if (!choice.disabled && !(choice.site.triesClauses() && choice.next == clause.next)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the call that a clause works for has other clauses still to try. */
  public static boolean hasOtherClauses(Machine machine, Frame clause) {
    for (Choice choice = machine.choice;
        choice.stamp > clause.barrierOrData && choice.older != choice;
        choice = choice.older) {
      if (!choice.disabled && choice.site.triesClauses() && choice.next == clause.next) {
        return true;
      }
    }
    return false;
  }

  private static long innermostCatch(Frame continuation) {
    Frame frame = continuation;
    while (!Exceptions.isCatcher(frame) && !(frame instanceof BottomFrame)) {
      frame = frame.next();
    }
    return frame.barrierOrData;
  }
}
