package dev.hornbeam.engine.session;

import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Lets the open queries of a session take turns. They share one clock, and a builtin of one may run
 * another.
 */
final class Scheduler {
  /** How many queries may run inside one another, as when a directive consults a file. */
  private static final int MAX_NESTING = 100;

  private final Session session;

  /** The machine that has the clock now, if any. */
  private @Nullable Machine running;

  /** The Java thread that runs it. Another thread may read this, to learn that it is not itself. */
  private @Nullable Thread runner;

  private long clock;

  private int nesting;

  /** How many times compiled code has been outdated in this session. */
  private long codeChanges;

  Scheduler(Session session) {
    this.session = session;
  }

  Var newVar() {
    return running != null ? running.newVar() : new Var(clock++);
  }

  /** The machine that runs now, if any. */
  @Nullable Machine running() {
    return running;
  }

  /** How many queries deep this session runs on the calling Java thread, or 0 if it does not. */
  int depthHere() {
    return runner == Thread.currentThread() ? nesting : 0;
  }

  /**
   * Records that compiled code is outdated, and makes running code unwind so that it stops calling
   * its old version.
   */
  void outdateCode() {
    codeChanges++;
    if (running != null) {
      running.unwindSoon();
    }
  }

  /** As {@link #outdateCode}, during a poll, for a change that another thread has made. */
  void leaveOutdatedCode() {
    outdateCode();
    if (running != null) {
      running.yieldSoon();
    }
  }

  /** Counts the queries of an engine as nested in those of its caller, whose stack they use. */
  void nestIn(Scheduler caller) {
    nesting = caller.nesting;
  }

  /** Runs a machine until its next answer. All machines of a session take turns with one clock. */
  boolean run(Machine machine, @Nullable Frame start) {
    if (nesting == MAX_NESTING) {
      throw Errors.resource("nesting").because("more than " + MAX_NESTING + " nested queries");
    }
    Machine outer = running;
    long codeBefore = codeChanges;
    boolean outerChecked = outer != null && outer.checksBindings;
    machine.outer = outer;
    switchTo(machine);
    nesting++;
    int alarmCount = session.meter().alarms().count();
    int incomplete = session.incompleteTables();
    try {
      return machine.run(start);
    } finally {
      // An abort may drop the handler that would have cancelled an alarm.
      session.meter().alarms().keepFirst(alarmCount);
      nesting--;
      if (session.incompleteTables() > incomplete) {
        session.tables().abandon(incomplete);
      }
      machine.outer = null;
      switchTo(outer);
      if (outer != null
          && (codeChanges != codeBefore || outerChecked != session.flags().checksBindings)) {
        outer.unwindSoon();
      }
    }
  }

  private void switchTo(@Nullable Machine machine) {
    if (running != null) {
      clock = running.clock;
      running.pollSoon();
    }
    running = machine;
    runner = machine == null ? null : Thread.currentThread();
    session.meter().setRunning(machine);
    if (machine != null) {
      machine.clock = clock;
      machine.refuel();
      refreshMachine();
    }
  }

  /** Updates the running machine's copies of the session's settings. */
  void refreshMachine() {
    if (running != null) {
      running.procedures = session.linker().table();
      running.checksBindings = session.flags().checksBindings;
      running.compileMode = session.flags().compileMode();
      running.arithmeticFlags = session.flags().arithmetic;
      running.tracer = session.flags().tracer;
      running.occursCheck = session.flags().occursCheck();
      running.termsAreMutable = session.flags().termsAreMutable;
    }
  }
}
