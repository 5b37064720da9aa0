package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** The scope is a value and a truth value, which says whether the value is in a set. */
final class Membership extends Rule {
  private static final long serialVersionUID = 1;

  private final Domain set;

  Membership(Domain set) {
    this.set = set;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    if (!(scope[1] instanceof Var)) {
      return solver.done()
          && solver.restrict(scope[0], scope[1].equals(Int.ONE) ? set : set.complement());
    }
    Domain domain = Attribute.domainOf(scope[0]);
    Domain inside = domain.intersect(set);
    return (inside != domain && !inside.isEmpty())
        || (solver.done() && solver.assign(scope[1], inside == domain));
  }

  @Override
  Term goal(Term[] scope) {
    return Compound.of("#<==>", Compound.of("in", scope[0], DomainSyntax.term(set)), scope[1]);
  }
}
