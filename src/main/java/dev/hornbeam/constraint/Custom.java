package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;

/**
 * A propagator that a program has written in Prolog. Its scope is the term that names the
 * constraint, and the variable that is bound when it is done. It runs after the round that woke it.
 */
final class Custom extends Rule {
  private static final long serialVersionUID = 1;

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    Term goal = Compound.of("trigger_once", Compound.of("propagator", scope[0], scope[1]));
    solver.machine.schedule(Compound.of(":", Attribute.MODULE, goal));
    return true;
  }

  @Override
  Term goal(Term[] scope) {
    return scope[0];
  }
}
