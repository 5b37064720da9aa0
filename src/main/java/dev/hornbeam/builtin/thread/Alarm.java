package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.limit.Alarms;
import dev.hornbeam.engine.limit.Timer;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Handle;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A goal of {@code library(time)}, which its thread runs as a signal when the time has come. */
final class Alarm extends Handle {
  final Message goal;
  final PrologThread thread;
  private final Alarms clock;
  private final boolean removesItself;

  /** When the goal is to run, in seconds since 1970. */
  private double time;

  private @Nullable Timer timer;
  private boolean done;

  Alarm(PrologThread thread, double time, Message goal, boolean removesItself) {
    this.thread = thread;
    this.time = time;
    this.goal = goal;
    this.removesItself = removesItself;
    clock = thread.session().meter().alarms();
    thread.alarms.add(this);
  }

  static double now() {
    Instant now = Instant.now();
    return now.getEpochSecond() + now.getNano() / 1e9;
  }

  synchronized double time() {
    return time;
  }

  synchronized Atom status() {
    return Atom.of(timer != null ? "scheduled" : done ? "done" : "inactive");
  }

  synchronized void install(double when) {
    if (timer != null) {
      throw Errors.permission("install", "alarm", this).because("it is scheduled");
    }
    time = when;
    done = false;
    timer = clock.schedule(when - now(), this::ring);
  }

  synchronized void uninstall() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }

  void remove() {
    uninstall();
    thread.alarms.remove(this);
  }

  private void ring() {
    synchronized (this) {
      timer = null;
      done = true;
    }
    if (removesItself) {
      remove();
    }
    thread.signal(goal);
    thread.session().meter().runActions();
  }

  @Override
  public String kind() {
    return "alarm";
  }
}
