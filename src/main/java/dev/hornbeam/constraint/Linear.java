package dev.hornbeam.constraint;

import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A sum of multiples of the scope and a constant, in a relation to 0. */
final class Linear extends Rule {
  private static final long serialVersionUID = 1;

  /** An equation of no more variables than this follows the holes in their domains. */
  private static final int FEW = 3;

  final Relation relation;
  final Num[] coefficients;
  final Num constant;

  /** Divides by the common factor, so that {@code 2*X + 2*Y #= 1} is seen to be false. */
  Linear(Sum simplified, Relation relation) {
    Num[] factors = simplified.coefficients();
    Num offset = simplified.constant();
    Num common = commonFactor(factors);
    if (Bounds.less(Int.ONE, common)) {
      Num quotient = Bounds.ceiling(offset, common);
      boolean divides =
          relation == Relation.AT_MOST || Bounds.multiply(quotient, common).equals(offset);
      offset = divides ? quotient : Int.ONE;
      factors = divides ? factors : new Num[0];
      for (int i = 0; i < factors.length; i++) {
        factors[i] = Bounds.floor(factors[i], common);
      }
    }
    this.relation = relation;
    this.coefficients = factors;
    this.constant = offset;
  }

  private static Num commonFactor(Num[] factors) {
    BigInteger common = BigInteger.ZERO;
    for (Num factor : factors) {
      if (Bounds.isUnit(factor)) {
        return Int.ONE;
      }
      common = common.gcd(factor.bigValue());
    }
    return Num.of(common);
  }

  static boolean post(Solver solver, Sum sum, Relation relation) {
    Sum simplified = sum.simplified();
    Linear rule = new Linear(simplified, relation);
    Term[] scope = simplified.variables();
    if (rule.coefficients.length == 0) {
      return relation.holds(rule.constant);
    }
    if (scope.length == 1) {
      return rule.solve(solver, scope[0], rule.coefficients[0], rule.constant);
    }
    if (scope.length == 2 && rule.isIdentity(0, 1, rule.constant)) {
      return solver.equate(scope[0], scope[1]);
    }
    return solver.post(rule, scope);
  }

  /** Posts that the relation does not hold. */
  static boolean postNegation(Solver solver, Sum sum, Relation relation) {
    return switch (relation) {
      case EQUAL -> post(solver, sum, Relation.DIFFERENT);
      case DIFFERENT -> post(solver, sum, Relation.EQUAL);
      case AT_MOST -> post(solver, Sum.of(Int.ONE).minus(sum), relation);
    };
  }

  Sum sum(Term[] scope) {
    Sum sum = Sum.of(constant);
    for (int i = 0; i < coefficients.length; i++) {
      sum.add(coefficients[i], scope[i]);
    }
    return sum;
  }

  @Override
  Event event(int place) {
    if (relation == Relation.DIFFERENT) {
      return Event.VALUE;
    }
    return relation == Relation.EQUAL && coefficients.length <= FEW ? Event.DOMAIN : Event.BOUNDS;
  }

  @Override
  boolean alias(Solver solver, Term[] scope) {
    Sum sum = sum(scope);
    return sum.simplified().variables().length == sum.variables().length
        ? propagate(solver, scope)
        : solver.done() && post(solver, sum, relation);
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    Estimate sum = new Estimate(this, scope);
    if (sum.open == 0) {
      return relation.holds(sum.fixed) && solver.done();
    }
    if (sum.open == 1) {
      return solver.done() && solve(solver, scope[sum.first], coefficients[sum.first], sum.fixed);
    }
    if (relation == Relation.DIFFERENT) {
      return true;
    }
    if (relation == Relation.EQUAL && sum.isUnitPair()) {
      Term x = scope[sum.first];
      Term y = scope[sum.second];
      return isIdentity(sum.first, sum.second, sum.fixed)
          ? solver.done() && solver.equate(x, y)
          : solver.restrict(x, sum.matching(sum.first, sum.second))
              && solver.restrict(y, sum.matching(sum.second, sum.first));
    }
    sum.measure();
    if (relation == Relation.AT_MOST && Bounds.sign(sum.greatest()) <= 0) {
      return solver.done();
    }
    for (int i = sum.first; i < scope.length; i++) {
      if (scope[i] instanceof Var && !narrow(solver, scope[i], i, sum)) {
        return false;
      }
    }
    return true;
  }

  private boolean narrow(Solver solver, Term variable, int place, Estimate sum) {
    Num most = Bounds.negate(sum.leastWithout(place));
    Num least = relation == Relation.EQUAL ? Bounds.negate(sum.greatestWithout(place)) : Bounds.INF;
    return multipleWithin(solver, variable, coefficients[place], least, most);
  }

  private static boolean multipleWithin(
      Solver solver, Term variable, Num factor, Num from, Num to) {
    if (factor.equals(Int.ONE)) {
      return solver.within(variable, from, to);
    }
    return Bounds.sign(factor) > 0
        ? solver.within(variable, Bounds.ceiling(from, factor), Bounds.floor(to, factor))
        : solver.within(variable, Bounds.ceiling(to, factor), Bounds.floor(from, factor));
  }

  private boolean isIdentity(int first, int second, Num offset) {
    return relation == Relation.EQUAL
        && offset.equals(Int.ZERO)
        && coefficients[first].equals(Bounds.negate(coefficients[second]));
  }

  /** Enforces the relation on {@code factor * variable + offset}. */
  private boolean solve(Solver solver, Term variable, Num factor, Num offset) {
    Num target = Bounds.negate(offset);
    if (relation == Relation.DIFFERENT) {
      Num root = root(factor, offset);
      return root == null || solver.remove(variable, root);
    }
    return multipleWithin(
        solver, variable, factor, relation == Relation.EQUAL ? target : Bounds.INF, target);
  }

  /** The integer {@code x} for which {@code factor * x + offset} is 0, or null. */
  static @Nullable Num root(Num factor, Num offset) {
    Num target = Bounds.negate(offset);
    Num root = Bounds.floor(target, factor);
    return Bounds.multiply(root, factor).equals(target) ? root : null;
  }

  @Override
  Term goal(Term[] scope) {
    return LinearGoal.of(sum(scope).simplified(), relation);
  }
}
