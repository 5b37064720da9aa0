package dev.hornbeam.engine.machine;

/** What unification does when it would bind a variable to a term that contains it. */
public enum OccursCheck {
  /** It makes a cyclic term. */
  FALSE,
  /** It fails. */
  TRUE,
  /** It raises {@code occurs_check(Variable, Term)}. */
  ERROR
}
