package dev.hornbeam.engine.machine;

import org.jspecify.annotations.Nullable;

/**
 * The frame at the end of every continuation of a query. Its {@link #barrierOrData} is the stamp of
 * the query's oldest choice point.
 */
public final class BottomFrame extends Frame {
  private static final Site ANSWER = stopping(Status.ANSWERED);
  private static final Site NO_MORE = stopping(Status.EXHAUSTED);

  /** The exception that has reached this frame, if any. */
  public @Nullable RuntimeException uncaught;

  public BottomFrame(long stamp) {
    super(ANSWER, stamp);
  }

  /** The oldest choice point of the query, which ends it with no more answers. */
  public Choice lastChoice() {
    Choice last = new Choice(NO_MORE, 0);
    last.stamp = barrierOrData;
    last.next = this;
    return last;
  }

  private static Site stopping(int status) {
    return new Site() {
      @Override
      public int resume(Machine machine, Frame frame, int depth) {
        return status;
      }
    };
  }
}
