package dev.hornbeam.engine.limit;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Counts the inferences of a session, and knows what may stop it: the host's {@link Limits}, the
 * program's own {@link Alarms}, and interrupts from other threads.
 */
public final class Meter {
  private final Alarms alarms = new Alarms(this);
  private final Queue<Runnable> interrupts = new ConcurrentLinkedQueue<>();

  /** The inferences so far, without those that the running query has made since its last poll. */
  private long settled;

  private @Nullable Limits limits;
  private @Nullable Countdown running;

  public Meter() {}

  /** The number of calls made so far. Inlined builtins are not counted. */
  public long inferences() {
    return running == null ? settled : settled + running.unsettled();
  }

  /** Adds calls that a query or a worker has made. */
  public void charge(long inferences) {
    settled += inferences;
  }

  /** The limits that Prolog code has set. */
  public Alarms alarms() {
    return alarms;
  }

  /** The innermost of the host's limits that count now, if any. */
  public @Nullable Limits limits() {
    return limits;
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
    Countdown query = running;
    if (query != null) {
      query.nudge();
    }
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
    Runnable action = interrupts.poll();
    if (action != null) {
      action.run();
    }
    if (limits != null) {
      limits.check(nanos);
    }
    alarms.check();
  }

  /**
   * Returns the abort that ends the running query. The current limits record it too, so that later
   * polls still end the query.
   */
  public Abort abort(Abort.Reason reason) {
    return limits == null ? new Abort(reason) : limits.pass(reason);
  }

  /** The inference count after which a limit is exceeded or an alarm goes off. */
  public long lastInference() {
    return Math.min(
        alarms.lastInference(), limits == null ? Long.MAX_VALUE : limits.lastInference());
  }

  /** Whether another cleanup handler may start, after a limit has been exceeded. */
  public boolean hasGrace() {
    return limits == null || limits.hasGrace();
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
