package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.Spelling;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A term that asks for output as text: {@code atom(A)}, {@code string(S)}, {@code codes(Cs)} or
 * {@code chars(Cs)}, the last two also with a tail as their second argument.
 */
@Needs({})
public final class CaptureBuiltins {
  private final Compound sink;

  private CaptureBuiltins(Compound sink) {
    this.sink = sink;
  }

  /** The capture that a dereferenced term asks for. */
  public static CaptureBuiltins of(Term term) {
    if (term instanceof Compound sink && sink.arity() <= greatestArity(sink.name())) {
      return new CaptureBuiltins(sink);
    }
    throw Errors.expected("output", term);
  }

  private static int greatestArity(Atom name) {
    return switch (name.text()) {
      case "atom", "string" -> 1;
      case "codes", "chars" -> 2;
      default -> 0;
    };
  }

  /** Writes text to a stream, or gives it to a capture. */
  public static boolean emit(Machine machine, Term destination, String text) {
    if (destination instanceof Compound) {
      return of(destination).unify(machine, text);
    }
    CharacterOutputBuiltins.output(machine, destination).write(text);
    return true;
  }

  /** What a goal writes on the way to its first answer, or null if it fails. Nothing is bound. */
  public static @Nullable String outputOf(Machine machine, Term goal) {
    Streams streams = StreamSelectionBuiltins.streams(machine);
    Output output = streams.add(Output.inMemory());
    try {
      return holdsWritingTo(machine, output, goal) ? output.text() : null;
    } finally {
      streams.close(output);
    }
  }

  /** Whether a goal has an answer, with this stream as the current output. Nothing is bound. */
  public static boolean holdsWritingTo(Machine machine, Output output, Term goal) {
    Streams streams = StreamSelectionBuiltins.streams(machine);
    Output outer = streams.currentOutput();
    streams.setCurrentOutput(output);
    try {
      return Query.holds(Session.of(machine), goal);
    } finally {
      streams.setCurrentOutput(outer);
    }
  }

  /** Gives the text, in the form that was asked for. */
  public boolean unify(Machine machine, String text) {
    machine.reserve(text.length());
    Term tail = sink.arity() == 2 ? sink.arg(1) : Atom.NIL;
    Term result =
        switch (sink.name().text()) {
          case "atom" -> Atom.of(text);
          case "string" -> Str.of(text);
          case "codes" -> Spelling.codes(text, tail);
          default -> Spelling.characters(text, tail);
        };
    return machine.unify(sink.arg(0), result);
  }

  /** Writes `Text` to `Sink` with no white space at its ends, and one space for each run inside. */
  @Deterministic("normalize_space(?Sink, +Text)")
  public static boolean normalizeSpace(Machine machine, Term sink, Term text) {
    String whole = (text == Atom.NIL ? Atom.NIL : Require.text(text)).text();
    return emit(machine, sink, String.join(" ", whole.strip().split("\\p{javaWhitespace}+", -1)));
  }

  /** The current output, `Previous`, is replaced by `Stream`, whose text is meant for `Sink`. */
  @Deterministic("$begin_capture(+Sink, -Stream, -Previous)")
  public static boolean beginCapture(Machine machine, Term sink, Term stream, Term previous) {
    of(sink);
    Streams streams = StreamSelectionBuiltins.streams(machine);
    Output outer = streams.currentOutput();
    streams.setCurrentOutput(streams.add(Output.inMemory()));
    return machine.unify(stream, streams.currentOutput()) && machine.unify(previous, outer);
  }

  /** Makes `Previous` the current output again, and closes `Stream` unless the goal has. */
  @Deterministic("$end_capture(+Stream, +Previous)")
  public static boolean endCapture(Machine machine, Term stream, Term previous) {
    Streams streams = StreamSelectionBuiltins.streams(machine);
    streams.setCurrentOutput(
        streams.find(previous) instanceof Output outer ? outer : streams.userOutput());
    if (streams.find(stream) instanceof Output output) {
      streams.close(output);
    }
    return true;
  }

  /** Gives `Sink` all that was written to `Stream`, which may be closed by now. */
  @Deterministic("$captured(+Stream, ?Sink)")
  public static boolean captured(Machine machine, Term stream, Term sink) {
    return stream instanceof Output output && of(sink).unify(machine, output.text());
  }
}
