package dev.hornbeam.constraint;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The scope is two values and an atom, which is bound as by {@code compare/3} once that is known.
 */
final class Order extends Rule {
  private static final long serialVersionUID = 1;

  @Override
  @Nullable Event event(int place) {
    return place < 2 ? Event.BOUNDS : null;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    Domain x = Attribute.domainOf(scope[0]);
    Domain y = Attribute.domainOf(scope[1]);
    String order;
    if (scope[0].equals(scope[1])) {
      order = "=";
    } else if (Bounds.less(x.max(), y.min())) {
      order = "<";
    } else if (Bounds.less(y.max(), x.min())) {
      order = ">";
    } else {
      return true;
    }
    return solver.done() && solver.machine.unify(scope[2], Atom.of(order));
  }

  @Override
  Term goal(Term[] scope) {
    return Compound.of("zcompare", scope[2], scope[0], scope[1]);
  }
}
