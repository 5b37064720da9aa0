package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;

/** One wait of a builtin, during which limits, signals and Ctrl-C still take effect. */
final class Wait {
  private static final long FOREVER = Long.MAX_VALUE / 2;

  /** After waiting this long, a thread passes on what it has written to standard output. */
  private static final long FLUSH_AFTER_NANOS = 5_000_000;

  private final Machine machine;
  private final long nanos;
  private long start;
  private boolean begun;
  private boolean flushed;

  /** A wait with no end. */
  Wait(Machine machine) {
    this(machine, FOREVER);
  }

  private Wait(Machine machine, long nanos) {
    this.machine = machine;
    this.nanos = nanos;
  }

  /** A wait that ends as the options {@code timeout(Seconds)} and {@code deadline(Stamp)} say. */
  static Wait of(Machine machine, Term options) {
    double seconds = Double.POSITIVE_INFINITY;
    Options given = new Options(options);
    Term timeout = given.get("timeout");
    if (timeout != null) {
      seconds = seconds(timeout);
    }
    Term deadline = given.get("deadline");
    if (deadline != null) {
      seconds = Math.min(seconds, seconds(deadline) - System.currentTimeMillis() / 1e3);
    }
    return new Wait(machine, seconds < 0 ? -1 : (long) Math.min(seconds * 1e9, (double) FOREVER));
  }

  /** Whether the time was up before the wait began, so that nothing is to be tried at all. */
  boolean isOverdue() {
    return nanos < 0;
  }

  /** How long the wait may last. */
  double seconds() {
    return nanos / 1e9;
  }

  static double seconds(Term time) {
    if (time instanceof Num number) {
      return number.doubleValue();
    } else if (time == Atom.of("inf") || time == Atom.of("infinite")) {
      return Double.POSITIVE_INFINITY;
    }
    throw Errors.expected("float", time);
  }

  /** Whether there is any time to wait. */
  boolean isAllowed() {
    return nanos > 0;
  }

  /** Sleeps until the thread is unparked, or for a while. Returns false if the time is up. */
  boolean sleep() {
    return sleep(FOREVER);
  }

  /** The same, for this long at most. */
  boolean sleep(long longest) {
    long now = System.nanoTime();
    if (!begun) {
      begun = true;
      start = now;
    }
    long waited = now - start;
    if (waited >= nanos) {
      return false;
    }
    if (!flushed && waited >= FLUSH_AFTER_NANOS) {
      flushed = true;
      Session.of(machine).state(Streams.class).console().output().flush();
    }
    long slice = Math.min(longest, nanos - waited);
    machine.meter().await(flushed ? slice : Math.min(slice, FLUSH_AFTER_NANOS));
    return true;
  }
}
