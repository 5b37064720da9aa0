package dev.hornbeam.term;

import java.util.Arrays;

/**
 * How long a walk may treat a term as a tree, before it must remember the compounds that it meets.
 * Remembering is slow, so large terms get many steps. They are granted in growing instalments, with
 * a short search for a cycle before each, so that a small cyclic term does not use them all.
 */
final class Budget {
  /** The first instalment, which is all that most walks need. */
  static final int FIRST = 256;

  /** A search takes one step for this many that the walk has taken. */
  private static final int SEARCH_RATIO = 8;

  private Budget() {}

  /** The next instalment of a walk from a root that has had {@code spent} steps, or 0. */
  static int next(Term root, int spent, int most) {
    return spent >= most || showsCycle(root, spent / SEARCH_RATIO)
        ? 0
        : Math.min(3 * spent, most - spent);
  }

  /**
   * Whether a depth-first search finds a cycle in some steps. Its path repeats once it is caught in
   * one, so, as in Brent's method, each compound is compared with just one of its ancestors.
   */
  private static boolean showsCycle(Term root, int steps) {
    if (!(root.deref() instanceof Compound first)) {
      return false;
    }
    Compound[] path = new Compound[FIRST / SEARCH_RATIO];
    int[] entered = new int[path.length];
    path[0] = first;
    int length = 1;
    for (int left = steps; left > 0 && length > 0; left--) {
      Compound parent = path[length - 1];
      if (entered[length - 1] == parent.arity()) {
        length--;
      } else if (parent.arg(entered[length - 1]++) instanceof Compound child && !child.isShared()) {
        if (child == path[Integer.highestOneBit(length) - 1]) {
          return true;
        }
        if (length == path.length) {
          path = Arrays.copyOf(path, 2 * length);
          entered = Arrays.copyOf(entered, 2 * length);
        }
        path[length] = child;
        entered[length++] = 0;
      }
    }
    return false;
  }
}
