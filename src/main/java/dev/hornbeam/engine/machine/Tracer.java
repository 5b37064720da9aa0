package dev.hornbeam.engine.machine;

import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Follows the calls of a session, for a debugger or a profiler. While a session has a tracer, it
 * only interprets, and every call goes through a wrapper that the tracer supplies. A session
 * without one pays nothing.
 */
public abstract class Tracer {
  /**
   * What {@link #unwinding} returns to let the exception continue. It differs from every status.
   */
  public static final int PASSED = -1;

  protected Tracer() {}

  /** The procedure that a link refers to while this tracer is set, in place of {@code target}. */
  public abstract Procedure wrap(Link link, Procedure target);

  /** Runs a frame for the trampoline, in the interpreter even if its site has compiled code. */
  public int resume(Machine machine, Frame frame, int depth) {
    return frame.site.resume(machine, frame, depth);
  }

  /**
   * Called when an exception passes a frame. Returns the status to go on with, or {@link #PASSED}.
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
