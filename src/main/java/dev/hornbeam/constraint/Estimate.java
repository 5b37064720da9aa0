package dev.hornbeam.constraint;

import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** What is known now of the sum in a {@link Linear} constraint. */
final class Estimate {
  /** The constant and the terms whose variables are bound. */
  final Num fixed;

  /** The number of unbound variables, and the places of the first two. */
  final int open;

  final int first;
  final int second;

  private final Num[] coefficients;
  private final Term[] scope;
  private final Side low = new Side(Bounds.INF);
  private final Side high = new Side(Bounds.SUP);

  Estimate(Linear rule, Term[] scope) {
    this.coefficients = rule.coefficients;
    this.scope = scope;
    Num known = rule.constant;
    int count = 0;
    int one = 0;
    int two = 0;
    for (int i = 0; i < coefficients.length; i++) {
      if (scope[i] instanceof Var) {
        one = count == 0 ? i : one;
        two = count == 1 ? i : two;
        count++;
      } else {
        known = Bounds.add(known, Bounds.multiply(coefficients[i], Attribute.integer(scope[i])));
      }
    }
    this.fixed = known;
    this.open = count;
    this.first = one;
    this.second = two;
  }

  /** Whether just two variables are left, each added or subtracted once. */
  boolean isUnitPair() {
    return open == 2 && Bounds.isUnit(coefficients[first]) && Bounds.isUnit(coefficients[second]);
  }

  /** The values of one of a unit pair that make the sum 0 with some value of the other. */
  Domain matching(int place, int other) {
    int sign = -Bounds.sign(coefficients[place]);
    return Attribute.domainOf(scope[other])
        .signed(sign * Bounds.sign(coefficients[other]))
        .shifted(sign > 0 ? fixed : Bounds.negate(fixed));
  }

  /** Finds the bounds of the terms, which the methods below need. */
  void measure() {
    low.start(fixed, coefficients.length);
    high.start(fixed, coefficients.length);
    for (int i = first; i < coefficients.length; i++) {
      if (scope[i] instanceof Var) {
        Domain domain = Attribute.domainOf(scope[i]);
        boolean rising = Bounds.sign(coefficients[i]) > 0;
        low.add(i, Bounds.multiply(coefficients[i], rising ? domain.min() : domain.max()));
        high.add(i, Bounds.multiply(coefficients[i], rising ? domain.max() : domain.min()));
      }
    }
  }

  Num least() {
    return low.total();
  }

  Num greatest() {
    return high.total();
  }

  Num leastWithout(int place) {
    return low.without(place);
  }

  Num greatestWithout(int place) {
    return high.without(place);
  }

  /** A bound of the sum. Infinite terms are counted apart, so that one can be taken out again. */
  private static final class Side {
    private static final Num[] NONE = {};

    private final Num infinity;
    private Num[] terms = NONE;
    private Num finite = Int.ZERO;
    private int infinite;

    Side(Num infinity) {
      this.infinity = infinity;
    }

    void start(Num fixed, int size) {
      finite = fixed;
      terms = new Num[size];
    }

    void add(int place, Num term) {
      terms[place] = term;
      if (Bounds.isFinite(term)) {
        finite = Bounds.add(finite, term);
      } else {
        infinite++;
      }
    }

    Num total() {
      return infinite > 0 ? infinity : finite;
    }

    Num without(int place) {
      if (Bounds.isFinite(terms[place])) {
        return infinite > 0 ? infinity : Bounds.subtract(finite, terms[place]);
      }
      return infinite > 1 ? infinity : finite;
    }
  }
}
