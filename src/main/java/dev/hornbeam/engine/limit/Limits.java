package dev.hornbeam.engine.limit;

import dev.hornbeam.term.big.BigIntegerCost;
import java.util.ArrayList;
import java.util.List;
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
 *
 * <p>A thread that the work starts gets {@linkplain #branchFor a branch} of its limits. The two
 * have one deadline, and draw on the same inferences and memory, even after the work itself is
 * done.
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

  private @Nullable SharedBudget shared;
  private boolean isBranch;

  /** The inferences that were left in the shared budget when these limits last drew on it. */
  private long lastDrawn;

  private long bytesHeld;

  /** Limits on elapsed time, inferences and memory. Any may be {@link #NONE}. */
  public Limits(Meter meter, long nanos, long inferences, long bytes) {
    this.meter = meter;
    this.nanosLeft = Math.min(nanos, NONE);
    this.inferencesLeft = Math.min(inferences, NONE);
    this.bytes = Math.min(bytes, NONE);
  }

  /** Grants time and inferences anew, for other work. These limits must not be counting. */
  public void renew(long nanos, long inferences) {
    nanosLeft = Math.min(nanos, NONE);
    inferencesLeft = Math.min(inferences, NONE);
    passed = null;
    shared = null;
    bytesHeld = 0;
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
    // The limits around those of an engine may be its caller's.
    meter.setLimits(outer != null && outer.meter == meter ? outer : null);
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
      // Each branch watches the clock itself, and may be interrupted alone.
      boolean isOwn = isBranch && (reason == Abort.Reason.TIME || reason == Abort.Reason.INTERRUPT);
      if (shared != null && !isOwn && shared.passed == null) {
        shared.passed = reason;
      }
    }
    return passed;
  }

  /** The limits that a new thread must enter, outermost first, to share these and those around. */
  public List<Limits> branchFor(Meter thread) {
    List<Limits> branches = outer == null ? new ArrayList<>() : outer.branchFor(thread);
    long left = lastInference - meter.inferences();
    if (shared == null) {
      shared = new SharedBudget(left);
      shared.bytesHeld.set(bytesHeld);
      shared.passed = passed == null ? null : passed.reason();
      lastDrawn = left;
    }
    shared.threads.incrementAndGet();
    Limits branch = new Limits(thread, NONE, left, bytes);
    branch.nanosLeft = isTimed() ? deadline - System.nanoTime() : NONE;
    branch.shared = shared;
    branch.isBranch = true;
    branch.lastDrawn = left;
    branches.add(branch);
    return branches;
  }

  /** Leaves a branch for good, because its thread ends. */
  public void end() {
    draw();
    hold(0);
    if (shared != null) {
      shared.threads.decrementAndGet();
    }
    leave();
  }

  /** Charges the shared budget with the latest inferences, and learns what others have left. */
  private void draw() {
    if (shared != null && passed == null && lastDrawn < NONE / 2) {
      long count = meter.inferences();
      lastDrawn = shared.inferencesLeft.addAndGet(lastInference - count - lastDrawn);
      lastInference = count + lastDrawn;
    }
  }

  /** Allows this many more inferences, because a branch has charged them to the budget already. */
  void exempt(long inferences) {
    for (Limits limits = this; limits != null; limits = limits.outer) {
      limits.lastInference += inferences;
    }
  }

  /** Records the bytes that this thread holds, and returns what all that share the limit hold. */
  public long hold(long own) {
    long growth = own - bytesHeld;
    bytesHeld = own;
    return shared == null ? own : shared.bytesHeld.addAndGet(growth);
  }

  /** How many threads share these limits. */
  public int threads() {
    return shared == null ? 1 : shared.threads.get();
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
    if (shared != null && passed == null) {
      draw();
      Abort.Reason elsewhere = shared.passed;
      if (elsewhere != null) {
        throw pass(elsewhere);
      }
    }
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

  /**
   * The time until the nearest deadline of these limits and the enclosing ones, or {@link #NONE}.
   */
  public long nanosToDeadline() {
    long own = passed != null ? 0 : isTimed() ? Math.max(0, deadline - System.nanoTime()) : NONE;
    return outer == null ? own : Math.min(own, outer.nanosToDeadline());
  }

  public long bytes() {
    return bytes;
  }

  private boolean isTimed() {
    return nanosLeft != NONE;
  }
}
