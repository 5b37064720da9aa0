package dev.hornbeam.engine.limit;

import dev.hornbeam.term.Handle;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/**
 * The time and inference limits that Prolog code sets for itself, such as {@code
 * call_with_time_limit/2}. An alarm throws a ball that the program may catch. The machine checks
 * the alarms when it polls, so they need no timer thread.
 */
public final class Alarms {
  /** About thirty years; more would overflow the clock. */
  private static final double MAX_SECONDS = 1e9;

  private final List<Alarm> pending = new ArrayList<>();

  private final Meter meter;
  private long scheduled;

  /** The timers, soonest first, once there has been one. Any thread may add and remove them. */
  private volatile @Nullable NavigableSet<Timer> timers;

  Alarms(Meter meter) {
    this.meter = meter;
  }

  /** Arranges for a ground ball to be thrown, once, after some seconds. */
  public Handle set(double seconds, Term ball) {
    long nanos = (long) (Math.min(seconds, MAX_SECONDS) * 1e9);
    return add(new Alarm(true, System.nanoTime() + nanos, ball));
  }

  /**
   * An alarm that counts inferences. It throws a ground ball, once each time that it is {@linkplain
   * #arm armed}.
   */
  public static Handle counting(Term ball) {
    return new Alarm(false, 0, ball);
  }

  /** Makes an alarm from {@link #counting} go off after this many more inferences. */
  public void arm(Term handle, long inferences) {
    if (handle instanceof Alarm alarm && !alarm.timed) {
      cancel(alarm);
      alarm.deadline = meter.inferences() + Math.min(inferences, Limits.NONE);
      alarm.rang = false;
      add(alarm);
    }
  }

  /** Whether an alarm has gone off since it was last armed. */
  public static boolean rang(Term handle) {
    return handle instanceof Alarm alarm && alarm.rang;
  }

  private Alarm add(Alarm alarm) {
    pending.add(alarm);
    meter.refuel();
    return alarm;
  }

  /** Keeps the oldest {@code count} alarms, and removes those that were set after them. */
  public void keepFirst(int count) {
    while (pending.size() > count) {
      pending.remove(pending.size() - 1);
    }
  }

  public int count() {
    return pending.size();
  }

  /** Has the session's thread perform an action at a poll, after some seconds. */
  public synchronized Timer schedule(double seconds, Runnable action) {
    NavigableSet<Timer> known = timers;
    if (known == null) {
      known = new ConcurrentSkipListSet<>();
      timers = known;
    }
    long nanos = (long) (Math.max(0, Math.min(seconds, MAX_SECONDS)) * 1e9);
    Timer timer = new Timer(known, System.nanoTime() + nanos, scheduled++, action);
    known.add(timer);
    return timer;
  }

  public boolean hasHadTimers() {
    return timers != null;
  }

  boolean needsClock() {
    NavigableSet<Timer> known = timers;
    if (known != null && !known.isEmpty()) {
      return true;
    }
    for (int i = pending.size() - 1; i >= 0; i--) {
      if (pending.get(i).timed) {
        return true;
      }
    }
    return false;
  }

  /** The session's inference count after which the first counting alarm goes off. */
  long lastInference() {
    long last = Long.MAX_VALUE;
    for (int i = 0; i < pending.size(); i++) {
      last = pending.get(i).timed ? last : Math.min(last, pending.get(i).deadline);
    }
    return last;
  }

  /** Removes an alarm that {@link #set} returned, if it has not gone off. */
  public void cancel(Term alarm) {
    int index = pending.lastIndexOf(alarm);
    if (index >= 0) {
      pending.remove(index);
    }
  }

  /** Raises the ball of an alarm whose time has come. */
  void check() {
    NavigableSet<Timer> known = timers;
    if (known != null) {
      for (Timer timer : known) {
        if (!timer.ringIfDue()) {
          break;
        }
      }
    }
    if (pending.isEmpty()) {
      return;
    }
    long now = System.nanoTime();
    for (int i = 0; i < pending.size(); i++) {
      Alarm alarm = pending.get(i);
      if (alarm.timed ? now - alarm.deadline >= 0 : meter.inferences() > alarm.deadline) {
        alarm.rang = true;
        throw PrologError.ofBall(pending.remove(i).ball);
      }
    }
  }

  private static final class Alarm extends Handle {
    final boolean timed;

    /**
     * When the alarm goes off: a time on the clock or, for a counting alarm, an inference count.
     */
    long deadline;

    boolean rang;

    final Term ball;

    Alarm(boolean timed, long deadline, Term ball) {
      this.timed = timed;
      this.deadline = deadline;
      this.ball = ball;
    }

    @Override
    public String kind() {
      return "alarm";
    }
  }
}
