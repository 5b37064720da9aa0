package dev.hornbeam.builtin.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The latest value of each variable, and the clauses that those values may break.
 *
 * <p>The libraries put thousands of small questions to one theory, so a question should cost what
 * it changes, and not the size of the theory. A clause becomes a <i>suspect</i> when a phase turns
 * against it, and the solver decides only to repair a false suspect. When none is left, the phases
 * are a model.
 */
final class Phases {
  private final BitSet positive = new BitSet();
  private final List<Disjunction> suspects = new ArrayList<>();

  /** The tracked clauses, by each of their literals. */
  private final List<List<Disjunction>> occurrences = new ArrayList<>();

  /** How much of the trail the phases agree with. */
  private int followed;

  boolean holds(int literal) {
    int variable = Assignment.variableOf(literal);
    return positive.get(variable) == (literal == Assignment.positive(variable));
  }

  /** The literal of a variable that holds. */
  int literalOf(int variable) {
    return Assignment.positive(variable) + (positive.get(variable) ? 0 : 1);
  }

  /** Includes a clause in those that {@link #nextRepair} looks after. */
  void track(Disjunction clause) {
    for (int literal : clause.literals) {
      while (occurrences.size() <= literal) {
        occurrences.add(new ArrayList<>());
      }
      occurrences.get(literal).add(clause);
    }
    suspect(clause);
  }

  /** Takes over the values of the literals that have been assigned since the last time. */
  void follow(IntList trail) {
    for (; followed < trail.size(); followed++) {
      int literal = trail.get(followed);
      if (!holds(literal)) {
        positive.flip(Assignment.variableOf(literal));
        if (Assignment.not(literal) < occurrences.size()) {
          for (Disjunction weakened : occurrences.get(Assignment.not(literal))) {
            suspect(weakened);
          }
        }
      }
    }
  }

  /** Notes that the trail has been cut to this length. */
  void rewind(int length) {
    followed = Math.min(followed, length);
  }

  private void suspect(Disjunction clause) {
    if (!clause.suspect) {
      clause.suspect = true;
      suspects.add(clause);
    }
  }

  /** The most active open literal of a false suspect, or 0 if the phases are a model. */
  int nextRepair(Assignment assignment, Activity activity) {
    follow(assignment.trail);
    int best = 0;
    while (best == 0 && !suspects.isEmpty()) {
      Disjunction clause = suspects.remove(suspects.size() - 1);
      clause.suspect = false;
      double highest = -1;
      for (int literal : clause.literals) {
        if (holds(literal)) {
          best = 0;
          break;
        }
        if (assignment.isOpen(literal) && activity.of(Assignment.variableOf(literal)) > highest) {
          highest = activity.of(Assignment.variableOf(literal));
          best = literal;
        }
      }
    }
    return best;
  }
}
