package dev.hornbeam.engine;

import org.jspecify.annotations.Nullable;

/**
 * Follows what a session runs, for a debugger or a profiler. While a session has a watch, it only
 * interprets, and every link leads through the watch. Without one, calls are as they always are.
 */
public abstract class Watch {
  /** For each kind of watch. */
  protected Watch() {}

  /** What a link leads to while this watch is set. */
  protected abstract Procedure wrap(Link link, Procedure target);

  /** Runs a frame for the trampoline. Its site may have compiled code, which is passed over. */
  protected int resume(Machine machine, Frame frame, int depth) {
    return frame.site.resume(machine, frame, depth);
  }

  /** The named predicate whose clause a frame goes on with, or whose next clause it tries. */
  protected static @Nullable Predicate ownerOf(Frame frame) {
    Clause clause = frame.site.clause();
    Predicate owner = clause != null ? clause.owner() : Interpreter.retriedBy(frame);
    return owner == null || owner.isAnonymous() ? null : owner;
  }

  /** Whether a frame makes a call that was put off until the Java stack had been unwound. */
  protected static boolean isPostponedCall(Frame frame) {
    return frame.site.callee() != null;
  }
}
