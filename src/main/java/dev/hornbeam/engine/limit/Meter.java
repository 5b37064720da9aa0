package dev.hornbeam.engine.limit;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Counts the inferences of a session, and knows what may stop it: the host's {@link Limits}, the
 * program's own {@link Alarms}, and interrupts from other threads.
 */
public final class Meter {
  /** The longest that a waiting thread sleeps while it has a deadline to watch. */
  private static final long TIMED_SLICE_NANOS = 2_000_000;

  /** The longest that it sleeps otherwise, since another thread may use up the limits. */
  private static final long SLICE_NANOS = 500_000_000;

  private final Alarms alarms = new Alarms(this);
  private final Queue<Runnable> interrupts = new ConcurrentLinkedQueue<>();

  private final Queue<Runnable> notices = new ConcurrentLinkedQueue<>();

  /** Whether either queue may have an action. */
  private volatile boolean hasActions;

  private volatile @Nullable Thread sleeper;

  /** For an engine, the meter of the thread or engine that is waiting for its answer. */
  private @Nullable Meter driver;

  /** How many of the inferences have been charged to drivers. */
  private long passedOn;

  /** The inferences so far, without those that the running query has made since its last poll. */
  private long settled;

  private @Nullable Limits limits;
  private @Nullable Countdown running;

  public Meter() {}

  /** The number of calls made so far. Inlined builtins are not counted. */
  public long inferences() {
    Countdown query = running;
    return query == null ? settled : settled + query.unsettled();
  }

  /** Adds calls that a query has made. */
  public void charge(long inferences) {
    settled += inferences;
  }

  /** Adds calls that workers have made, and have counted against the host's limits themselves. */
  public void chargeForWorkers(long inferences) {
    settled += inferences;
    for (Meter meter = this; meter != null; meter = meter.driver) {
      if (meter.limits != null) {
        meter.limits.exempt(inferences);
      }
    }
    refuel();
  }

  /** Makes whatever stops another meter's queries stop this one's too; or with null, no longer. */
  public void setDriver(@Nullable Meter caller) {
    passOn();
    driver = caller;
  }

  private void passOn() {
    if (driver != null) {
      long count = inferences();
      driver.charge(count - passedOn);
      passedOn = count;
    }
  }

  /** The limits that Prolog code has set. */
  public Alarms alarms() {
    return alarms;
  }

  /** The innermost of the host's limits that count now, if any. */
  public @Nullable Limits limits() {
    return limits != null || driver == null ? limits : driver.limits();
  }

  void setLimits(@Nullable Limits innermost) {
    limits = innermost;
  }

  /** Sets the query that runs now, if any. */
  public void setRunning(@Nullable Countdown query) {
    running = query;
  }

  /**
   * Queues an action for the thread that runs the session, which performs it at its next poll. Any
   * thread may call this. The action may throw an {@link Abort} to end the query, or a {@code
   * PrologError} that the query can catch.
   */
  public void interrupt(Runnable action) {
    interrupts.add(action);
    hasActions = true;
    Countdown query = running;
    if (query != null) {
      query.nudge();
    }
    wake();
  }

  /** As {@link #interrupt}, but the action is never dropped, and may wait for the next poll. */
  public void post(Runnable action) {
    notices.add(action);
    hasActions = true;
  }

  /** Makes the session's thread poll, if it is in {@link #await}. Any thread may call this. */
  public void wake() {
    LockSupport.unpark(sleeper);
  }

  /**
   * Sleeps until this thread is unparked, or a poll is due, or at most this long. Then it polls.
   * The caller must look again at what it is waiting for.
   */
  public void await(long nanos) {
    boolean due = false;
    for (Meter meter = this; meter != null; meter = meter.driver) {
      meter.sleeper = Thread.currentThread();
      due |= meter.hasActions;
    }
    if (!due) {
      LockSupport.parkNanos(Math.min(nanos, needsClock() ? TIMED_SLICE_NANOS : SLICE_NANOS));
    }
    for (Meter meter = this; meter != null; meter = meter.driver) {
      meter.sleeper = null;
    }
    poll(0);
  }

  /** Whether there is a deadline to watch. */
  public boolean needsClock() {
    return alarms.needsClock()
        || (limits != null && limits.needsClock())
        || (driver != null && driver.needsClock());
  }

  /** Drops the queued interrupts, so that they do not hit the next query. */
  public void clearInterrupts() {
    interrupts.clear();
  }

  /**
   * Runs the queued interrupts and checks limits and alarms, before a step that is expected to take
   * this long.
   */
  public void poll(double nanos) {
    if (hasActions) {
      runActions();
    }
    if (driver != null) {
      passOn();
      driver.poll(nanos);
    }
    if (limits != null) {
      limits.check(nanos);
    }
    alarms.check();
  }

  /** Performs the actions that other threads have queued, and checks no limit. */
  public void runActions() {
    while (hasActions) {
      hasActions = false;
      Runnable action = interrupts.poll();
      action = action != null ? action : notices.poll();
      if (action != null) {
        // The action may throw, and must not hide those behind it.
        hasActions = true;
        action.run();
      }
    }
  }

  /**
   * Returns the abort that ends the running query. The current limits record it too, so that later
   * polls still end the query.
   */
  public Abort abort(Abort.Reason reason) {
    Limits innermost = limits();
    return innermost == null ? new Abort(reason) : innermost.pass(reason);
  }

  /** The inference count after which a limit is exceeded or an alarm goes off. */
  public long lastInference() {
    long last =
        Math.min(alarms.lastInference(), limits == null ? Long.MAX_VALUE : limits.lastInference());
    return driver == null
        ? last
        : Math.min(
            last, Math.min(driver.lastInference(), Limits.NONE) - driver.inferences() + passedOn);
  }

  /** Whether another cleanup handler may start, after a limit has been exceeded. */
  public boolean hasGrace() {
    Limits innermost = limits();
    return innermost == null || innermost.hasGrace();
  }

  /**
   * Makes the running query recompute when it must next poll, because a limit or an alarm has
   * changed.
   */
  public void refuel() {
    if (running != null) {
      running.refuel();
    }
  }

  /** A running query, which counts its calls down to its next poll. */
  public interface Countdown {
    /**
     * The calls that the query has made and not yet {@linkplain Meter#charge charged} to the meter.
     */
    long unsettled();

    /** Charges the query's calls to the meter, and sets the number of calls until the next poll. */
    void refuel();

    /** Asks for an early poll, from any thread. The request may be lost. */
    void nudge();
  }
}
