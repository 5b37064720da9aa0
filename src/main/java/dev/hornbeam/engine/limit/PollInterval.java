package dev.hornbeam.engine.limit;

/**
 * Decides how many calls a machine makes between two polls. There is no timer thread, so a machine
 * notices a deadline only when it polls. The interval is therefore short when there is a deadline,
 * and whenever recent calls have been slow.
 */
public final class PollInterval {
  private static final int UNWATCHED_INTERVAL = 8192;
  private static final int LIMITED_INTERVAL = 1024;
  private static final int TIMED_INTERVAL = 128;

  /** The longest time that should pass between two polls. */
  private static final long LAP_NANOS = 1_000_000;

  private int interval = TIMED_INTERVAL;
  private long lastLap;
  private long lastThorough;
  private int callsSinceThorough;

  /** The number of calls to make before the next poll. */
  public int interval(Meter meter) {
    Limits limits = meter.limits();
    if (meter.needsClock()) {
      return Math.min(interval, TIMED_INTERVAL);
    }
    return limits == null ? interval : Math.min(interval, LIMITED_INTERVAL);
  }

  /**
   * Records a poll that came after this many calls. Returns whether the costlier checks are due as
   * well.
   */
  public boolean lap(int calls) {
    long now = System.nanoTime();
    long elapsed = lastLap == 0 ? LAP_NANOS : Math.max(now - lastLap, 1);
    lastLap = now;
    long fitting = Math.min(calls * LAP_NANOS / elapsed, 2L * interval);
    interval = (int) Math.max(1, Math.min(fitting, UNWATCHED_INTERVAL));
    callsSinceThorough += calls;
    if (callsSinceThorough < UNWATCHED_INTERVAL && now - lastThorough < LAP_NANOS) {
      return false;
    }
    callsSinceThorough = 0;
    lastThorough = now;
    return true;
  }

  /** Makes the next poll run the costlier checks too. */
  public void hurry() {
    callsSinceThorough = UNWATCHED_INTERVAL;
  }
}
