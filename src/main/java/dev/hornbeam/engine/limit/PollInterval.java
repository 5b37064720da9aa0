package dev.hornbeam.engine.limit;

/**
 * Decides how many calls a machine makes between two polls. No thread keeps time for it, so it
 * polls often when there is a deadline, and whenever its calls have lately been slow.
 */
public final class PollInterval {
  private static final int UNWATCHED_INTERVAL = 8192;
  private static final int LIMITED_INTERVAL = 1024;
  private static final int TIMED_INTERVAL = 128;

  /** The time that there should be between two polls, at most. */
  private static final long LAP_NANOS = 1_000_000;

  private int interval = TIMED_INTERVAL;
  private long lastLap;
  private long lastThorough;
  private int callsSinceThorough;

  /** The number of calls to make before the next poll. */
  public int interval(Meter meter) {
    Limits limits = meter.limits();
    if (meter.alarms().needsClock() || (limits != null && limits.needsClock())) {
      return Math.min(interval, TIMED_INTERVAL);
    }
    return limits == null ? interval : Math.min(interval, LIMITED_INTERVAL);
  }

  /** Notes a poll after some calls. Returns whether it is time for the costlier checks as well. */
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

  /** Makes the next poll a thorough one. */
  public void hurry() {
    callsSinceThorough = UNWATCHED_INTERVAL;
  }
}
