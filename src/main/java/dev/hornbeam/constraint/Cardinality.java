package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The scope is some variables, and then for each key the number of them that equal it. */
final class Cardinality extends Rule {
  private static final long serialVersionUID = 1;

  private final List<Num> keys;
  private final Domain allowed;

  Cardinality(List<Num> keys) {
    this.keys = keys;
    this.allowed = Domain.union(keys.stream().map(Domain::of).toList());
  }

  @Override
  boolean isCostly() {
    return true;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    int size = scope.length - keys.size();
    List<Term> variables = Arrays.asList(scope).subList(0, size);
    for (Term variable : variables) {
      if (!solver.restrict(variable, allowed)) {
        return false;
      }
    }
    int[][] candidates = Distinct.number(variables, new ArrayList<>(keys));
    int[] sure = new int[keys.size()];
    int[] possible = new int[keys.size()];
    for (int[] own : candidates) {
      sure[own[0]] += own.length == 1 ? 1 : 0;
      for (int key : own) {
        possible[key]++;
      }
    }
    int[] capacities = new int[keys.size()];
    for (int key = 0; key < capacities.length; key++) {
      Term count = scope[size + key];
      if (!solver.within(count, Int.of(sure[key]), Int.of(possible[key]))) {
        return false;
      }
      capacities[key] = (int) ((Int) Attribute.domainOf(count).max()).value;
    }
    for (int i = 0; i < size; i++) {
      for (int key : candidates[i]) {
        boolean needsAll =
            Attribute.domainOf(scope[size + key]).min().equals(Int.of(possible[key]));
        if (needsAll && !solver.assign(scope[i], keys.get(key))) {
          return false;
        }
      }
    }
    Matching matching = new Matching(candidates, capacities);
    return matching.find(solver) && Distinct.prune(solver, variables, candidates, keys, matching);
  }

  @Override
  Term goal(Term[] scope) {
    int size = scope.length - keys.size();
    List<Term> pairs = new ArrayList<>();
    for (int key = 0; key < keys.size(); key++) {
      pairs.add(Compound.of(Functor.PAIR, keys.get(key), scope[size + key]));
    }
    return Compound.of("global_cardinality", list(scope, 0, size), Lists.of(pairs));
  }
}
