package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** The current streams, flushing and prompts (ISO/IEC 13211-1, 8.11.1 to 8.11.4 and 8.11.7). */
@Needs({})
public final class StreamSelectionBuiltins {
  private StreamSelectionBuiltins() {}

  public static Streams streams(Machine machine) {
    return Session.of(machine).state(Streams.class);
  }

  public static Input input(Machine machine) {
    return streams(machine).currentInput();
  }

  public static Output output(Machine machine) {
    return streams(machine).currentOutput();
  }

  /** The open stream in an argument where the standard allows a stream but no alias. */
  static PrologStream streamTerm(Machine machine, Term term) {
    if (machine.dialect() == Dialect.ISO
        && !(term instanceof PrologStream stream && !stream.isClosed())) {
      throw Errors.domain("stream", term);
    }
    return streams(machine).stream(term);
  }

  /** `Stream` is the stream that is read when none is named. */
  @Deterministic("current_input(?Stream)")
  public static boolean currentInput(Machine machine, Term stream) {
    return matches(machine, stream, input(machine));
  }

  /** `Stream` is the stream that is written when none is named. */
  @Deterministic("current_output(?Stream)")
  public static boolean currentOutput(Machine machine, Term stream) {
    return matches(machine, stream, output(machine));
  }

  private static boolean matches(Machine machine, Term term, PrologStream current) {
    return term instanceof Var
        ? machine.unify(term, current)
        : streamTerm(machine, term) == current;
  }

  /** Makes `Stream` the current input. */
  @Deterministic("set_input(+Stream)")
  public static boolean setInput(Machine machine, Term stream) {
    Streams streams = streams(machine);
    streams.setCurrentInput(streams.input(stream));
    return true;
  }

  /** Makes `Stream` the current output. */
  @Deterministic("set_output(+Stream)")
  public static boolean setOutput(Machine machine, Term stream) {
    Streams streams = streams(machine);
    streams.setCurrentOutput(streams.output(stream));
    return true;
  }

  /** Passes on all that was written to the current output. */
  @Deterministic("flush_output")
  public static boolean flushOutput(Machine machine) {
    return flushOutput(machine, output(machine));
  }

  /** Passes on all that was written to `Stream`. */
  @Deterministic("flush_output(+Stream)")
  public static boolean flushOutput(Machine machine, Term stream) {
    streams(machine).output(stream).flush();
    return true;
  }

  /** Passes on all that was written to `user_output`. */
  @Deterministic("ttyflush")
  public static boolean ttyflush(Machine machine) {
    return flushOutput(machine, streams(machine).userOutput());
  }

  /** Changes what is shown before each line that is read from a terminal from `Old` to `New`. */
  @Deterministic("prompt(-Old, +New)")
  public static boolean prompt(Machine machine, Term old, Term next) {
    Console console = streams(machine).console();
    if (!machine.unify(old, Atom.of(console.prompt()))) {
      return false;
    }
    console.setPrompt(Require.text(next.deref()).text());
    return true;
  }

  /** Sets the prompt for the next line only. */
  @Deterministic("prompt1(+Prompt)")
  public static boolean prompt1(Machine machine, Term prompt) {
    streams(machine).console().setNextPrompt(Require.text(prompt).text());
    return true;
  }
}
