package dev.hornbeam.tools;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.machine.Backtraces;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Caller;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks what to do with a query that Ctrl-C has stopped. Between two calls, the query first unwinds
 * the Java stack, so that its frames can be listed. A builtin that waits or works for long cannot
 * unwind, so the question is then asked from inside it, with no frames.
 */
public final class InterruptMenu {
  private static final int CONTROL_C = 3;
  private static final int CONTROL_D = 4;
  private static final String KEYS =
      """
      a, Ctrl-C  abort the query
      c          continue
      g          goals: show the clauses that are running
      t          trace from here
      b          break: answer other queries, until Ctrl-D
      e          exit Hornbeam
      """;

  private final Session session;
  private final Machine machine;
  private final Streams streams;

  private InterruptMenu(Session session, Machine machine) {
    this.session = session;
    this.machine = machine;
    streams = session.state(Streams.class);
  }

  /** Stops the running query during a poll. With nobody to ask, it aborts. */
  public static void openInPoll(Session session) {
    InterruptMenu menu = of(session);
    if (menu.machine.isBetweenCalls()) {
      menu.machine.pauseSoon(menu::ask);
    } else {
      menu.ask(null);
    }
  }

  /** The same for a control builtin, which must return this status. */
  public static int open(Machine machine) {
    machine.pauseSoon(of(Session.of(machine))::ask);
    return machine.unwound(resumed -> true);
  }

  private static InterruptMenu of(Session session) {
    Streams streams = session.state(Streams.class);
    Console console = streams.console();
    Machine machine = session.runningMachine();
    if (machine == null
        || session.main() != session
        || console.toplevel() == null
        || console.isReading()
        || !streams.userInput().isTerminal()) {
      throw new Abort(Abort.Reason.INTERRUPT);
    }
    return new InterruptMenu(session, machine);
  }

  private void ask(@Nullable Frame frame) {
    streams.userOutput().flush();
    say("");
    streams.userOutput().setLinePosition(0);
    while (true) {
      switch (streams.readKey(session, streams.userError(), "Action (h for help) ? ")) {
        case 'a', CONTROL_C, CONTROL_D, Input.END -> {
          streams.userError().write("abort");
          throw new Abort(Abort.Reason.INTERRUPT)
              .in(frame == null ? null : Backtraces.running(frame));
        }
        case 'c' -> {
          say("continue");
          return;
        }
        case 't' -> {
          say("trace");
          machine.pauseSoon(next -> session.state(Debugger.class).setTracing(true));
          return;
        }
        case 'e' -> {
          say("exit");
          throw new Halt(1);
        }
        case 'b' -> {
          say("break");
          Query.holds(session, Qualified.term(Atom.SYSTEM, Atom.of("break")));
        }
        case 'g' -> showGoals(frame);
        case 'h', '?' -> say("help\n" + KEYS.indent(4).stripTrailing());
        default -> say("unknown key (h lists them)");
      }
    }
  }

  private void showGoals(@Nullable Frame frame) {
    say("goals");
    if (frame == null) {
      say("    A builtin is running, and its callers cannot be listed until it returns.");
      return;
    }
    List<Caller> callers = Backtraces.callers(frame);
    Functor running = Backtraces.running(frame);
    if (running != null && (callers.isEmpty() || callers.get(0).predicate() != running)) {
      say("    in " + running);
    } else if (callers.isEmpty()) {
      say("    in the query itself");
    }
    for (Caller caller : callers) {
      String module = caller.module() == Atom.USER ? "" : caller.module() + ":";
      Atom file = caller.file();
      String place = file == null ? "" : " at " + file.text() + ":" + caller.line();
      say("    in " + module + caller.predicate() + place);
    }
  }

  private void say(String line) {
    streams.userError().write(line + "\n");
    streams.userError().flush();
  }
}
