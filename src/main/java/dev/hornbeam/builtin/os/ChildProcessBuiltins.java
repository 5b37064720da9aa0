package dev.hornbeam.builtin.os;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.io.Environment;
import dev.hornbeam.io.Environment.Channel;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Starting and awaiting the programs of `library(process)`. */
@Needs(Access.PROCESSES)
public final class ChildProcessBuiltins {
  private ChildProcessBuiltins() {}

  /**
   * Starts a program. `Words` are its file and its arguments. `Variables` is a list of `Name=Value`
   * to add, in which `clear` removes all. `Ends` has one of `std`, `null`, `file(Name)` and
   * `pipe(Stream)` for each standard stream, or `merged` for the last. If `Checked` is true,
   * closing the last pipe waits for the program, and raises unless it has succeeded.
   */
  @Deterministic("$process_start(+Words, +Directory, +Variables, +Ends, +Checked, -Pid)")
  public static boolean start(
      Machine machine, Term words, Term folder, Term variables, Term ends, Term checked, Term pid) {
    List<String> command = new ArrayList<>();
    for (Term word : Lists.items(words)) {
      command.add(Require.atomicText(word).text());
    }
    List<Term> channels = Lists.items(ends);
    if (command.isEmpty() || channels.size() != 3) {
      throw Errors.domain("process_command", words);
    }
    boolean isChecked = Require.bool(checked);
    Streams streams = StreamSelectionBuiltins.streams(machine);
    streams.console().output().flush();
    Process process =
        Environment.of(machine)
            .start(
                command,
                Require.fileName(folder),
                environment -> setVariables(environment, variables),
                channels.stream().map(ChildProcessBuiltins::channel).toList());
    Child child = new Child(Session.of(machine), process, command.get(0), isChecked);
    if (!isChecked) {
      children(machine).put(process.pid(), child);
    }
    boolean unified = machine.unify(pid, Int.of(process.pid()));
    for (int i = 0; i < channels.size(); i++) {
      if (channels.get(i) instanceof Compound end && end.is(Functor.of("pipe", 1))) {
        unified &= machine.unify(end.arg(0), streams.add(child.pipe(i)));
      }
    }
    return unified;
  }

  private static void setVariables(Map<String, String> environment, Term variables) {
    for (Term item : Lists.items(variables)) {
      if (item instanceof Compound setting && setting.is(Functor.EQUALS)) {
        try {
          environment.put(Require.text(setting.arg(0)).text(), Require.text(setting.arg(1)).text());
        } catch (IllegalArgumentException refused) {
          throw Errors.domain("environment_variable", item);
        }
      } else {
        environment.clear();
      }
    }
  }

  private static Channel channel(Term end) {
    if (end instanceof Compound named) {
      return named.is(Functor.of("file", 1))
          ? new Channel(Channel.Kind.FILE, Require.fileName(named.arg(0)))
          : new Channel(Channel.Kind.PIPE, "");
    }
    if (end == Atom.of("null")) {
      return new Channel(Channel.Kind.NONE, "");
    }
    return new Channel(end == Atom.of("merged") ? Channel.Kind.MERGED : Channel.Kind.SHARED, "");
  }

  /**
   * `Status` is how the program ended, or `timeout` if it still runs after `Seconds`. If `Owned` is
   * true, a limit that ends the wait ends the program too.
   */
  @Deterministic("$process_wait(+Pid, +Seconds, +Owned, -Status)")
  public static boolean await(Machine machine, Term pid, Term seconds, Term owned, Term status) {
    Child child = children(machine).get(Require.integer(pid));
    if (child == null) {
      throw Errors.existence("process", pid);
    }
    if (!child.await(machine::poll, Require.number(seconds).doubleValue(), Require.bool(owned))) {
      return machine.unify(status, Atom.of("timeout"));
    }
    children(machine).remove(Require.integer(pid));
    return machine.unify(status, child.status());
  }

  /** Notes that a child gets a signal. It succeeds if Java could send it, as for 9 and 15. */
  @Deterministic("$process_signal(+Pid, +Signal)")
  public static boolean signal(Machine machine, Term pid, Term signal) {
    Child child = children(machine).get(Require.integer(pid));
    return child != null && child.signal(Require.natural(signal));
  }

  private static Map<Long, Child> children(Machine machine) {
    return Session.of(machine).state(Children.class).byPid;
  }

  /** The programs that the threads of a session have started and not yet awaited. */
  public static final class Children implements SharedState {
    private final Map<Long, Child> byPid = new ConcurrentHashMap<>();

    public Children() {}
  }
}
