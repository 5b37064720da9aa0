package dev.hornbeam.builtin.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The literals that are true so far, in order, and unit propagation by two watched literals. */
final class Assignment {
  private static final byte TRUE = 1;
  private static final byte FALSE = -1;

  final IntList trail = new IntList();

  /** For each level, the length of the trail when it began. */
  final IntList levelStarts = new IntList();

  private final List<Watches> watches = new ArrayList<>(List.of(new Watches(), new Watches()));
  private byte[] values = new byte[32];
  private int[] levels = new int[16];
  private @Nullable Disjunction[] reasons = new Disjunction[16];
  private int variables;

  /** How much of the trail has been propagated. */
  private int propagated;

  static int positive(int variable) {
    return 2 * variable;
  }

  static int variableOf(int literal) {
    return literal >> 1;
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  int variables() {
    return variables;
  }

  int newVariable() {
    if (++variables == levels.length) {
      values = Arrays.copyOf(values, 4 * variables);
      levels = Arrays.copyOf(levels, 2 * variables);
      reasons = Arrays.copyOf(reasons, 2 * variables);
    }
    watches.add(new Watches());
    watches.add(new Watches());
    return variables;
  }

  boolean isTrue(int literal) {
    return values[literal] == TRUE;
  }

  boolean isFalse(int literal) {
    return values[literal] == FALSE;
  }

  boolean isOpen(int literal) {
    return values[literal] == 0;
  }

  int level() {
    return levelStarts.size();
  }

  int levelOf(int literal) {
    return levels[variableOf(literal)];
  }

  /** The clause that forced an assigned literal's variable, or null if it was chosen. */
  @Nullable Disjunction reasonOf(int literal) {
    return reasons[variableOf(literal)];
  }

  void beginLevel() {
    levelStarts.add(trail.size());
  }

  void assign(int literal, @Nullable Disjunction reason) {
    values[literal] = TRUE;
    values[not(literal)] = FALSE;
    levels[variableOf(literal)] = level();
    reasons[variableOf(literal)] = reason;
    trail.add(literal);
  }

  /** Takes back what was assigned above a level that is lower than the current one. */
  void cancel(int level) {
    int kept = levelStarts.get(level);
    while (trail.size() > kept) {
      int literal = trail.removeLast();
      values[literal] = 0;
      values[not(literal)] = 0;
    }
    levelStarts.truncate(level);
    propagated = Math.min(propagated, kept);
  }

  void watch(Disjunction clause) {
    watches.get(clause.literals[0]).add(clause, clause.literals[1]);
    watches.get(clause.literals[1]).add(clause, clause.literals[0]);
  }

  /** Assigns all that the clauses force. Returns a clause that has become false, or null. */
  @Nullable Disjunction propagate() {
    Disjunction conflict = null;
    while (conflict == null && propagated < trail.size()) {
      conflict = visit(not(trail.get(propagated++)));
    }
    return conflict;
  }

  private @Nullable Disjunction visit(int falsified) {
    Watches list = watches.get(falsified);
    Disjunction[] clauses = list.clauses;
    int[] blockers = list.blockers;
    Disjunction conflict = null;
    int kept = 0;
    for (int i = 0; i < list.size; i++) {
      int blocker = blockers[i];
      int other = blocker < 0 ? ~blocker : blocker;
      if (conflict == null && !isTrue(other)) {
        if (blocker >= 0) {
          other = moveWatch(clauses[i], falsified);
          blocker = other;
        }
        if (other < 0) {
          continue;
        }
        if (isFalse(other)) {
          conflict = clauses[i];
        } else if (isOpen(other)) {
          assign(other, clauses[i]);
        }
      }
      if (kept != i) {
        clauses[kept] = clauses[i];
      }
      blockers[kept++] = blocker;
    }
    list.size = kept;
    return conflict;
  }

  /** Returns -1 if the clause no longer watches this literal, and else its other watched one. */
  private int moveWatch(Disjunction clause, int falsified) {
    if (clause.forgotten) {
      return -1;
    }
    int[] literals = clause.literals;
    int other = literals[0] ^ literals[1] ^ falsified;
    for (int i = 2; i < literals.length && !isTrue(other); i++) {
      int spare = literals[i];
      if (!isFalse(spare)) {
        literals[0] = other;
        literals[1] = spare;
        literals[i] = falsified;
        watches.get(spare).add(clause, other);
        return -1;
      }
    }
    return other;
  }
}
