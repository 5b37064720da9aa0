package dev.hornbeam.constraint;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.List;

/** The scope gives the successor of each node, from 1. They are different, and make one cycle. */
final class Circuit extends Rule {
  private static final long serialVersionUID = 1;

  @Override
  boolean isCostly() {
    return true;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    int size = scope.length;
    int[][] edges = new int[size][];
    boolean[] entered = new boolean[size];
    for (int node = 0; node < size; node++) {
      if (!solver.within(scope[node], Int.ONE, Int.of(size))) {
        return false;
      }
      List<Num> successors = Attribute.domainOf(scope[node]).values();
      edges[node] = new int[successors.size()];
      for (int i = 0; i < edges[node].length; i++) {
        edges[node][i] = (int) ((Int) successors.get(i)).value - 1;
      }
      entered[edges[node][0]] |= edges[node].length == 1;
    }
    for (int component : Components.of(edges)) {
      if (component != 0) {
        return false;
      }
    }
    // A path that is fixed must not be closed before it has every node.
    for (int start = 0; start < size; start++) {
      int end = start;
      int length = 1;
      for (; !entered[start] && edges[end].length == 1 && length < size; length++) {
        end = edges[end][0];
      }
      if (!entered[start] && length < size && !solver.remove(scope[end], Int.of(start + 1L))) {
        return false;
      }
    }
    return true;
  }

  @Override
  Term goal(Term[] scope) {
    return Compound.of("circuit", Lists.of(scope));
  }
}
