package dev.hornbeam.constraint;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code all_distinct/1} adds to {@code all_different/1}: it removes every value that is in no
 * solution. The cheaper propagators have already removed the values of bound variables.
 */
final class Distinct extends Rule {
  private static final long serialVersionUID = 1;

  private final boolean shown;

  private Distinct(boolean shown) {
    this.shown = shown;
  }

  /** Posts the whole constraint. It is not shown if it only supports a stronger one. */
  static boolean post(Solver solver, Term[] scope, boolean shown) {
    return Exclusion.post(solver, scope, false) && solver.post(new Distinct(shown), scope);
  }

  @Override
  boolean isCostly() {
    return true;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    List<Term> tight = new ArrayList<>();
    for (Term term : scope) {
      if (term instanceof Var) {
        tight.add(term);
      }
    }
    // A variable with as many values as there are variables always has one left.
    int open = tight.size();
    List<Term> loose = new ArrayList<>(tight);
    tight.removeIf(term -> !Attribute.domainOf(term).hasAtMost(open - 1));
    loose.removeIf(term -> Attribute.domainOf(term).hasAtMost(open - 1));

    List<Num> values = new ArrayList<>();
    int[][] candidates = number(tight, values);
    int[] once = new int[values.size()];
    Arrays.fill(once, 1);
    Matching matching = new Matching(candidates, once);
    if (!matching.find(solver)) {
      return false;
    }
    List<Domain> taken = new ArrayList<>();
    for (int value = 0; value < once.length; value++) {
      if (!matching.canBeSpared(value)) {
        taken.add(Domain.of(values.get(value)));
      }
    }
    Domain left = Domain.union(taken).complement();
    for (Term variable : loose) {
      if (!solver.restrict(variable, left)) {
        return false;
      }
    }
    return prune(solver, tight, candidates, values, matching);
  }

  /** Removes the candidates that the matching shows to be impossible. */
  static boolean prune(
      Solver solver,
      List<Term> variables,
      int[][] candidates,
      List<Num> values,
      Matching matching) {
    for (int i = 0; i < candidates.length; i++) {
      for (int value : candidates[i]) {
        if (!matching.isPossible(i, value) && !solver.remove(variables.get(i), values.get(value))) {
          return false;
        }
      }
    }
    return true;
  }

  /** For each variable, the places of its values in a list, which gets those that it lacks. */
  static int[][] number(List<Term> variables, List<Num> values) {
    Map<Num, Integer> numbers = new HashMap<>();
    for (Num value : values) {
      numbers.put(value, numbers.size());
    }
    int[][] candidates = new int[variables.size()][];
    for (int i = 0; i < candidates.length; i++) {
      List<Num> own = Attribute.domainOf(variables.get(i)).values();
      candidates[i] = new int[own.size()];
      for (int j = 0; j < own.size(); j++) {
        Integer known = numbers.putIfAbsent(own.get(j), values.size());
        candidates[i][j] = known == null ? values.size() : known;
        if (known == null) {
          values.add(own.get(j));
        }
      }
    }
    return candidates;
  }

  @Override
  Term goal(Term[] scope) {
    return shown ? Compound.of("all_distinct", Lists.of(scope)) : Atom.TRUE;
  }
}
