package dev.hornbeam.constraint.linear;

import dev.hornbeam.term.Num;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves a feasible tableau to where a sum is least, by the primal simplex method. It follows the
 * steepest coefficient, and changes to Bland's rule while steps gain nothing, so that it cannot
 * cycle.
 */
final class Minimizer {
  private static final int MAX_IDLE_STEPS = 8;

  private final Tableau tableau;
  private final Field field;
  private int idleSteps;

  Minimizer(Tableau tableau) {
    this.tableau = tableau;
    this.field = tableau.field;
  }

  /** The greatest lower bound of a sum, or null if it has none. */
  @Nullable Num infimum(Sum<Unknown> sum) {
    Sum<Unknown> row = tableau.expanded(sum);
    if (row.isConstant()) {
      return row.constant;
    }
    Unknown objective = tableau.slack(row);
    boolean isBounded = true;
    for (Unknown entering = improving(row); entering != null && isBounded; ) {
      tableau.poll();
      isBounded = advance(entering, -Field.exactSign(row.coefficient(entering)));
      entering = improving(row);
    }
    tableau.store.discard(objective);
    tableau.suspects.clear();
    return isBounded ? tableau.valueOf(row).real() : null;
  }

  private @Nullable Unknown improving(Sum<Unknown> objective) {
    Unknown best = null;
    double steepest = 0;
    for (Map.Entry<Unknown, Num> term : objective.terms.entrySet()) {
      Unknown candidate = term.getKey();
      Bound ahead = candidate.bound(-Field.exactSign(term.getValue()));
      double slope = Math.abs(term.getValue().doubleValue());
      if ((ahead == null || !candidate.isAt(ahead, field))
          && (best == null
              || (idleSteps > MAX_IDLE_STEPS ? candidate.compareTo(best) < 0 : slope > steepest))) {
        best = candidate;
        steepest = slope;
      }
    }
    return best;
  }

  /** Moves an unknown in a direction as far as the first bound, if there is one. */
  private boolean advance(Unknown entering, int direction) {
    Num unit = direction > 0 ? field.one : field.minusOne;
    Stop first = stop(entering, unit);
    for (Unknown user : tableau.store.users(entering)) {
      Num rate = field.multiply(Objects.requireNonNull(user.row).coefficient(entering), unit);
      Stop stop = stop(user, rate);
      if (stop != null && (first == null || stop.precedes(first, field))) {
        first = stop;
      }
    }
    if (first == null) {
      return false;
    }
    boolean isIdle = first.distance.compare(new Point(field.zero, field.zero), field) <= 0;
    idleSteps = isIdle ? idleSteps + 1 : 0;
    if (first.unknown == entering) {
      tableau.move(entering, first.at);
    } else {
      tableau.pivot(first.unknown, entering, first.at);
    }
    return true;
  }

  private @Nullable Stop stop(Unknown unknown, Num rate) {
    Bound ahead = unknown.bound(Field.exactSign(rate));
    if (ahead == null) {
      return null;
    }
    Point at = ahead.inside(field);
    return new Stop(
        unknown, at, at.plus(tableau.valueOf(unknown), field.minusOne, field).over(rate, field));
  }

  /** Where an unknown meets a bound, and how far the entering one has moved by then. */
  private record Stop(Unknown unknown, Point at, Point distance) {
    boolean precedes(Stop other, Field field) {
      int order = distance.compare(other.distance, field);
      return order < 0 || (order == 0 && unknown.compareTo(other.unknown) < 0);
    }
  }
}
