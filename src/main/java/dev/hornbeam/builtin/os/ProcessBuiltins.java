package dev.hornbeam.builtin.os;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Environment;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;

/** Environment variables and shell commands. */
@Needs(Access.PROCESSES)
public final class ProcessBuiltins {
  private ProcessBuiltins() {}

  /** The environment variable `Name` is set, to the atom `Value`. */
  @Deterministic("getenv(+Name, -Value)")
  public static boolean getenv(Machine machine, Term name, Term value) {
    String found = Environment.of(machine).get(Require.text(name).text());
    return found != null && machine.unify(value, Atom.of(found));
  }

  /** Sets an environment variable, for this session and the commands that it runs. */
  @Deterministic("setenv(+Name, +Value)")
  public static boolean setenv(Machine machine, Term name, Term value) {
    Environment.of(machine).set(Require.text(name).text(), Require.text(value).text());
    return true;
  }

  /** Removes an environment variable. */
  @Deterministic("unsetenv(+Name)")
  public static boolean unsetenv(Machine machine, Term name) {
    Environment.of(machine).unset(Require.text(name).text());
    return true;
  }

  /** Runs `Command`, which must end with status 0. */
  @Deterministic("shell(+Command)")
  public static boolean shell(Machine machine, Term command) {
    return shell(machine, command, Int.ZERO);
  }

  /**
   * Runs `Command` in `/bin/sh` (on Windows, `cmd.exe`), which ends with `Status`. A time limit
   * ends the command too.
   */
  @Deterministic("shell(+Command, -Status)")
  public static boolean shell(Machine machine, Term command, Term status) {
    String text = Require.text(command).text();
    StreamSelectionBuiltins.streams(machine).console().output().flush();
    Process process = Environment.of(machine).start(text, Disk.of(machine).workingDirectory());
    Waiting.await(machine, process);
    return machine.unify(status, Int.of(process.exitValue()));
  }
}
