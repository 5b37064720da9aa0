package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Counts the runs of something that can be compiled, and keeps its code. Threads share it without
 * locks: a lost count or a second compilation is harmless.
 *
 * @param <C> the kind of code
 */
final class Tiering<C> {

  private int runs;
  private int threshold;
  private @Nullable C plain;
  private @Nullable C checking;
  private boolean refused;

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
    if (threshold == 0) {
      threshold = Jit.of(machine).costs().threshold(body.clause.size());
    }
    if (runs < threshold) {
      runs++;
      return eager && machine.compileMode == CompileMode.ALWAYS && !refused;
    }
    return machine.compileMode != CompileMode.NEVER && !refused;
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
