package dev.hornbeam.constraint.bool;

import static dev.hornbeam.constraint.bool.Nodes.FALSE;
import static dev.hornbeam.constraint.bool.Nodes.TRUE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Finds the variables that have one value in all solutions of a function, and those that always
 * equal another. Only a variable that every path to a solution tests can be either.
 */
final class Consequences {
  private static final long PRIME = Integer.MAX_VALUE;

  private final Nodes nodes;
  private final int function;
  private final Diagram diagram;
  private final int width;

  /** The function is satisfiable, and its levels are below {@code width}. */
  Consequences(Nodes nodes, int function, Diagram diagram, int width) {
    this.nodes = nodes;
    this.function = function;
    this.diagram = diagram;
    this.width = width;
  }

  /** For each level, the constant or the earlier variable that it equals, or else its own. */
  int[] equivalents() {
    BitSet canBeFalse = new BitSet();
    BitSet canBeTrue = new BitSet();
    int[] skippedUntil = new int[width + 1];
    skippedUntil[0] = levelOf(diagram.root);
    for (int node = TRUE + 1; node <= diagram.root; node++) {
      follow(node, diagram.lows[node], canBeFalse, skippedUntil);
      follow(node, diagram.highs[node], canBeTrue, skippedUntil);
    }
    long[] signatures = signatures();
    Map<Long, Integer> bySignature = new HashMap<>();
    int[] equivalents = new int[width];
    int skipped = 0;
    for (int level = 0; level < width; level++) {
      skipped = Math.max(skipped, skippedUntil[level]);
      int own = nodes.variable(level);
      if (level < skipped) {
        equivalents[level] = own;
      } else if (canBeFalse.get(level) != canBeTrue.get(level)) {
        equivalents[level] = canBeTrue.get(level) ? TRUE : FALSE;
      } else {
        Integer earlier = bySignature.putIfAbsent(signatures[level], own);
        boolean isEqual = earlier != null && nodes.and(function, nodes.xor(earlier, own)) == FALSE;
        equivalents[level] = earlier != null && isEqual ? earlier : own;
      }
    }
    return equivalents;
  }

  private void follow(int parent, int child, BitSet possible, int[] skippedUntil) {
    if (child != FALSE) {
      int level = diagram.levels[parent];
      possible.set(level);
      skippedUntil[level + 1] = Math.max(skippedUntil[level + 1], levelOf(child));
    }
  }

  private int levelOf(int node) {
    return Math.min(diagram.levels[node], width);
  }

  /**
   * For each level, the chance of a solution in which its variable is true, if each variable has an
   * arbitrary chance of being true, modulo a prime. Equal variables have equal signatures, and
   * others hardly ever do.
   */
  private long[] signatures() {
    long[] chances = new long[width];
    SplittableRandom random = new SplittableRandom(0);
    Arrays.setAll(chances, level -> random.nextLong(2, PRIME));
    long[] below = new long[diagram.levels.length];
    below[TRUE] = 1;
    for (int node = TRUE + 1; node <= diagram.root; node++) {
      long chance = chances[diagram.levels[node]];
      below[node] =
          (chance * below[diagram.highs[node]] + (PRIME + 1 - chance) * below[diagram.lows[node]])
              % PRIME;
    }
    long[] above = new long[below.length];
    above[diagram.root] = 1;
    long[] signatures = new long[width];
    for (int node = diagram.root; node > TRUE; node--) {
      int level = diagram.levels[node];
      int high = diagram.highs[node];
      int low = diagram.lows[node];
      long taken = above[node] * chances[level] % PRIME;
      above[high] = (above[high] + taken) % PRIME;
      above[low] = (above[low] + above[node] + PRIME - taken) % PRIME;
      signatures[level] = (signatures[level] + taken * below[high]) % PRIME;
    }
    return signatures;
  }
}
