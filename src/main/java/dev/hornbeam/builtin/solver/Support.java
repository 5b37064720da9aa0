package dev.hornbeam.builtin.solver;

import dev.hornbeam.term.Handle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rules of a ground logic program, whose atoms are a solver's variables.
 *
 * <p>The solver gets the completion: an atom is true if the body of one of its rules is, and only
 * then. A model of that may still have atoms that only support each other. {@link #refuteUnfounded}
 * finds those, and tells the solver that they need support from outside.
 */
final class Support extends Handle {
  private final Solver solver;
  private final int atoms;

  /** For each atom, the rules with that head. */
  private final List<List<Rule>> defining = new ArrayList<>();

  /** For each atom, the rules with it among their positive conditions. */
  private final List<List<Rule>> using = new ArrayList<>();

  /** For a program whose atoms are all the variables that the solver has so far. */
  Support(Solver solver) {
    this.solver = solver;
    this.atoms = solver.assignment.variables();
    for (int i = 0; i <= atoms; i++) {
      defining.add(new ArrayList<>(0));
      using.add(new ArrayList<>(0));
    }
  }

  @Override
  public String kind() {
    return "support";
  }

  boolean isAtom(int literal) {
    return Assignment.variableOf(literal) <= atoms;
  }

  Solver solver() {
    return solver;
  }

  /** Adds a rule. If it is a choice, its body allows the head and does not force it. */
  void add(int head, int[] conditions, boolean isChoice) {
    IntList needed = new IntList();
    for (int literal : conditions) {
      if (literal == Assignment.positive(Assignment.variableOf(literal))) {
        needed.add(Assignment.variableOf(literal));
      }
    }
    boolean isFact = conditions.length == 0 && !isChoice;
    int body = isFact ? Assignment.positive(head) : solver.conjunction(conditions);
    Rule rule = new Rule(head, body, needed.toArray());
    defining.get(head).add(rule);
    for (int atom : rule.needed) {
      using.get(atom).add(rule);
    }
    if (isFact) {
      solver.add(body);
    } else if (!isChoice) {
      solver.add(Assignment.not(body), Assignment.positive(head));
    }
  }

  /** Says that no atom is true without one of its rules. */
  void complete() {
    for (int atom = 1; atom <= atoms; atom++) {
      IntList clause = new IntList();
      clause.add(Assignment.not(Assignment.positive(atom)));
      for (Rule rule : defining.get(atom)) {
        clause.add(rule.body);
      }
      solver.add(clause.toArray());
    }
  }

  /**
   * Returns false if the solver's last model is stable. Otherwise adds clauses that rule it out.
   */
  boolean refuteUnfounded() {
    BitSet unfounded = unfounded();
    List<BitSet> loops = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int atom = unfounded.nextSetBit(0); atom >= 0; atom = unfounded.nextSetBit(atom + 1)) {
      IntList reached = new IntList();
      if (!seen.get(atom) && reach(atom, unfounded, seen, reached)) {
        // The atom reached last rests on a subset of these atoms, which gives a stronger clause.
        BitSet loop = new BitSet();
        reach(reached.removeLast(), unfounded, loop, new IntList());
        loops.add(loop);
      }
    }
    for (BitSet loop : loops) {
      requireOutsideSupport(loop);
    }
    return !loops.isEmpty();
  }

  /** The true atoms that the rules with true bodies do not derive. */
  private BitSet unfounded() {
    BitSet left = new BitSet();
    IntList derived = new IntList();
    for (int atom = 1; atom <= atoms; atom++) {
      left.set(atom, solver.phases.holds(Assignment.positive(atom)));
      for (Rule rule : defining.get(atom)) {
        rule.missing = rule.needed.length;
        fire(rule, left, derived);
      }
    }
    while (derived.size() > 0) {
      for (Rule rule : using.get(derived.removeLast())) {
        rule.missing--;
        fire(rule, left, derived);
      }
    }
    return left;
  }

  private void fire(Rule rule, BitSet left, IntList derived) {
    if (rule.missing == 0 && left.get(rule.head) && solver.phases.holds(rule.body)) {
      left.clear(rule.head);
      derived.add(rule.head);
    }
  }

  /**
   * Visits the unfounded atoms that one rests on, through rules with true bodies. Returns false if
   * some of them had been seen before this visit.
   */
  private boolean reach(int start, BitSet unfounded, BitSet seen, IntList reached) {
    Set<Integer> own = new HashSet<>();
    boolean isNew = true;
    own.add(start);
    seen.set(start);
    reached.add(start);
    for (int i = 0; i < reached.size(); i++) {
      for (Rule rule : defining.get(reached.get(i))) {
        for (int atom : rule.needed) {
          if (unfounded.get(atom) && solver.phases.holds(rule.body) && own.add(atom)) {
            isNew &= !seen.get(atom);
            if (!seen.get(atom)) {
              seen.set(atom);
              reached.add(atom);
            }
          }
        }
      }
    }
    return isNew;
  }

  private void requireOutsideSupport(BitSet loop) {
    IntList denials = new IntList();
    for (int atom = loop.nextSetBit(0); atom >= 0; atom = loop.nextSetBit(atom + 1)) {
      for (Rule rule : defining.get(atom)) {
        boolean isOutside = true;
        for (int needed : rule.needed) {
          isOutside &= !loop.get(needed);
        }
        if (isOutside) {
          denials.add(Assignment.not(rule.body));
        }
      }
    }
    int supported = Assignment.not(solver.conjunction(denials.toArray()));
    for (int atom = loop.nextSetBit(0); atom >= 0; atom = loop.nextSetBit(atom + 1)) {
      solver.add(Assignment.not(Assignment.positive(atom)), supported);
    }
  }

  private static final class Rule {
    final int head;

    /** The literal that stands for all the conditions. */
    final int body;

    /** The atoms of the positive conditions. */
    final int[] needed;

    /** How many of those the running check has yet to derive. */
    int missing;

    Rule(int head, int body, int[] needed) {
      this.head = head;
      this.body = body;
      this.needed = needed;
    }
  }
}
