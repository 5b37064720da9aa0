package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;

/** The first half of the scope is no later than the second, in dictionary order. */
final class Lexicographic extends Rule {
  private static final long serialVersionUID = 1;

  @Override
  Event event(int place) {
    return Event.BOUNDS;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    int half = scope.length / 2;
    int first = 0;
    while (first < half && scope[first].equals(scope[half + first])) {
      first++;
    }
    if (first == half) {
      return solver.done();
    }
    Domain x = Attribute.domainOf(scope[first]);
    Domain y = Attribute.domainOf(scope[half + first]);
    if (Bounds.less(x.max(), y.min())) {
      return solver.done();
    }
    Num gap = isLaterAfter(scope, first) ? Int.ONE : Int.ZERO;
    return solver.within(scope[first], Bounds.INF, Bounds.subtract(y.max(), gap))
        && solver.within(scope[half + first], Bounds.add(x.min(), gap), Bounds.SUP);
  }

  /** Whether what follows a place in the first half is sure to be later than in the second. */
  private static boolean isLaterAfter(Term[] scope, int place) {
    int half = scope.length / 2;
    int order = 0;
    for (int i = place + 1; i < half && order == 0; i++) {
      order =
          Bounds.compare(
              Attribute.domainOf(scope[i]).min(), Attribute.domainOf(scope[half + i]).max());
    }
    return order > 0;
  }

  @Override
  Term goal(Term[] scope) {
    int half = scope.length / 2;
    return Compound.of(
        "lex_chain", Lists.of(list(scope, 0, half), list(scope, half, scope.length)));
  }
}
