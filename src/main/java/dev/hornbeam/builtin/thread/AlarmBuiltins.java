package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;

/**
 * An alarm makes the thread that has set it run a goal later, as a signal. These predicates are
 * `library(time)`.
 */
@Needs({})
public final class AlarmBuiltins {
  private AlarmBuiltins() {}

  /** As `alarm/4` with no options. */
  @Deterministic("alarm(+Seconds, :Goal, -Alarm)")
  public static boolean alarm(Machine machine, Term seconds, Term goal, Term alarm) {
    return alarm(machine, seconds, goal, alarm, Atom.NIL);
  }

  /**
   * Runs `Goal` after `Seconds`. With `remove(true)` the alarm is then removed, and with
   * `install(false)` it waits for `install_alarm/1`.
   */
  @Deterministic("alarm(+Seconds, :Goal, -Alarm, +Options)")
  public static boolean alarm(Machine machine, Term seconds, Term goal, Term alarm, Term options) {
    return set(machine, Alarm.now() + Require.number(seconds).doubleValue(), goal, alarm, options);
  }

  /** As `alarm_at/4` with no options. */
  @Deterministic("alarm_at(+Stamp, :Goal, -Alarm)")
  public static boolean alarmAt(Machine machine, Term stamp, Term goal, Term alarm) {
    return alarmAt(machine, stamp, goal, alarm, Atom.NIL);
  }

  /** As `alarm/4`, at a time such as `get_time/1` gives. */
  @Deterministic("alarm_at(+Stamp, :Goal, -Alarm, +Options)")
  public static boolean alarmAt(Machine machine, Term stamp, Term goal, Term alarm, Term options) {
    return set(machine, Require.number(stamp).doubleValue(), goal, alarm, options);
  }

  private static boolean set(Machine machine, double time, Term goal, Term name, Term list) {
    Require.variable(name);
    Options options = new Options(list);
    boolean installs = options.isOn("install", true);
    Message copy = new Message(ThreadBuiltins.callable(goal), machine);
    Alarm alarm = new Alarm(PrologThread.of(machine), time, copy, options.isOn("remove", false));
    if (installs) {
      alarm.install(time);
    }
    return machine.unify(name, alarm);
  }

  /** Removes `Alarm`, whether it has gone off or not. */
  @Deterministic("remove_alarm(+Alarm)")
  public static boolean remove(Machine machine, Term alarm) {
    require(machine, alarm).remove();
    return true;
  }

  /** Schedules an `Alarm` that is not scheduled, for the time that it has. */
  @Deterministic("install_alarm(+Alarm)")
  public static boolean install(Machine machine, Term name) {
    Alarm alarm = require(machine, name);
    alarm.install(alarm.time());
    return true;
  }

  /** Schedules an `Alarm` that is not scheduled, for `Seconds` from now. */
  @Deterministic("install_alarm(+Alarm, +Seconds)")
  public static boolean install(Machine machine, Term alarm, Term seconds) {
    require(machine, alarm).install(Alarm.now() + Require.number(seconds).doubleValue());
    return true;
  }

  /** Keeps `Alarm` from going off until it is installed again. */
  @Deterministic("uninstall_alarm(+Alarm)")
  public static boolean uninstall(Machine machine, Term alarm) {
    require(machine, alarm).uninstall();
    return true;
  }

  /** The running thread has an `Alarm`, whose `Status` is `scheduled`, `done` or `inactive`. */
  @Backtracking("current_alarm(?Stamp, :Goal, ?Alarm, ?Status)")
  public static Solutions current(Machine machine, Term stamp, Term goal, Term name, Term status) {
    Qualified wanted = Qualified.of(goal);
    List<Term> entries = new ArrayList<>();
    for (Alarm alarm : List.copyOf(PrologThread.of(machine).alarms)) {
      if (name instanceof Var || name == alarm) {
        Term shown =
            ThreadBuiltins.seenFrom(wanted.module(), alarm.goal.copyFor(Session.of(machine)));
        entries.add(Lists.of(Real.of(alarm.time()), shown, alarm, alarm.status()));
      }
    }
    return Solutions.unifying(Lists.of(stamp, wanted.term(), name, status), entries);
  }

  private static Alarm require(Machine machine, Term term) {
    if (term instanceof Alarm alarm && alarm.thread.threads() == Threads.of(machine)) {
      return alarm;
    }
    throw Errors.expected("alarm", term);
  }
}
