package dev.hornbeam.builtin.solver;

import java.util.BitSet;
import java.util.Objects;

/** Traces a false clause back to its causes: a clause to learn, or the assumptions to blame. */
final class Conflicts {
  /**
   * How far back to look for a literal's causes, to show that a learnt clause can do without it.
   */
  private static final int MAX_DEPTH = 20;

  private final Assignment assignment;
  private final Activity activity;

  /** For each variable, the mark of the last analysis that met it. */
  private int[] marks = {};

  /** The mark of this analysis. The next number marks a variable that the others do not imply. */
  private int mark;

  Conflicts(Assignment assignment, Activity activity) {
    this.assignment = assignment;
    this.activity = activity;
  }

  /**
   * The clause of the first unique implication point. Its first literal is the only one of the
   * current level, and its second has the next highest level.
   */
  Disjunction learn(Disjunction conflict) {
    begin();
    IntList found = new IntList();
    found.add(0);
    int open = 0;
    int place = assignment.trail.size();
    for (Disjunction clause = conflict; ; ) {
      for (int literal : clause.literals) {
        if (meets(literal)) {
          activity.bump(Assignment.variableOf(literal));
          if (assignment.levelOf(literal) == assignment.level()) {
            open++;
          } else {
            found.add(literal);
          }
        }
      }
      int latest;
      do {
        latest = assignment.trail.get(--place);
      } while (marks[Assignment.variableOf(latest)] != mark);
      if (--open == 0) {
        found.set(0, Assignment.not(latest));
        activity.decay();
        return shortened(found);
      }
      clause = Objects.requireNonNull(assignment.reasonOf(latest));
    }
  }

  private Disjunction shortened(IntList found) {
    int kept = 1;
    BitSet levels = new BitSet();
    for (int i = 1; i < found.size(); i++) {
      int literal = found.get(i);
      if (!isImplied(literal, MAX_DEPTH)) {
        levels.set(assignment.levelOf(literal));
        found.set(kept, literal);
        if (assignment.levelOf(literal) > assignment.levelOf(found.get(1))) {
          found.set(kept, found.get(1));
          found.set(1, literal);
        }
        kept++;
      }
    }
    found.truncate(kept);
    Disjunction clause = new Disjunction(found.toArray());
    clause.glue = levels.cardinality() + 1;
    return clause;
  }

  /** Whether the other literals that this analysis has met force this one. */
  private boolean isImplied(int literal, int depth) {
    Disjunction reason = assignment.reasonOf(literal);
    if (reason == null || depth == 0) {
      return false;
    }
    for (int cause : reason.literals) {
      int variable = Assignment.variableOf(cause);
      if (variable != Assignment.variableOf(literal)
          && marks[variable] != mark
          && assignment.levelOf(cause) > 0) {
        boolean implied = marks[variable] != mark + 1 && isImplied(cause, depth - 1);
        marks[variable] = implied ? mark : mark + 1;
        if (!implied) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds the chosen literals that made these literals false. */
  void addCauses(int[] literals, IntList causes) {
    begin();
    IntList pending = new IntList();
    for (int[] next = literals; next != null; ) {
      for (int i = next.length - 1; i >= 0; i--) {
        pending.add(next[i]);
      }
      next = null;
      while (next == null && pending.size() > 0) {
        int literal = pending.removeLast();
        if (meets(literal)) {
          Disjunction reason = assignment.reasonOf(literal);
          if (reason == null) {
            causes.add(Assignment.not(literal));
          } else {
            next = reason.literals;
          }
        }
      }
    }
  }

  private void begin() {
    if (marks.length <= assignment.variables() || mark > Integer.MAX_VALUE - 4) {
      marks = new int[2 * assignment.variables() + 1];
      mark = 0;
    }
    mark += 2;
  }

  /**
   * Marks a literal's variable. Says whether it is new to this analysis, and not settled for good.
   */
  private boolean meets(int literal) {
    int variable = Assignment.variableOf(literal);
    if (marks[variable] == mark || assignment.levelOf(literal) == 0) {
      return false;
    }
    marks[variable] = mark;
    return true;
  }
}
