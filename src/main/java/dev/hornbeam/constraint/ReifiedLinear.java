package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.Arrays;

/** The last of the scope is 1 if a linear constraint holds of the others, and 0 if not. */
final class ReifiedLinear extends Rule {
  private static final long serialVersionUID = 1;

  private final Linear linear;

  private ReifiedLinear(Linear linear) {
    this.linear = linear;
  }

  static boolean post(Solver solver, Sum sum, Relation relation, Term truth) {
    if (!solver.restrict(truth, Domain.BOOLEAN)) {
      return false;
    }
    if (truth.deref() instanceof Int known) {
      return known.value == 1
          ? Linear.post(solver, sum, relation)
          : Linear.postNegation(solver, sum, relation);
    }
    Sum simplified = sum.simplified();
    Linear linear = new Linear(simplified, relation);
    int count = linear.coefficients.length;
    if (count == 0) {
      return solver.assign(truth, relation.holds(linear.constant));
    }
    Term[] scope = Arrays.copyOf(simplified.variables(), count + 1);
    scope[count] = truth;
    return solver.post(new ReifiedLinear(linear), scope);
  }

  @Override
  Event event(int place) {
    return linear.relation == Relation.AT_MOST ? Event.BOUNDS : Event.DOMAIN;
  }

  @Override
  boolean alias(Solver solver, Term[] scope) {
    return solver.done()
        && post(solver, linear.sum(scope), linear.relation, scope[scope.length - 1]);
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    Term truth = scope[scope.length - 1];
    if (!(truth instanceof Var)) {
      return alias(solver, scope);
    }
    Estimate sum = new Estimate(linear, scope);
    if (sum.open == 0) {
      return solver.done() && solver.assign(truth, linear.relation.holds(sum.fixed));
    }
    if (linear.relation != Relation.AT_MOST) {
      return mayBeZero(sum, scope)
          || (solver.done() && solver.assign(truth, linear.relation == Relation.DIFFERENT));
    }
    sum.measure();
    boolean holds = Bounds.sign(sum.greatest()) <= 0;
    return (!holds && Bounds.sign(sum.least()) <= 0)
        || (solver.done() && solver.assign(truth, holds));
  }

  private boolean mayBeZero(Estimate sum, Term[] scope) {
    Domain first = Attribute.domainOf(scope[sum.first]);
    if (sum.open == 1) {
      Num root = Linear.root(linear.coefficients[sum.first], sum.fixed);
      return root != null && first.contains(root);
    }
    if (sum.isUnitPair()) {
      return !first.intersect(sum.matching(sum.first, sum.second)).isEmpty();
    }
    sum.measure();
    return Bounds.sign(sum.least()) <= 0 && Bounds.sign(sum.greatest()) >= 0;
  }

  @Override
  Term goal(Term[] scope) {
    return Compound.of("#<==>", linear.goal(scope), scope[scope.length - 1]);
  }
}
