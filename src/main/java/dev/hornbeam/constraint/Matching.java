package dev.hornbeam.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An assignment of a value to each variable, in which no value is used more often than it may be.
 * It shows which values are in no such assignment, as in Régin's algorithm.
 */
final class Matching {
  private static final int NONE = -1;

  private final int[][] candidates;
  private final int[] spare;
  private final int[] valueOf;
  private final List<List<Integer>> users = new ArrayList<>();
  private int[] component = {};

  /**
   * A matching that is yet to be found.
   *
   * @param candidates for each variable, the numbers of its values
   * @param capacities for each value, how many variables may have it
   */
  Matching(int[][] candidates, int[] capacities) {
    this.candidates = candidates;
    this.spare = capacities.clone();
    this.valueOf = new int[candidates.length];
    Arrays.fill(valueOf, NONE);
    for (int i = 0; i < capacities.length; i++) {
      users.add(new ArrayList<>(1));
    }
  }

  /** Finds an assignment, and returns whether there is one. */
  boolean find(Solver solver) {
    int[] reachedFrom = new int[spare.length];
    int[] searched = new int[spare.length];
    int[] queue = new int[candidates.length];
    for (int variable = 0; variable < candidates.length; variable++) {
      solver.step();
      int value = search(variable, reachedFrom, searched, queue);
      if (value == NONE) {
        return false;
      }
      spare[value]--;
      while (value != NONE) {
        value = move(reachedFrom[value], value);
      }
    }
    component = Components.of(exchanges());
    return true;
  }

  /** Whether some assignment gives a variable this value, which is one of its candidates. */
  boolean isPossible(int variable, int value) {
    return valueOf[variable] == value
        || component[variable] == component[candidates.length + value];
  }

  /** Whether some assignment leaves room for another variable to have this value. */
  boolean canBeSpared(int value) {
    return component[candidates.length + value] == component[component.length - 1];
  }

  /** The nearest value with room that a variable can get by displacing others, or none. */
  private int search(int start, int[] reachedFrom, int[] searched, int[] queue) {
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int value : candidates[queue[head]]) {
        if (searched[value] <= start) {
          searched[value] = start + 1;
          reachedFrom[value] = queue[head];
          if (spare[value] > 0) {
            return value;
          }
          for (int user : users.get(value)) {
            queue[tail++] = user;
          }
        }
      }
    }
    return NONE;
  }

  /** Gives a variable a value, and returns the one that it had. */
  private int move(int variable, int value) {
    int old = valueOf[variable];
    if (old != NONE) {
      users.get(old).remove(Integer.valueOf(variable));
    }
    valueOf[variable] = value;
    users.get(value).add(variable);
    return old;
  }

  /**
   * The graph whose cycles are the ways to change the assignment. A variable leads to its values, a
   * value to its users and, if it has room, to a last node that leads to every value.
   */
  private int[][] exchanges() {
    int first = candidates.length;
    int[][] edges = new int[first + spare.length + 1][];
    for (int variable = 0; variable < first; variable++) {
      edges[variable] = candidates[variable].clone();
      for (int i = 0; i < edges[variable].length; i++) {
        edges[variable][i] += first;
      }
    }
    int last = edges.length - 1;
    edges[last] = new int[spare.length];
    for (int value = 0; value < spare.length; value++) {
      List<Integer> own = users.get(value);
      int[] targets = new int[own.size() + (spare[value] > 0 ? 1 : 0)];
      for (int i = 0; i < targets.length; i++) {
        targets[i] = i < own.size() ? own.get(i) : last;
      }
      edges[first + value] = targets;
      edges[last][value] = first + value;
    }
    return edges;
  }
}
