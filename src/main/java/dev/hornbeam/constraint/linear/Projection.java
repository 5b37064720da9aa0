package dev.hornbeam.constraint.linear;

import dev.hornbeam.constraint.linear.Inequalities.Inequality;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes what the store says of some variables as constraints, without the other unknowns. */
final class Projection {
  private final Machine machine;
  private final Field field;
  private final Tableau tableau;

  /** The unknowns that stay, with their places in the order of the variables. */
  private final Map<Unknown, Integer> places = new LinkedHashMap<>();

  private final List<Term> names = new ArrayList<>();

  Projection(Machine machine, Tableau tableau) {
    this.machine = machine;
    this.field = tableau.field;
    this.tableau = tableau;
  }

  /**
   * The constraints. Equations are solved for the first {@code leading} variables if they can be.
   */
  List<Term> constraints(List<Var> variables, int leading) {
    for (Var variable : variables) {
      keep(tableau.store.of(variable), variable);
    }
    List<Unknown> targets = new ArrayList<>(places.keySet());
    List<Unknown> component = component(targets);
    for (Unknown target : targets) {
      Unknown hidden = firstHidden(target);
      if (hidden != null) {
        tableau.pivot(target, hidden, target.value);
      }
    }
    solveFor(targets.subList(0, Math.min(leading, targets.size())));
    List<Term> constraints = new ArrayList<>();
    for (Unknown target : targets) {
      if (target.row != null) {
        constraints.add(Compound.of("=", name(target), expression(target.row)));
      }
    }
    addDisequations(component, constraints);
    addInequalities(component, constraints);
    return constraints;
  }

  private void keep(Unknown unknown, Term name) {
    if (places.putIfAbsent(unknown, names.size()) == null) {
      names.add(name);
    }
  }

  private List<Unknown> component(List<Unknown> targets) {
    Set<Unknown> seen = new LinkedHashSet<>(targets);
    List<Unknown> found = new ArrayList<>(targets);
    for (int i = 0; i < found.size(); i++) {
      machine.poll();
      Unknown next = found.get(i);
      for (Unknown other : next.row == null ? tableau.store.users(next) : next.row.terms.keySet()) {
        if (seen.add(other)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  private @Nullable Unknown firstHidden(Unknown unknown) {
    if (unknown.row != null) {
      for (Unknown used : unknown.row.terms.keySet()) {
        if (!places.containsKey(used)) {
          return used;
        }
      }
    }
    return null;
  }

  private void solveFor(List<Unknown> leading) {
    Set<Unknown> earlier = new HashSet<>();
    for (Unknown unknown : leading) {
      for (Unknown user : tableau.store.users(unknown)) {
        if (unknown.row == null && places.containsKey(user) && !earlier.contains(user)) {
          tableau.pivot(user, unknown, user.value);
        }
      }
      earlier.add(unknown);
    }
  }

  /** Adds the disequations. Their unknowns cannot be eliminated, so they stay as new variables. */
  private void addDisequations(List<Unknown> component, List<Term> constraints) {
    for (Unknown unknown : component) {
      for (Num value : unknown.excluded) {
        Sum<Unknown> difference = distance(unknown, value);
        for (Unknown used : difference.terms.keySet()) {
          keep(used, machine.newVar());
        }
        constraints.add(comparison(difference, "=\\=", "=\\="));
      }
    }
  }

  private void addInequalities(List<Unknown> component, List<Term> constraints) {
    Inequalities system = new Inequalities(machine, field);
    for (Unknown unknown : component) {
      if (unknown.lower != null) {
        system.add(distance(unknown, unknown.lower.value()), unknown.lower.isStrict());
      }
      if (unknown.upper != null) {
        system.add(
            distance(unknown, unknown.upper.value()).times(field.minusOne),
            unknown.upper.isStrict());
      }
    }
    List<Inequality> projected = system.projectedOn(places.keySet());
    projected.sort(
        Comparator.comparingInt((Inequality each) -> each.positive().terms.size())
            .thenComparingInt(each -> place(ordered(each.positive()).get(0)))
            .thenComparingInt(each -> -Field.exactSign(leadingCoefficient(each.positive()))));
    for (Inequality each : projected) {
      constraints.add(
          each.isStrict()
              ? comparison(each.positive(), ">", "<")
              : comparison(each.positive(), ">=", "=<"));
    }
  }

  private Sum<Unknown> distance(Unknown unknown, Num value) {
    Sum<Unknown> difference = Sum.of(field, unknown);
    difference.constant = field.negate(value);
    return tableau.expanded(difference);
  }

  /** A sum in a relation to zero, with a first coefficient of 1 and the constant on the right. */
  private Term comparison(Sum<Unknown> sum, String relation, String converse) {
    Unknown first = ordered(sum).get(0);
    Sum<Unknown> solved = sum.solvedFor(first);
    Sum<Unknown> left = solved.times(field.minusOne);
    left.constant = field.zero;
    left.add(first, field.one);
    boolean isPositive = Field.exactSign(sum.coefficient(first)) > 0;
    return Compound.of(isPositive ? relation : converse, expression(left), solved.constant);
  }

  private Term expression(Sum<Unknown> sum) {
    Term text = Field.exactSign(sum.constant) == 0 ? null : sum.constant;
    for (Unknown unknown : ordered(sum)) {
      Num factor = sum.coefficient(unknown);
      if (text == null) {
        text = multiple(factor, unknown);
      } else if (Field.exactSign(factor) > 0) {
        text = Compound.of("+", text, multiple(factor, unknown));
      } else {
        text = Compound.of("-", text, multiple(field.negate(factor), unknown));
      }
    }
    return text == null ? field.zero : text;
  }

  private Term multiple(Num factor, Unknown unknown) {
    if (field.compare(factor, field.one) == 0) {
      return name(unknown);
    }
    return field.compare(factor, field.minusOne) == 0
        ? Compound.of("-", name(unknown))
        : Compound.of("*", factor, name(unknown));
  }

  private Num leadingCoefficient(Sum<Unknown> sum) {
    return sum.coefficient(ordered(sum).get(0));
  }

  private List<Unknown> ordered(Sum<Unknown> sum) {
    List<Unknown> unknowns = new ArrayList<>(sum.terms.keySet());
    unknowns.sort(Comparator.comparingInt(this::place));
    return unknowns;
  }

  private int place(Unknown unknown) {
    return Objects.requireNonNull(places.get(unknown));
  }

  private Term name(Unknown unknown) {
    return names.get(place(unknown));
  }
}
