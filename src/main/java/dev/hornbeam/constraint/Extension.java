package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The scope is one of some rows of integers. */
final class Extension extends Rule {
  private static final long serialVersionUID = 1;

  /**
   * With fewer rows than this, a propagator is not worth replacing by one for those that are left.
   */
  private static final int MANY = 32;

  private final List<Num[]> rows;

  Extension(List<Num[]> rows) {
    this.rows = rows;
  }

  boolean hasEmptyRow() {
    return !fitting(new Term[0]).isEmpty();
  }

  @Override
  boolean isCostly() {
    return rows.size() >= MANY;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    List<Num[]> left = fitting(scope);
    int open = 0;
    for (int column = 0; column < scope.length; column++) {
      Set<Num> seen = new HashSet<>();
      List<Domain> values = new ArrayList<>();
      for (Num[] row : left) {
        if (seen.add(row[column])) {
          values.add(Domain.of(row[column]));
        }
      }
      if (!solver.restrict(scope[column], Domain.union(values))) {
        return false;
      }
      open += values.size() > 1 ? 1 : 0;
    }
    if (open <= 1) {
      return solver.done();
    }
    return rows.size() < MANY
        || left.size() > rows.size() / 2
        || (solver.done() && solver.post(new Extension(left), scope));
  }

  private List<Num[]> fitting(Term[] scope) {
    Domain[] domains = new Domain[scope.length];
    int[] firstPlace = new int[scope.length];
    for (int column = 0; column < scope.length; column++) {
      domains[column] = Attribute.domainOf(scope[column]);
      firstPlace[column] = Arrays.asList(scope).indexOf(scope[column]);
    }
    List<Num[]> fitting = new ArrayList<>();
    for (Num[] row : rows) {
      boolean fits = row.length == scope.length;
      for (int column = 0; fits && column < row.length; column++) {
        fits = domains[column].contains(row[column]) && row[column].equals(row[firstPlace[column]]);
      }
      if (fits) {
        fitting.add(row);
      }
    }
    return fitting;
  }

  @Override
  Term goal(Term[] scope) {
    List<Term> relation = new ArrayList<>();
    for (Num[] row : fitting(scope)) {
      relation.add(Lists.of(Arrays.asList(row)));
    }
    return Compound.of("tuples_in", Lists.of(Lists.of(scope)), Lists.of(relation));
  }
}
