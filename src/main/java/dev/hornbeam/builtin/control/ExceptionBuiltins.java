package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.limit.Alarms;
import dev.hornbeam.engine.machine.Cleanup;
import dev.hornbeam.engine.machine.Exceptions;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Exceptions, cleanup handlers and time limits. */
@Needs({})
public final class ExceptionBuiltins {
  private static final Functor CALL_CLEANUP = Functor.of("call_cleanup", 2);
  private static final Atom TIME_LIMIT_EXCEEDED = Atom.of("time_limit_exceeded");

  private ExceptionBuiltins() {}

  /** Proves `Goal`. If it throws a ball that unifies with `Catcher`, `Recovery` runs instead. */
  @Control(value = "catch(:Goal, ?Catcher, :Recovery)", transparent = true)
  public static int guard(Machine machine, Term goal, Term catcher, Term recovery, int depth) {
    return Exceptions.guard(machine, goal, catcher, recovery, depth);
  }

  /** The same as `catch/3`. */
  @Control(value = "catch_with_backtrace(:Goal, ?Catcher, :Recovery)", transparent = true)
  public static int guardWithBacktrace(
      Machine machine, Term goal, Term catcher, Term recovery, int depth) {
    return Exceptions.guard(machine, goal, catcher, recovery, depth);
  }

  /** Goes back to the innermost `catch/3` whose catcher unifies with a copy of `Ball`. */
  @Control("throw(+Ball)")
  public static int raise(Machine machine, Term ball, int depth) {
    return Exceptions.raise(machine, Require.bound(ball));
  }

  /**
   * Proves `Setup` once, and then `Goal`. `Cleanup` runs once when `Goal` is finished: when it
   * fails, throws, succeeds with no choice point, or has its choice points cut.
   */
  @Control("setup_call_cleanup(:Setup, :Goal, :Cleanup)")
  public static int setupCallCleanup(
      Machine machine, Term setup, Term goal, Term cleanup, int depth) {
    // The standard wants a bad handler refused before the setup. Otherwise the setup may supply it.
    if (machine.dialect() == Dialect.ISO || !(Qualified.of(cleanup).term() instanceof Var)) {
      Require.callable(Qualified.of(cleanup).term());
    }
    if (Session.of(machine).takesSignals()) {
      Term atomic = Compound.of("guarded", setup, goal, cleanup);
      return machine.call(Qualified.term(Atom.of("$threads"), atomic), depth);
    }
    Term guarded = Compound.of(CALL_CLEANUP, goal, cleanup);
    Term whole = Compound.of(Functor.IF, Compound.of(Functor.CALL, setup), guarded);
    return machine.call(Qualified.term(Atom.SYSTEM, whole), depth);
  }

  /** The same as `setup_call_cleanup(true, Goal, Cleanup)`. */
  @Control(value = "call_cleanup(:Goal, :Cleanup)", transparent = true)
  public static int callCleanup(Machine machine, Term goal, Term cleanup, int depth) {
    Require.callable(Qualified.of(cleanup).term());
    return Cleanup.guard(machine, goal, cleanup, depth);
  }

  @Control(value = "$call_cleanup(:Goal, :Cleanup, -Ball)", transparent = true)
  public static int callCleanup(Machine machine, Term goal, Term cleanup, Term ball, int depth) {
    return Cleanup.guard(machine, goal, cleanup, ball, depth);
  }

  /** Proves `Goal` once, but throws `time_limit_exceeded` after `Seconds` of elapsed time. */
  @Control("call_with_time_limit(+Seconds, :Goal)")
  public static int callWithTimeLimit(Machine machine, Term seconds, Term goal, int depth) {
    double limit = Require.number(seconds).doubleValue();
    if (limit <= 0) {
      throw PrologError.ofBall(TIME_LIMIT_EXCEEDED);
    }
    Term alarm = machine.meter().alarms().set(limit, TIME_LIMIT_EXCEEDED);
    return Cleanup.guard(
        machine, Compound.of("once", goal), Compound.of("$cancel_alarm", alarm), depth);
  }

  /** Removes the alarm of a time limit. */
  @Deterministic("$cancel_alarm(+Alarm)")
  public static boolean cancelAlarm(Machine machine, Term alarm) {
    machine.meter().alarms().cancel(alarm);
    return true;
  }

  @Deterministic("$inference_alarm(+Ball, -Alarm)")
  public static boolean inferenceAlarm(Machine machine, Term ball, Term alarm) {
    return machine.unify(alarm, Alarms.counting(Require.atom(ball)));
  }

  @Deterministic("$arm_alarm(+Alarm, +Inferences)")
  public static boolean armAlarm(Machine machine, Term alarm, Term inferences) {
    machine.meter().alarms().arm(alarm, Require.natural(inferences));
    return true;
  }

  @Deterministic("$alarm_rang(+Alarm)")
  public static boolean alarmRang(Machine machine, Term alarm) {
    return Alarms.rang(alarm);
  }
}
