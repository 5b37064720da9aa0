package dev.hornbeam.engine.machine;

/** What unification does when it would bind a variable to a term that contains it. */
public enum OccursCheck {
  /** Unification makes a cyclic term. */
  FALSE,
  /** Unification fails. */
  TRUE,
  /** Unification raises {@code occurs_check(Variable, Term)}. */
  ERROR
}
