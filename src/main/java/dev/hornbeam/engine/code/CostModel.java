package dev.hornbeam.engine.code;

/**
 * How long code must have run before compiling it pays.
 *
 * <p>Compiling costs far more than writing the class. The new code starts in the JVM's own
 * interpreter, where it is slower than ours, and the JVM's compilers then take a time that grows
 * with its size. So code is compiled only once it has run for about as long as all that will take.
 *
 * @param runsPerClass the runs that repay a class, however small
 * @param runsPerCell the further runs that repay each {@linkplain StoredClause#size cell} of its
 *     clauses
 */
public record CostModel(int runsPerClass, int runsPerCell) {
  /** What was measured to suit real programs on HotSpot. */
  public static final CostModel HOTSPOT = new CostModel(20_000, 500);

  /** More runs than this would overflow a counter. */
  static final int MAX_RUNS = 1 << 30;

  /** The number of runs after which code of this many cells is worth compiling. */
  int threshold(long cells) {
    return (int) Math.min(MAX_RUNS, runsPerClass + runsPerCell * cells);
  }
}
