package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Environment;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Mode;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Streams;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** Opening and closing streams (ISO/IEC 13211-1, 8.11.5 and 8.11.6). */
@Needs({})
public final class OpenBuiltins {
  private OpenBuiltins() {}

  /** As `open/4` with no options. */
  @Needs(
      value = {Access.READ_FILES, Access.WRITE_FILES, Access.PROCESSES},
      sometimes = true)
  @Deterministic("open(+File, +Mode, -Stream)")
  public static boolean open(Machine machine, Term file, Term mode, Term stream) {
    return open(machine, file, mode, stream, Atom.NIL);
  }

  /**
   * Opens `File`, or `pipe(Command)`, to `read`, `write`, `append` or `update`. The options are
   * `alias/1`, `type/1`, `eof_action/1`, `reposition/1`, `encoding/1`, `bom/1`, `newline/1`,
   * `buffer/1` and `representation_errors/1`.
   */
  @Needs(
      value = {Access.READ_FILES, Access.WRITE_FILES, Access.PROCESSES},
      sometimes = true)
  @Deterministic("open(+File, +Mode, -Stream, +Options)")
  public static boolean open(Machine machine, Term file, Term mode, Term stream, Term options) {
    Dialect dialect = machine.dialect();
    Require.bound(file);
    Require.bound(mode);
    List<Term> items = Require.options(options, dialect, StreamOptions.SWITCHES);
    Require.atom(mode);
    Require.variable(stream);
    Mode purpose = Keyword.parse(mode, Mode.values(), "io_mode", mode);
    StreamOptions settings = StreamOptions.of(items, dialect);
    Streams streams = StreamSelectionBuiltins.streams(machine);
    if (dialect == Dialect.ISO) {
      requireStandard(file, purpose);
    }
    settings.requireFreeAliases(streams);
    settings.warnOfUnsupported(Session.of(machine), "open", 4);
    PrologStream opened = streams.add(connect(machine, file, purpose));
    try {
      settings.initialise(opened, streams);
    } catch (PrologError error) {
      streams.close(opened);
      throw error;
    }
    return machine.unify(stream, opened);
  }

  private static void requireStandard(Term file, Mode mode) {
    if (!(file instanceof Text)) {
      throw Errors.domain("source_sink", file);
    }
    if (mode == Mode.UPDATE) {
      throw Errors.domain("io_mode", Keyword.of(mode));
    }
  }

  private static PrologStream connect(Machine machine, Term file, Mode mode) {
    Disk disk = Disk.of(machine);
    if (file instanceof Compound pipe && pipe.is(Functor.of("pipe", 1))) {
      String command = Require.text(pipe.arg(0)).text();
      StreamSelectionBuiltins.streams(machine).console().output().flush();
      return Environment.of(machine).pipe(command, disk.workingDirectory(), mode);
    }
    String name = Require.fileName(file);
    return mode == Mode.READ ? disk.openInput(name, file) : disk.openOutput(name, mode, file);
  }

  /** `Stream` reads the characters of `Text`. */
  @Deterministic("open_string(+Text, -Stream)")
  public static boolean openString(Machine machine, Term text, Term stream) {
    return enter(machine, stream, Input.of(Require.text(text).text()));
  }

  /** `Stream` counts what is written to it, and keeps none of it. */
  @Deterministic("open_null_stream(-Stream)")
  public static boolean openNullStream(Machine machine, Term stream) {
    return enter(machine, stream, Output.of(OutputStream.nullOutputStream()));
  }

  private static boolean enter(Machine machine, Term variable, PrologStream stream) {
    return machine.unify(
        Require.variable(variable), StreamSelectionBuiltins.streams(machine).add(stream));
  }

  /** Closes `Stream`. A standard stream stays open. For a pipe, this waits for its command. */
  @Deterministic("close(+Stream)")
  public static boolean close(Machine machine, Term stream) {
    return close(machine, stream, Atom.NIL);
  }

  /** As `close/1`. With the option `force(true)`, a failure to write is not an error. */
  @Deterministic("close(+Stream, +Options)")
  public static boolean close(Machine machine, Term stream, Term options) {
    Require.bound(stream);
    boolean force = isForced(options, machine.dialect());
    Streams streams = StreamSelectionBuiltins.streams(machine);
    PrologStream open = streams.stream(stream);
    try {
      streams.close(open);
    } catch (PrologError error) {
      if (!force) {
        throw error;
      }
    }
    Process command = open.command();
    if (command != null) {
      Waiting.await(machine, command);
    }
    return true;
  }

  private static boolean isForced(Term options, Dialect dialect) {
    boolean force = false;
    for (Term item : Require.options(options, dialect, Set.of("force"))) {
      Term value =
          item.is(Functor.of("force", 1)) ? Require.bound(((Compound) item).arg(0)) : Atom.NIL;
      if (value == Atom.TRUE || value == Atom.FALSE) {
        force = value == Atom.TRUE;
      } else if (dialect == Dialect.ISO || !(item instanceof Compound)) {
        throw Errors.domain("close_option", item);
      }
    }
    return force;
  }
}
