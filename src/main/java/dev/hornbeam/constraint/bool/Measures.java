package dev.hornbeam.constraint.bool;

import static dev.hornbeam.constraint.bool.Nodes.FALSE;
import static dev.hornbeam.constraint.bool.Nodes.TRUE;

import dev.hornbeam.engine.machine.Machine;
import java.math.BigInteger;

/** Numbers that sum up all the solutions of a function. */
final class Measures {
  private Measures() {}

  /** How many solutions there are, over so many variables that include all of the diagram's. */
  static BigInteger count(Machine machine, Diagram diagram, int variables) {
    machine.reserve((long) diagram.levels.length * variables / Byte.SIZE);
    BigInteger[] counts = new BigInteger[diagram.levels.length];
    counts[FALSE] = BigInteger.ZERO;
    counts[TRUE] = BigInteger.ONE.shiftLeft(variables);
    for (int node = TRUE + 1; node <= diagram.root; node++) {
      counts[node] = counts[diagram.lows[node]].add(counts[diagram.highs[node]]).shiftRight(1);
    }
    return counts[diagram.root];
  }

  /**
   * The greatest total weight of the levels that are true in a solution, of which there is one. It
   * is that of all the positive weights, less the least loss along a path.
   */
  static BigInteger maximum(Diagram diagram, BigInteger[] weights) {
    BigInteger[] losses = new BigInteger[diagram.levels.length];
    losses[TRUE] = BigInteger.ZERO;
    losses[FALSE] = BigInteger.ONE;
    BigInteger ideal = BigInteger.ZERO;
    for (BigInteger weight : weights) {
      ideal = ideal.add(weight.max(BigInteger.ZERO));
      // A path to falsehood must lose more than any other can.
      losses[FALSE] = losses[FALSE].add(weight.abs());
    }
    for (int node = TRUE + 1; node <= diagram.root; node++) {
      BigInteger weight = weights[diagram.levels[node]];
      BigInteger ifFalse = losses[diagram.lows[node]].add(weight.max(BigInteger.ZERO));
      BigInteger ifTrue = losses[diagram.highs[node]].subtract(weight.min(BigInteger.ZERO));
      losses[node] = ifFalse.min(ifTrue);
    }
    return ideal.subtract(losses[diagram.root]);
  }
}
