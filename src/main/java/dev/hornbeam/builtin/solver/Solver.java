package dev.hornbeam.builtin.solver;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Handle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Conflict-driven clause learning, under assumptions.
 *
 * <p>Assumption number N is made at level N, and the levels stay from one question to the next. A
 * question starts by {@linkplain Phases repairing} the last model. If that meets many conflicts, it
 * goes on as a full search, which assigns the most active variable first and restarts now and then.
 */
final class Solver extends Handle {
  /** The conflicts after which repairing gives way to a full search, and the unit of restarts. */
  private static final int RESTART_UNIT = 100;

  private static final int FIRST_CLEAN_UP = 2000;
  private static final int CLEAN_UP_STEP = 300;

  /** A learnt clause with no more glue than this is kept for good. */
  private static final int KEPT_GLUE = 2;

  private static final int POLL_MASK = 255;

  final Assignment assignment = new Assignment();
  final Phases phases = new Phases();

  /** The clauses that were given, other than units. A solver that never repairs keeps no list. */
  final List<Disjunction> given = new ArrayList<>();

  private final boolean repairs;
  private final Activity activity = new Activity();
  private final Conflicts conflicts = new Conflicts(assignment, activity);
  private final List<Disjunction> learnt = new ArrayList<>();
  private int cleanUpAt = FIRST_CLEAN_UP;
  private boolean refuted;
  private long bytes;
  private long checkedBytes;

  /** The assumptions to blame after a question with no model, or else the model's decisions. */
  private final IntList outcome = new IntList();

  Solver(boolean repairs) {
    this.repairs = repairs;
  }

  @Override
  public String kind() {
    return "solver";
  }

  /**
   * Counts more memory, and raises a resource error if the solver alone is past the query's limit.
   */
  void grow(long more, Machine machine) {
    bytes += more;
    if (bytes > checkedBytes + checkedBytes / 8) {
      checkedBytes = bytes;
      machine.reserve(bytes);
    }
  }

  int newVariable() {
    activity.addVariable();
    return assignment.newVariable();
  }

  /** Takes back what was assigned above a level. */
  void cancel(int level) {
    phases.follow(assignment.trail);
    if (assignment.level() > level) {
      for (int i = assignment.levelStarts.get(level); i < assignment.trail.size(); i++) {
        activity.offer(Assignment.variableOf(assignment.trail.get(i)));
      }
      assignment.cancel(level);
      phases.rewind(assignment.trail.size());
    }
  }

  /** Adds a clause for good. The array may be changed. */
  void add(int... literals) {
    cancel(0);
    Arrays.sort(literals);
    int open = 0;
    for (int literal : literals) {
      int last = open == 0 ? 0 : literals[open - 1];
      if (assignment.isTrue(literal) || literal == Assignment.not(last)) {
        return;
      }
      if (assignment.isOpen(literal) && literal != last) {
        literals[open++] = literal;
      }
    }
    if (open > 1) {
      Disjunction clause = new Disjunction(Arrays.copyOf(literals, open));
      assignment.watch(clause);
      if (repairs) {
        given.add(clause);
        phases.track(clause);
      }
    } else if (open == 1) {
      assignment.assign(literals[0], null);
      refuted |= assignment.propagate() != null;
    } else {
      refuted = true;
    }
  }

  /** A literal that is true exactly when all of these are. */
  int conjunction(int[] literals) {
    cancel(0);
    IntList denials = new IntList();
    for (int literal : literals) {
      if (!assignment.isTrue(literal)) {
        denials.add(Assignment.not(literal));
      }
    }
    if (denials.size() == 1 || (denials.size() == 0 && literals.length > 0)) {
      return denials.size() == 1 ? Assignment.not(denials.get(0)) : literals[0];
    }
    int all = Assignment.positive(newVariable());
    for (int i = 0; i < denials.size(); i++) {
      add(Assignment.not(all), Assignment.not(denials.get(i)));
    }
    denials.add(all);
    add(denials.toArray());
    return all;
  }

  /** The assumptions to blame, or the decisions of the model, from the last {@link #solve}. */
  int[] outcome() {
    return outcome.toArray();
  }

  /**
   * Looks for a model, which the phases then show. If there is none, the {@link #outcome} has
   * assumptions that contradict the clauses. After a full search that finds one, it has decisions
   * that allow no other.
   */
  Verdict solve(Assumptions assumptions, long maxConflicts, Machine machine) {
    outcome.truncate(0);
    int depth = assumptions.count();
    cancel(depth);
    long count = 0;
    int restarts = 1;
    long restartAt = RESTART_UNIT;
    for (int steps = 1; !refuted; steps++) {
      Disjunction conflict = assignment.propagate();
      if (conflict == null) {
        // Here the state is consistent, so a limit may end the search.
        if ((steps & POLL_MASK) == 0) {
          machine.poll();
        }
        if (count > maxConflicts) {
          return Verdict.OPEN;
        }
        if (count >= restartAt) {
          restartAt = count + RESTART_UNIT * luby(++restarts);
          cancel(depth);
          forgetSome();
        }
        Verdict verdict = advance(assumptions, repairs && restarts == 1);
        if (verdict != Verdict.OPEN) {
          return verdict;
        }
      } else if (assignment.level() == 0) {
        refuted = true;
      } else if (assignment.level() <= depth) {
        conflicts.addCauses(conflict.literals, outcome);
        cancel(assignment.level() - 1);
        return Verdict.UNSATISFIABLE;
      } else {
        count++;
        backjump(conflicts.learn(conflict));
      }
    }
    return Verdict.UNSATISFIABLE;
  }

  /** Makes the next assumption or decision. */
  private Verdict advance(Assumptions assumptions, boolean repairing) {
    int level = assignment.level();
    int literal = level < assumptions.count() ? assumptions.at(level + 1) : decision(repairing);
    if (literal == 0) {
      for (int i = assumptions.count(); i < level; i++) {
        outcome.add(assignment.trail.get(assignment.levelStarts.get(i)));
      }
      cancel(assumptions.count());
      return Verdict.SATISFIABLE;
    }
    if (assignment.isFalse(literal)) {
      outcome.add(literal);
      conflicts.addCauses(new int[] {literal}, outcome);
      return Verdict.UNSATISFIABLE;
    }
    assignment.beginLevel();
    if (assignment.isOpen(literal)) {
      assignment.assign(literal, null);
    }
    return Verdict.OPEN;
  }

  private int decision(boolean repairing) {
    if (repairing) {
      return phases.nextRepair(assignment, activity);
    }
    int variable = activity.take();
    while (variable != 0 && !assignment.isOpen(Assignment.positive(variable))) {
      variable = activity.take();
    }
    return variable == 0 ? 0 : phases.literalOf(variable);
  }

  /** Goes back to the level at which a learnt clause forces its first literal. */
  private void backjump(Disjunction clause) {
    int[] literals = clause.literals;
    cancel(literals.length == 1 ? 0 : assignment.levelOf(literals[1]));
    if (literals.length > 1) {
      assignment.watch(clause);
      if (clause.glue > KEPT_GLUE && literals.length > 2) {
        learnt.add(clause);
      }
    }
    assignment.assign(literals[0], clause);
  }

  /** Forgets the less useful half of the learnt clauses, once there are many. */
  private void forgetSome() {
    if (learnt.size() > cleanUpAt) {
      cleanUpAt += CLEAN_UP_STEP;
      Collections.reverse(learnt);
      learnt.sort((first, second) -> Integer.compare(first.glue, second.glue));
      List<Disjunction> worse = learnt.subList(learnt.size() / 2, learnt.size());
      for (Disjunction clause : worse) {
        clause.forgotten = true;
      }
      worse.clear();
    }
  }

  /** Luby's sequence 1, 1, 2, 1, 1, 2, 4, ..., from position 1. */
  private static long luby(int position) {
    int rest = position;
    while ((rest & (rest + 1)) != 0) {
      rest -= Integer.highestOneBit(rest) - 1;
    }
    return (rest + 1L) / 2;
  }

  enum Verdict {
    SATISFIABLE,
    UNSATISFIABLE,
    OPEN
  }

  /** The literals that a question takes as true. */
  interface Assumptions {
    int count();

    /** The one for a level, from 1. */
    int at(int level);
  }
}
