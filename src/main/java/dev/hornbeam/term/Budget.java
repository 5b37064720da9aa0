package dev.hornbeam.term;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * How long a walk may treat a term as a tree, before it must remember the compounds that it meets.
 * Remembering is slow, so large terms get many steps. They are granted in growing instalments, with
 * a short search before each, so that a small term with a cycle or much sharing does not use them
 * all.
 */
abstract class Budget {
  /** The first instalment, which is all that most walks need. */
  static final int FIRST = 256;

  /** A search takes one step for this many that the walk has taken. */
  private static final int SEARCH_RATIO = 8;

  /** A search counts different compounds during one step in this many, if those are enough. */
  private static final int SAMPLE_RATIO = 16;

  /** A sample shows much sharing if it meets each compound this often, on average. */
  private static final int REPEATS = 16;

  /** All the steps that a walk which only reads may take. */
  private static final int MOST = 1 << 21;

  private int left = FIRST;

  /** The steps granted so far, or all there are once the walk must remember what it meets. */
  private int granted = FIRST;

  /** Where the searches start. */
  Term origin = Atom.NIL;

  /** Starts afresh. */
  final void resetBudget() {
    left = FIRST;
    granted = FIRST;
  }

  /** Takes a step from the budget, unless it is spent. */
  final boolean affordsStep() {
    return --left >= 0 || renew();
  }

  private boolean renew() {
    left = next(origin, granted, MOST);
    granted = left == 0 ? MOST : granted + left;
    return left > 0;
  }

  /** The next instalment of a walk from a root that has had {@code spent} steps, or 0. */
  static int next(Term root, int spent, int most) {
    return spent >= most || showsRepetition(root, spent / SEARCH_RATIO)
        ? 0
        : Math.min(3 * spent, most - spent);
  }

  /**
   * Whether a depth-first search finds a cycle or much sharing in some steps. Its path repeats once
   * it is caught in a cycle, so, as in Brent's method, each compound is compared with just one of
   * its ancestors.
   */
  private static boolean showsRepetition(Term root, int steps) {
    if (!(root.deref() instanceof Compound first)) {
      return false;
    }
    Compound[] path = new Compound[FIRST / SEARCH_RATIO];
    int[] entered = new int[path.length];
    path[0] = first;
    int length = 1;
    int sampleSize = steps / SAMPLE_RATIO;
    Set<Compound> sample = sampleSize < FIRST ? null : Collections.newSetFromMap(new IdentityHashMap<>());
    int sampled = 0;
    for (int step = 0; step < steps && length > 0; step++) {
      Compound parent = path[length - 1];
      if (entered[length - 1] == parent.arity()) {
        length--;
      } else if (parent.arg(entered[length - 1]++) instanceof Compound child && !child.isShared()) {
        if (child == path[Integer.highestOneBit(length) - 1]) {
          return true;
        }
        if (sample != null && sampled < sampleSize) {
          sample.add(child);
          if (++sampled == sampleSize && sample.size() < sampleSize / REPEATS) {
            return true;
          }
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
