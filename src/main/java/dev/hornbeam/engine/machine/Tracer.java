package dev.hornbeam.engine.machine;

import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Follows what a session runs, for a debugger or a profiler. While a session has a watch, it only
 * interprets, and every link leads through the watch. Without one, calls are as they always are.
 */
public abstract class Tracer {
  /** What {@link #unwinding} returns when the exception goes on its way. No status equals it. */
  public static final int PASSED = -1;

  /** For each kind of watch. */
  protected Tracer() {}

  /** What a link leads to while this watch is set. */
  public abstract Procedure wrap(Link link, Procedure target);

  /** Runs a frame for the trampoline. Its site may have compiled code, which is passed over. */
  public int resume(Machine machine, Frame frame, int depth) {
    return frame.site.resume(machine, frame, depth);
  }

  /**
   * Hears of an exception that passes a frame. Returns the status to go on with, or {@link
   * #PASSED}.
   */
  protected int unwinding(Machine machine, Frame frame, Term ball) {
    return PASSED;
  }

  /** The clause of a named predicate that a frame goes on with, or tries next. */
  public static @Nullable Caller locationOf(Frame frame) {
    return frame.site.location(frame);
  }

  /** Whether a frame makes a call that was put off until the Java stack had been unwound. */
  protected static boolean isPostponedCall(Frame frame) {
    return frame.site.callee() != null;
  }
}
