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

  /** A meter at zero, with no limits. */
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
   * Has the thread that runs the session do something at its next poll. Any thread may ask. The
   * action may throw an {@link Abort} to end the query, or a {@code PrologError} for it to catch.
   */
  public void interrupt(Runnable action) {
    interrupts.add(action);
    Countdown query = running;
    if (query != null) {
      query.nudge();
    }
  }

  /** Forgets the interrupts that have not been served, as before a new query. */
  public void clearInterrupts() {
    interrupts.clear();
  }

  /** Serves interrupts, limits and alarms, before a step that is expected to take this long. */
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

  /** The abort that ends the running query, and that its limits will not let it forget. */
  public Abort abort(Abort.Reason reason) {
    return limits == null ? new Abort(reason) : limits.pass(reason);
  }

  /** The count of inferences after which a limit is passed or an alarm goes off. */
  public long lastInference() {
    return Math.min(
        alarms.lastInference(), limits == null ? Long.MAX_VALUE : limits.lastInference());
  }

  /** Whether another cleanup handler may start, after a limit has been passed. */
  public boolean hasGrace() {
    return limits == null || limits.hasGrace();
  }

  /** Has the running query work out again when it must next poll. */
  public void refuel() {
    if (running != null) {
      running.refuel();
    }
  }

  /** A running query, which counts its calls down to its next poll. */
  public interface Countdown {
    /** The calls that it has made and not yet {@linkplain Meter#charge charged}. */
    long unsettled();

    /** Charges its calls, and sets the number of calls until the next poll. */
    void refuel();

    /** Asks for an early poll, from any thread. The request may be lost. */
    void nudge();
  }
}
