package dev.hornbeam.engine;

import dev.hornbeam.term.Handle;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The time limits of a session. The poll checks them, so they need no thread. */
public final class Alarms {
  /** About thirty years; more would overflow the clock. */
  private static final double MAX_SECONDS = 1e9;

  private final List<Alarm> pending = new ArrayList<>();

  Alarms() {}

  /** Arranges for a ground ball to be thrown, once, after some seconds. */
  public Handle set(double seconds, Term ball) {
    Alarm alarm =
        new Alarm(System.nanoTime() + (long) (Math.min(seconds, MAX_SECONDS) * 1e9), ball);
    pending.add(alarm);
    return alarm;
  }

  /** Removes an alarm that {@link #set} returned, if it has not gone off. */
  public void cancel(Term alarm) {
    int index = pending.lastIndexOf(alarm);
    if (index >= 0) {
      pending.remove(index);
    }
  }

  /** Raises the ball of an alarm whose time has come. */
  public void check() {
    if (pending.isEmpty()) {
      return;
    }
    long now = System.nanoTime();
    for (int i = 0; i < pending.size(); i++) {
      if (now - pending.get(i).deadline >= 0) {
        throw PrologError.ofBall(pending.remove(i).ball);
      }
    }
  }

  private static final class Alarm extends Handle {
    final long deadline;
    final Term ball;

    Alarm(long deadline, Term ball) {
      this.deadline = deadline;
      this.ball = ball;
    }

    @Override
    public String kind() {
      return "alarm";
    }
  }
}
