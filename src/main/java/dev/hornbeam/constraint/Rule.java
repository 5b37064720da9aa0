package dev.hornbeam.constraint;

import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a propagator does. A rule holds the constants of a constraint, and is given its
 * <i>scope</i>: the variables, any of which may have become integers or the same variable.
 *
 * <p>A rule may remove only values that are in no solution, and must fail if its scope is all
 * integers and no solution. It cannot assume that an integer was in its variable's domain, since
 * one unification may bind many variables before any is checked.
 */
abstract class Rule extends Handle implements Serializable {
  private static final long serialVersionUID = 1;

  /** The changes to a variable that wake a rule. Each includes those before it. */
  enum Event {
    VALUE,
    BOUNDS,
    DOMAIN
  }

  /** Narrows the domains of the scope, and returns whether there may still be a solution. */
  abstract boolean propagate(Solver solver, Term[] scope);

  /** A goal that would post this constraint, or {@code true} if another rule gives it. */
  abstract Term goal(Term[] scope);

  /** What wakes the rule at a place in its scope, or null if nothing there does. */
  @Nullable Event event(int place) {
    return Event.DOMAIN;
  }

  /** Whether the rule waits until cheaper ones have nothing left to do. */
  boolean isCostly() {
    return false;
  }

  /** Runs in place of {@link #propagate} when a variable of the scope is unified with another. */
  boolean alias(Solver solver, Term[] scope) {
    return propagate(solver, scope);
  }

  @Override
  public final String kind() {
    return "propagator";
  }

  /** The list of a part of a scope. */
  static Term list(Term[] scope, int from, int to) {
    return Lists.of(Arrays.copyOfRange(scope, from, to));
  }
}
