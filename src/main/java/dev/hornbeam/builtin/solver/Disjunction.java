package dev.hornbeam.builtin.solver;

/** A clause of the solver. Its first two literals are the watched ones. */
final class Disjunction {
  final int[] literals;

  /** For a learnt clause, the number of levels among its literals. Fewer is more useful. */
  int glue;

  boolean forgotten;
  boolean suspect;

  Disjunction(int[] literals) {
    this.literals = literals;
  }
}
