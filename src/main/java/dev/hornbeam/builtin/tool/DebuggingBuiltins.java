package dev.hornbeam.builtin.tool;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.tools.Debugger;
import dev.hornbeam.tools.PortTracer.Port;
import dev.hornbeam.tools.Profiler;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Switching the debugger on and off. */
@Needs({})
public final class DebuggingBuiltins {
  private DebuggingBuiltins() {}

  /**
   * Shows each port of each call from now on: call, exit, redo, fail and exception. At a terminal
   * it waits there for a key, and `h` lists the keys.
   */
  @Control("trace")
  public static int trace(Machine machine, int depth) {
    return change(machine, () -> debugger(machine).setTracing(true));
  }

  /** Stops tracing. Spy points still count. */
  @Control("notrace")
  public static int notrace(Machine machine, int depth) {
    return change(machine, () -> debugger(machine).setTracing(false));
  }

  /** The debugger is tracing. */
  @Deterministic("tracing")
  public static boolean tracing(Machine machine) {
    return debugger(machine).isTracing();
  }

  /** Makes spy points count. */
  @Control("debug")
  public static int debug(Machine machine, int depth) {
    return change(machine, () -> debugger(machine).setDebugging(true));
  }

  /** Stops tracing, and makes spy points count no longer. The program runs at full speed again. */
  @Control("nodebug")
  public static int nodebug(Machine machine, int depth) {
    return change(machine, () -> debugger(machine).setDebugging(false));
  }

  /** Sets a spy point if `On` is `true`, and else removes it. */
  @Control("$set_spy_point(+Indicator, +On)")
  public static int setSpyPoint(Machine machine, Term indicator, Term on, int depth) {
    Functor predicate = Require.indicator(indicator, machine.dialect());
    boolean wanted = Require.bool(on);
    return change(machine, () -> debugger(machine).setSpy(predicate, wanted));
  }

  /** `On` tells whether the spy points count, and `Points` lists them. */
  @Deterministic("$spy_points(-On, -Points)")
  public static boolean spyPoints(Machine machine, Term on, Term points) {
    Debugger debugger = debugger(machine);
    List<Term> indicators = debugger.spyPoints().stream().map(Functor::indicator).toList();
    return machine.unify(on, Atom.of(debugger.isDebugging()))
        && machine.unify(points, Lists.of(indicators));
  }

  /** Changes the ports that are `leashed` or `visible` from `Old` to the list `New`. */
  @Deterministic("$debugger_ports(+Kind, -Old, +New)")
  public static boolean debuggerPorts(Machine machine, Term kind, Term old, Term wanted) {
    Debugger debugger = debugger(machine);
    Set<Port> ports = kind == Atom.of("leashed") ? debugger.leashed() : debugger.visible();
    if (!machine.unify(old, Lists.of(ports.stream().map(Keyword::of).toList()))) {
      return false;
    }
    List<Port> chosen = new ArrayList<>();
    for (Term name : Lists.items(wanted)) {
      chosen.add(Keyword.parse(name, Port.values(), "port", name));
    }
    ports.clear();
    ports.addAll(chosen);
    return true;
  }

  /** Starts to count calls and time. */
  @Control("$start_profile")
  public static int startProfile(Machine machine, int depth) {
    return change(machine, () -> Profiler.start(Session.of(machine)));
  }

  /** Ends the count. `Rows` has `row(Predicate, Calls, Nanoseconds)` for what was called. */
  @Control("$stop_profile(-Rows)")
  public static int stopProfile(Machine machine, Term rows, int depth) {
    return machine.unwound(resumed -> resumed.unify(rows, Profiler.stop(Session.of(resumed))));
  }

  private static Debugger debugger(Machine machine) {
    return Session.of(machine).state(Debugger.class);
  }

  private static int change(Machine machine, Runnable setting) {
    return machine.unwound(
        resumed -> {
          setting.run();
          return true;
        });
  }
}
