package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The scope is an index from 1, a value, and the items, of which that one has that value. */
final class Element extends Rule {
  private static final long serialVersionUID = 1;

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    if (!solver.within(scope[0], Int.ONE, Int.of(scope.length - 2L))) {
      return false;
    }
    if (scope[0].deref() instanceof Int index) {
      return solver.done() && solver.equate(scope[1], scope[(int) index.value + 1]);
    }
    Domain wanted = Attribute.domainOf(scope[1]);
    List<Domain> indexes = new ArrayList<>();
    List<Domain> values = new ArrayList<>();
    for (Num index : Attribute.domainOf(scope[0]).values()) {
      Domain common = Attribute.domainOf(scope[(int) ((Int) index).value + 1]).intersect(wanted);
      if (!common.isEmpty()) {
        indexes.add(Domain.of(index));
        values.add(common);
      }
    }
    return solver.restrict(scope[0], Domain.union(indexes))
        && solver.restrict(scope[1], Domain.union(values));
  }

  @Override
  Term goal(Term[] scope) {
    return Compound.of("element", scope[0], list(scope, 2, scope.length), scope[1]);
  }
}
