package dev.hornbeam.engine.limit;

import java.util.Set;

/** An action that {@link Alarms#schedule} has put off. */
public final class Timer implements Comparable<Timer> {
  private final Set<Timer> schedule;
  private final long deadline;
  private final long serial;
  private final Runnable action;

  Timer(Set<Timer> schedule, long deadline, long serial, Runnable action) {
    this.schedule = schedule;
    this.deadline = deadline;
    this.serial = serial;
    this.action = action;
  }

  /** Drops the action, unless it has begun. Any thread may call this. */
  public void cancel() {
    schedule.remove(this);
  }

  /** Performs the action if its time has come, and returns whether it has. */
  boolean ringIfDue() {
    boolean due = System.nanoTime() - deadline >= 0;
    if (due && schedule.remove(this)) {
      action.run();
    }
    return due;
  }

  @Override
  public int compareTo(Timer other) {
    return deadline != other.deadline
        ? Long.signum(deadline - other.deadline)
        : Long.compare(serial, other.serial);
  }
}
