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
  static final int PREDICATE_THRESHOLD = 100;
  static final int SITE_THRESHOLD = 300;
  static final int CLAUSE_THRESHOLD = 1000;

  /** Nothing is compiled in a program that has run less than this, so scripts load no compiler. */
  private static final int WARM_UP = 10_000;

  private int runs;
  private @Nullable C plain;
  private @Nullable C checking;
  private boolean refused;

  /** The code for a plain or a careful session, if it has been compiled. */
  @Nullable C code(boolean checksBindings) {
    return checksBindings ? checking : plain;
  }

  /**
   * Counts an interpreted run, and says whether to compile now.
   *
   * @param eager whether the mode {@code always} compiles this on its first run
   */
  boolean becomesHot(Machine machine, int threshold, boolean eager) {
    CompileMode mode = machine.compileMode;
    if (refused || mode == CompileMode.NEVER) {
      return false;
    }
    if (eager && mode == CompileMode.ALWAYS) {
      return true;
    }
    if (runs < threshold) {
      runs++;
      return false;
    }
    return Jit.of(machine).warmUp() > WARM_UP;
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
