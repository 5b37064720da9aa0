package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Asking about streams, and changing their properties (ISO/IEC 13211-1, 8.11.8). */
@Needs({})
public final class StreamPropertyBuiltins {
  private static final Set<String> UNSUPPORTED_PROPERTIES =
      Set.of("buffer_size", "close_on_abort", "close_on_exec", "locale", "nlink");

  private StreamPropertyBuiltins() {}

  /** The open stream `Stream` has `Property`. */
  @Backtracking("stream_property(?Stream, ?Property)")
  public static Solutions streamProperty(Machine machine, Term stream, Term property) {
    Streams streams = StreamSelectionBuiltins.streams(machine);
    boolean anyStream = stream instanceof Var;
    List<PrologStream> subjects =
        anyStream ? streams.all() : List.of(StreamSelectionBuiltins.streamTerm(machine, stream));
    List<StreamProperty> kinds = StreamProperty.matching(property);
    if (kinds.isEmpty() && machine.dialect() == Dialect.ISO) {
      throw Errors.domain("stream_property", property);
    }
    if (property instanceof Compound asked
        && UNSUPPORTED_PROPERTIES.contains(asked.name().text())) {
      UnsupportedOptions.warn(Session.of(machine), property, "stream_property", 2);
    }
    List<Term> answers = new ArrayList<>();
    for (PrologStream subject : subjects) {
      for (StreamProperty kind : kinds) {
        for (Term found : kind.of(subject, streams)) {
          if (machine.unifiable(property, found)) {
            answers.add(new Cons(anyStream ? subject : stream, found));
          }
        }
      }
    }
    return Solutions.unifying(new Cons(stream, property), answers);
  }

  /** `Term` is an open stream, or the alias of one. */
  @Deterministic("is_stream(@Term)")
  public static boolean isStream(Machine machine, Term term) {
    return StreamSelectionBuiltins.streams(machine).find(term) != null;
  }

  /** The current input has nothing left to read. */
  @Deterministic("at_end_of_stream")
  public static boolean atEndOfStream(Machine machine) {
    return atEndOfStream(machine, StreamSelectionBuiltins.input(machine));
  }

  /** `Stream` has nothing left to read. This waits for a terminal or pipe. */
  @Deterministic("at_end_of_stream(+Stream)")
  public static boolean atEndOfStream(Machine machine, Term stream) {
    Streams streams = StreamSelectionBuiltins.streams(machine);
    if (machine.dialect() == Dialect.ISO && streams.stream(stream) instanceof Output) {
      return false;
    }
    return streams.input(stream).peekByte() < 0;
  }

  /**
   * Changes a property of `Stream`: any option of `open/4`, or `file_name/1`, `line_position/1` or
   * `tty/1`.
   */
  @Deterministic("set_stream(+Stream, +Property)")
  public static boolean setStream(Machine machine, Term stream, Term property) {
    Streams streams = StreamSelectionBuiltins.streams(machine);
    PrologStream subject = streams.stream(stream);
    if (!(property instanceof Compound option) || option.arity() != 1) {
      throw Errors.expected("stream_attribute", property);
    }
    StreamOptions options = new StreamOptions();
    if (options.accept(option)) {
      options.apply(subject, streams);
    } else if (options.acceptUnsupported(option)) {
      options.warnOfUnsupported(Session.of(machine), "set_stream", 2);
    } else {
      set(subject, option);
    }
    return true;
  }

  private static void set(PrologStream stream, Compound option) {
    Term value = option.arg(0);
    switch (option.name().text()) {
      case "file_name" -> stream.setFileName(Atom.of(Require.fileName(value)));
      case "line_position" ->
          stream.setLinePosition(StreamPositionBuiltins.coordinate(Require.natural(value)));
      case "tty" -> stream.setTerminal(Require.bool(value));
      case "buffer_size", "close_on_abort", "close_on_exec", "record_position" ->
          // These tune SWI-Prolog's streams, and change nothing that a program reads or writes.
          Require.bound(value);
      default -> throw Errors.domain("stream_attribute", option);
    }
  }
}
