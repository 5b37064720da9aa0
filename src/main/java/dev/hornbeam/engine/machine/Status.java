package dev.hornbeam.engine.machine;

/** How a call ended. These are plain ints, since generated code returns and tests them. */
public final class Status {
  /** There is no solution, and the call left no choice point. Its bindings are not undone yet. */
  public static final int FAILED = 0;

  /** The call succeeded and left no choice point. */
  public static final int EXITED = 1;

  /** The call succeeded and left choice points, which need the caller's continuation. */
  public static final int MORE = 2;

  /** The call goes on from the trampoline, and needs the caller's continuation. */
  public static final int SUSPENDED = 3;

  /** The query has an answer. Only its bottom frame returns this. */
  static final int ANSWERED = 4;

  /** The query has no more answers. Only its bottom frame and choice point return this. */
  static final int EXHAUSTED = 5;

  private Status() {}

  /** {@link #EXITED} or {@link #FAILED}. */
  public static int of(boolean success) {
    return success ? EXITED : FAILED;
  }
}
