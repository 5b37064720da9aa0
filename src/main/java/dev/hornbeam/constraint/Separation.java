package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;

/**
 * The scope is the starts of two tasks and then their durations. One ends before the other starts.
 */
final class Separation extends Rule {
  private static final long serialVersionUID = 1;

  @Override
  Event event(int place) {
    return Event.BOUNDS;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    return keepClear(solver, scope, 0, 1) && keepClear(solver, scope, 1, 0);
  }

  /** Removes the starts of a task that would overlap the other wherever that starts. */
  private static boolean keepClear(Solver solver, Term[] scope, int task, int other) {
    Domain starts = Attribute.domainOf(scope[other]);
    Num from = Bounds.next(Bounds.subtract(starts.max(), Attribute.integer(scope[2 + task])));
    Num to = Bounds.previous(Bounds.add(starts.min(), Attribute.integer(scope[2 + other])));
    if (scope[other].deref() instanceof Num) {
      solver.done();
    }
    return Bounds.less(to, from)
        || solver.restrict(scope[task], Domain.range(from, to).complement());
  }

  @Override
  Term goal(Term[] scope) {
    return Compound.of("serialized", list(scope, 0, 2), list(scope, 2, 4));
  }
}
