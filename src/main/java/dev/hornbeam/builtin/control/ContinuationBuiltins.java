package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.control.Continuations;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Term;

/** Delimited continuations. */
@Needs({})
public final class ContinuationBuiltins {
  private ContinuationBuiltins() {}

  /**
   * Proves `Goal`. If it calls `shift(Ball)`, it stops there, and `Continuation` is a goal that
   * does the rest; that may be copied, stored and called many times. Otherwise `Continuation` is 0.
   */
  @Control(value = "reset(:Goal, ?Ball, -Continuation)", transparent = true)
  public static int reset(Machine machine, Term goal, Term ball, Term continuation, int depth) {
    return Continuations.reset(machine, goal, ball, continuation, depth);
  }

  /** Leaves the innermost `reset/3` whose ball unifies with `Ball`. */
  @Control("shift(?Ball)")
  public static int shift(Machine machine, Term ball, int depth) {
    return Continuations.shift(machine, ball);
  }

  /** Runs the frames of a continuation. `reset/3` makes goals of this form. */
  @Control("call_continuation(+Frames)")
  public static int callContinuation(Machine machine, Term frames, int depth) {
    return Continuations.call(machine, frames);
  }
}
