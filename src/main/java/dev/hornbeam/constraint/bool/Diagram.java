package dev.hornbeam.constraint.bool;

import static dev.hornbeam.constraint.bool.Nodes.FALSE;
import static dev.hornbeam.constraint.bool.Nodes.TRUE;

import dev.hornbeam.term.Handle;
import java.io.Serializable;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * One function, taken out of a table of {@link Nodes}. Its nodes are numbered from 2, children
 * before parents, so a question about it is one loop.
 */
final class Diagram extends Handle implements Serializable {
  private static final long serialVersionUID = 1;

  final int[] levels;
  final int[] lows;
  final int[] highs;
  final int root;

  Diagram(Nodes nodes, int function) {
    BitSet reached = new BitSet();
    reached.set(function);
    for (int node = function; node > TRUE; node = reached.previousSetBit(node - 1)) {
      reached.set(nodes.low(node));
      reached.set(nodes.high(node));
    }
    reached.set(FALSE, TRUE + 1);
    int size = reached.cardinality();
    levels = new int[size];
    lows = new int[size];
    highs = new int[size];
    int[] numbers = new int[reached.length()];
    int next = 0;
    for (int node = FALSE; node >= 0; node = reached.nextSetBit(node + 1)) {
      levels[next] = nodes.level(node);
      lows[next] = numbers[nodes.low(node)];
      highs[next] = numbers[nodes.high(node)];
      numbers[node] = next++;
    }
    root = numbers[function];
  }

  /** The function in a table, with the variable of each level replaced by a function there. */
  int composed(Nodes nodes, int[] replacements) {
    int[] built = constants();
    for (int node = TRUE + 1; node <= root; node++) {
      int test = replacements[levels[node]];
      int low = built[lows[node]];
      int high = built[highs[node]];
      int level = nodes.level(test);
      boolean isInOrder =
          level < nodes.level(low)
              && level < nodes.level(high)
              && nodes.low(test) == FALSE
              && nodes.high(test) == TRUE;
      built[node] = isInOrder ? nodes.node(level, low, high) : nodes.choose(test, high, low);
    }
    return built[root];
  }

  /** The function that holds if this one does for some values, or for all, at the chosen levels. */
  int quantified(Nodes nodes, IntPredicate isChosen, boolean forAll) {
    int[] built = constants();
    for (int node = TRUE + 1; node <= root; node++) {
      int low = built[lows[node]];
      int high = built[highs[node]];
      if (!isChosen.test(levels[node])) {
        built[node] = nodes.node(levels[node], low, high);
      } else {
        built[node] = forAll ? nodes.and(low, high) : nodes.or(low, high);
      }
    }
    return built[root];
  }

  /** The levels on which the function depends. */
  BitSet support() {
    BitSet support = new BitSet();
    for (int node = TRUE + 1; node <= root; node++) {
      support.set(levels[node]);
    }
    return support;
  }

  private int[] constants() {
    int[] built = new int[levels.length];
    built[TRUE] = TRUE;
    return built;
  }

  @Override
  public String kind() {
    return "diagram";
  }

  @Override
  public long bytes() {
    return 3L * Integer.BYTES * levels.length;
  }
}
