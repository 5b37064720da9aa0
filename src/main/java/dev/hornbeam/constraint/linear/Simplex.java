package dev.hornbeam.constraint.linear;

import dev.hornbeam.term.Num;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adds constraints to a tableau, and keeps it feasible, by the general simplex method (Dutertre and
 * de Moura, "A fast linear-arithmetic solver for DPLL(T)"). A method that returns false has found
 * that there is no solution.
 *
 * <p>Every bound is treated as strict, so the current solution lies inside all of them. That proves
 * that the inequalities imply no equation. Where such a solution is missed only in the delta of a
 * {@link Point}, the bounds in the way must all be met exactly, and they become equations. So a
 * variable with only one value left always has a constant row, and disequations need checking only
 * then.
 */
final class Simplex {
  private final Tableau tableau;
  private final Field field;

  Simplex(Tableau tableau) {
    this.tableau = tableau;
    this.field = tableau.field;
  }

  /** Requires a sum to be zero. It is solved for the preferred unknown, if that costs nothing. */
  boolean equate(Sum<Unknown> sum, @Nullable Unknown preferred) {
    Sum<Unknown> equation = tableau.expanded(sum);
    if (equation.isConstant()) {
      return field.sign(equation.constant) == 0;
    }
    Unknown best = equation.firstVariable();
    for (Unknown candidate : equation.terms.keySet()) {
      int order = Integer.compare(cost(candidate), cost(best));
      if (order < 0 || (order == 0 && best != preferred)) {
        best = candidate;
      }
    }
    tableau.eliminate(best, equation);
    return true;
  }

  /**
   * The cost of solving for an unknown, which changes the rows that have it and may take it out of
   * its bounds.
   */
  private static int cost(Unknown unknown) {
    return (unknown.isBounded() ? 2 : 0) + (unknown.isUnused() ? 0 : 1);
  }

  /** Requires a sum to be positive, or else not negative. */
  boolean requirePositive(Sum<Unknown> sum, boolean isStrict) {
    Sum<Unknown> expanded = tableau.expanded(sum);
    if (expanded.isConstant()) {
      return new Bound(Bound.LOWER, field.zero, isStrict).admits(expanded.constant, field);
    }
    if (expanded.terms.size() > 1 && sum.terms.size() > 1) {
      liftByUnused(expanded);
    }
    Sum<Unknown> single = overOneUnknown(sum, expanded);
    Unknown unknown = single.firstVariable();
    int side = -Field.exactSign(single.coefficient(unknown));
    return restrict(unknown, new Bound(side, single.solvedFor(unknown).constant, isStrict));
  }

  /** Requires a sum not to be zero. */
  boolean requireNonzero(Sum<Unknown> sum) {
    Sum<Unknown> expanded = tableau.expanded(sum);
    if (expanded.isConstant()) {
      return field.sign(expanded.constant) != 0;
    }
    Sum<Unknown> single = overOneUnknown(sum, expanded);
    Unknown unknown = single.firstVariable();
    Num value = single.solvedFor(unknown).constant;
    if (!unknown.excluded.contains(value)) {
      List<Num> excluded = new ArrayList<>(unknown.excluded);
      excluded.add(value);
      unknown.excluded = excluded;
      tableau.store.markChanged(unknown);
    }
    return true;
  }

  /** An equal sum with one unknown, which is a new slack if need be. */
  private Sum<Unknown> overOneUnknown(Sum<Unknown> sum, Sum<Unknown> expanded) {
    if (expanded.terms.size() == 1) {
      return expanded;
    }
    return sum.terms.size() == 1 ? sum : Sum.of(field, tableau.slack(expanded));
  }

  /**
   * Makes a sum positive by moving an unknown that nothing else constrains, if it has one. That
   * saves a pivot, which would make each row of a chain such as {@code A < B, B < C} longer.
   */
  private void liftByUnused(Sum<Unknown> sum) {
    Point shortfall =
        new Point(field.zero, field.one).plus(tableau.valueOf(sum), field.minusOne, field);
    if (shortfall.compare(new Point(field.zero, field.zero), field) <= 0) {
      return;
    }
    for (Map.Entry<Unknown, Num> term : sum.terms.entrySet()) {
      Unknown unknown = term.getKey();
      if (unknown.isUnused() && unknown.bound(Field.exactSign(term.getValue())) == null) {
        Num rate = field.divide(field.one, term.getValue());
        tableau.move(unknown, unknown.value.plus(shortfall, rate, field));
        return;
      }
    }
  }

  /** Gives an unknown a bound, unless it has a tighter one. */
  boolean restrict(Unknown unknown, Bound bound) {
    int side = bound.side();
    Bound old = unknown.bound(side);
    if (old != null && (bound.admits(old.value(), field) || !old.admits(bound.value(), field))) {
      return true;
    }
    unknown.setBound(side, bound);
    tableau.store.markChanged(unknown);
    Bound opposite = unknown.bound(-side);
    if (opposite != null && side * field.compare(bound.value(), opposite.value()) <= 0) {
      return bound.admits(opposite.value(), field) && fix(unknown, opposite);
    }
    if (unknown.row != null) {
      tableau.suspect(unknown);
    } else if (side * unknown.value.compare(bound.inside(field), field) > 0) {
      tableau.move(unknown, bound.inside(field));
    }
    return true;
  }

  private boolean fix(Unknown unknown, Bound bound) {
    Sum<Unknown> difference = Sum.of(field, unknown);
    difference.constant = field.negate(bound.value());
    return !bound.isStrict() && equate(difference, null);
  }

  /** Brings all unknowns inside their bounds. Bland's rule, of the oldest first, makes this end. */
  boolean restore() {
    while (checkDetermined()) {
      Unknown suspect = tableau.suspects.pollFirst();
      if (suspect == null) {
        return true;
      }
      tableau.poll();
      if (suspect.row != null && suspect.isBounded() && !repair(suspect, suspect.row)) {
        return false;
      }
    }
    return false;
  }

  private boolean checkDetermined() {
    while (!tableau.determined.isEmpty()) {
      Unknown unknown = tableau.determined.remove();
      Num value = Objects.requireNonNull(unknown.row).constant;
      if ((unknown.lower != null && !unknown.lower.admits(value, field))
          || (unknown.upper != null && !unknown.upper.admits(value, field))) {
        return false;
      }
      for (Num excluded : unknown.excluded) {
        if (field.compare(value, excluded) == 0) {
          return false;
        }
      }
      unknown.lower = null;
      unknown.upper = null;
      unknown.excluded = List.of();
    }
    return true;
  }

  private boolean repair(Unknown basic, Sum<Unknown> row) {
    Point value = tableau.valueOf(row);
    Bound broken = isPast(value, basic.lower) ? basic.lower : basic.upper;
    if (broken == null || !isPast(value, broken)) {
      return true;
    }
    Unknown entering = null;
    Map<Unknown, Bound> blocking = new LinkedHashMap<>();
    for (Map.Entry<Unknown, Num> term : row.terms.entrySet()) {
      Unknown candidate = term.getKey();
      Bound ahead = candidate.bound(-broken.side() * Field.exactSign(term.getValue()));
      if (ahead != null && candidate.isAt(ahead, field)) {
        blocking.put(candidate, ahead);
      } else if (entering == null || entersSooner(candidate, entering)) {
        entering = candidate;
      }
    }
    if (entering != null) {
      tableau.pivot(basic, entering, broken.inside(field));
      return true;
    }
    boolean holds = broken.admits(value.real(), field);
    for (Map.Entry<Unknown, Bound> tight : blocking.entrySet()) {
      holds = holds && fix(tight.getKey(), tight.getValue());
    }
    return holds;
  }

  /** An unknown with no bound never leaves the basis again, so it may go before Bland's choice. */
  private static boolean entersSooner(Unknown one, Unknown other) {
    return one.isBounded() == other.isBounded() ? one.compareTo(other) < 0 : other.isBounded();
  }

  private boolean isPast(Point value, @Nullable Bound bound) {
    return bound != null && bound.side() * value.compare(bound.inside(field), field) > 0;
  }
}
