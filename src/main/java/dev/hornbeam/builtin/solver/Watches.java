package dev.hornbeam.builtin.solver;

import java.util.Arrays;

/** The clauses that watch one literal. */
final class Watches {
  Disjunction[] clauses = new Disjunction[2];

  /**
   * Another literal of each clause. While that is true, the clause need not be looked at. It is
   * stored complemented if the clause has no third.
   */
  int[] blockers = new int[2];

  int size;

  void add(Disjunction clause, int other) {
    if (size == clauses.length) {
      clauses = Arrays.copyOf(clauses, 2 * size);
      blockers = Arrays.copyOf(blockers, 2 * size);
    }
    clauses[size] = clause;
    blockers[size++] = clause.literals.length == 2 ? ~other : other;
  }
}
