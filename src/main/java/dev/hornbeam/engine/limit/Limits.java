package dev.hornbeam.engine.limit;

import dev.hornbeam.term.BigIntegerCost;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The time, inference and memory limits that a host (an embedding application or the command line)
 * puts on some work in a session. Prolog code cannot lift them. They count only between {@link
 * #enter} and {@link #leave}, and apply to every query that runs meanwhile. During that time,
 * interrupting the thread ends the work as well.
 *
 * <p>Exceeding a limit throws an {@link Abort}. Cleanup handlers then share a short grace period.
 * After it, every poll throws again and the remaining handlers are dropped.
 */
public final class Limits implements DoubleConsumer {
  /** The value of a limit that is not set. Sums with it do not overflow. */
  public static final long NONE = Long.MAX_VALUE / 4;

  private static final long GRACE_INFERENCES = 10_000;
  private static final long GRACE_NANOS = 100_000_000;

  /** The time that counts as one inference, when a builtin estimates the cost of a long step. */
  private static final double NANOS_PER_INFERENCE = 100;

  private final Meter meter;
  private final long bytes;
  private long nanosLeft;
  private long inferencesLeft;

  /** The enclosing limits, if this work runs inside other limited work. */
  private @Nullable Limits outer;

  private @Nullable DoubleConsumer outerWatcher;
  private long deadline;
  private long lastInference;
  private @Nullable Abort passed;

  /** Limits on elapsed time, inferences and memory. Any may be {@link #NONE}. */
  public Limits(Meter meter, long nanos, long inferences, long bytes) {
    this.meter = meter;
    this.nanosLeft = Math.min(nanos, NONE);
    this.inferencesLeft = Math.min(inferences, NONE);
    this.bytes = Math.min(bytes, NONE);
  }

  /** Starts to count. */
  public void enter() {
    outer = meter.limits();
    meter.setLimits(this);
    outerWatcher = BigIntegerCost.watch(this);
    deadline = isTimed() ? System.nanoTime() + nanosLeft : 0;
    lastInference = meter.inferences() + inferencesLeft;
  }

  /** Stops counting, and keeps what is left for the next {@link #enter}. */
  public void leave() {
    if (isTimed()) {
      nanosLeft = deadline - System.nanoTime();
    }
    inferencesLeft = lastInference - meter.inferences();
    meter.setLimits(outer);
    BigIntegerCost.watch(outerWatcher);
    outerWatcher = null;
    outer = null;
  }

  /** The abort for the limit that has been exceeded, or null if none has been. */
  public @Nullable Abort passed() {
    return passed;
  }

  /** Records that a limit is exceeded, and returns the abort to throw. */
  public Abort pass(Abort.Reason reason) {
    if (passed == null) {
      passed = new Abort(reason);
      nanosLeft = GRACE_NANOS;
      deadline = System.nanoTime() + GRACE_NANOS;
      lastInference = meter.inferences() + GRACE_INFERENCES;
    }
    return passed;
  }

  /** New limits for work in another session: what is left of these and of the enclosing ones. */
  public Limits remainderFor(Meter other) {
    long nanos = NONE;
    for (Limits limits = this; limits != null; limits = limits.outer) {
      nanos = limits.isTimed() ? Math.min(nanos, limits.deadline - System.nanoTime()) : nanos;
    }
    return new Limits(other, nanos, lastInference() - meter.inferences(), tightestMemory().bytes);
  }

  /**
   * Receives the estimated time of a long step from {@link BigIntegerCost}, and checks that it
   * fits.
   */
  @Override
  public void accept(double nanos) {
    check(nanos);
  }

  /**
   * Throws an {@link Abort} unless the limits leave room for a step that is expected to take this
   * long.
   */
  void check(double nanos) {
    if (outer != null) {
      outer.check(nanos);
    }
    lastInference -= (long) Math.min(nanos / NANOS_PER_INFERENCE, NONE / 1e6);
    if (meter.inferences() > lastInference) {
      throw pass(Abort.Reason.INFERENCES);
    }
    if (isTimed() && deadline - System.nanoTime() <= nanos) {
      throw pass(Abort.Reason.TIME);
    }
    if (passed == null && Thread.currentThread().isInterrupted()) {
      throw pass(Abort.Reason.INTERRUPT);
    }
  }

  /** Whether enough of the grace period is left for another cleanup handler to start. */
  boolean hasGrace() {
    boolean spent =
        passed != null && (meter.inferences() > lastInference || System.nanoTime() - deadline >= 0);
    return !spent && (outer == null || outer.hasGrace());
  }

  /** Whether these limits or the enclosing ones include a time limit. */
  boolean needsClock() {
    return isTimed() || (outer != null && outer.needsClock());
  }

  /** The session's inference count after which the tightest inference limit is exceeded. */
  long lastInference() {
    return outer == null ? lastInference : Math.min(lastInference, outer.lastInference());
  }

  /** Among these limits and the enclosing ones, those that allow the least memory. */
  public Limits tightestMemory() {
    Limits around = outer == null ? this : outer.tightestMemory();
    return around.bytes < bytes ? around : this;
  }

  public long bytes() {
    return bytes;
  }

  private boolean isTimed() {
    return nanosLeft != NONE;
  }
}
