package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Counts the runs of something that can be compiled, and keeps its code. Threads share it without
 * locks: a lost count or a second compilation is harmless.
 *
 * <p>Compiling costs far more than writing the class. The new code starts in the JVM's own
 * interpreter, where it is slower than ours, and the JVM's compilers then take a time that grows
 * with its size. So code is compiled only once it has run for about as long as all that will take.
 *
 * @param <C> the kind of code
 */
final class Tiering<C> {
  /** The runs that repay a class, however small. */
  private static final int RUNS_PER_CLASS = Integer.getInteger("hb.class", 20_000);

  /** The further runs that repay each {@linkplain StoredClause#size cell} of its clauses. */
  private static final int RUNS_PER_CELL = Integer.getInteger("hb.cell", 500);

  private static final int MAX_RUNS = 1 << 30;

  private int runs;
  private @Nullable C plain;
  private @Nullable C checking;
  private boolean refused;

  /** The number of runs after which code of this many cells is worth compiling. */
  static int threshold(long cells) {
    return (int) Math.min(MAX_RUNS, RUNS_PER_CLASS + RUNS_PER_CELL * cells);
  }

  /** The code for a session that checks bindings, or for one that does not, if there is any. */
  @Nullable C code(boolean checksBindings) {
    return checksBindings ? checking : plain;
  }

  /**
   * Counts an interpreted run of a clause or the rest of one, and says whether to compile it now.
   *
   * @param eager whether the mode {@code always} compiles this on its first run
   */
  boolean becomesHot(Machine machine, Body body, boolean eager) {
    if (++runs < RUNS_PER_CLASS) {
      return eager && machine.compileMode == CompileMode.ALWAYS && !refused;
    }
    runs = Math.min(runs, MAX_RUNS);
    return runs >= body.threshold() && machine.compileMode != CompileMode.NEVER && !refused;
  }

  /** Keeps the outcome of a compilation; null means that it is not to be tried again. */
  void record(boolean checksBindings, @Nullable C code) {
    refused = code == null;
    if (checksBindings) {
      checking = code;
    } else {
      plain = code;
    }
  }
}
