package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Position;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;

/** Places in streams: finding them, and going back to them (ISO/IEC 13211-1, 8.11.9). */
@Needs({})
public final class StreamPositionBuiltins {
  private static final Functor POSITION = Functor.of("$stream_position", 4);

  private StreamPositionBuiltins() {}

  /** The term for a place, which {@code stream_position_data/3} takes apart. */
  public static Term term(Position position) {
    return Compound.of(
        POSITION,
        Int.of(position.characters()),
        Int.of(position.line()),
        Int.of(position.linePosition()),
        Int.of(position.bytes()));
  }

  private static Position position(Term term) {
    if (!Require.bound(term).is(POSITION)) {
      throw Errors.domain("stream_position", term);
    }
    long[] fields = new long[POSITION.arity];
    for (int i = 0; i < fields.length; i++) {
      if (!(((Compound) term).arg(i) instanceof Int field) || field.value < 0) {
        throw Errors.domain("stream_position", term);
      }
      fields[i] = field.value;
    }
    return new Position(fields[0], coordinate(fields[1]), coordinate(fields[2]), fields[3]);
  }

  /** A line or a column that a program sets. It leaves the stream room to count on. */
  static int coordinate(long value) {
    if (value > Integer.MAX_VALUE / 2) {
      throw Errors.representation("int");
    }
    return (int) value;
  }

  /** Moves `Stream` to a place that `stream_property/2` gave as `position(Position)`. */
  @Deterministic("set_stream_position(+Stream, +Position)")
  public static boolean setStreamPosition(Machine machine, Term stream, Term position) {
    Require.bound(position);
    PrologStream subject = StreamSelectionBuiltins.streams(machine).stream(stream);
    move(subject, stream, position(position));
    return true;
  }

  /**
   * Moves `Stream` to `Offset` bytes from its start (`bof`), its `current` place or its end
   * (`eof`). `Place` is the new offset from the start. Lines are counted afresh from there.
   */
  @Deterministic("seek(+Stream, +Offset, +Origin, -Place)")
  public static boolean seek(Machine machine, Term stream, Term offset, Term origin, Term place) {
    PrologStream subject = StreamSelectionBuiltins.streams(machine).stream(stream);
    long current = subject.position().bytes();
    long start =
        switch (Require.atom(origin).text()) {
          case "bof" -> 0;
          case "current" -> current;
          case "eof" -> repositionable(subject, stream).size();
          default -> throw Errors.domain("seek_method", origin);
        };
    long target = start + Require.integer(offset);
    if (target < 0) {
      throw Errors.domain("position", offset);
    }
    if (target != current) {
      move(subject, stream, new Position(target, 1, 0, target));
    }
    return machine.unify(place, Int.of(subject.position().bytes()));
  }

  private static void move(PrologStream stream, Term name, Position position) {
    repositionable(stream, name).moveTo(position);
  }

  private static PrologStream repositionable(PrologStream stream, Term name) {
    if (!stream.isRepositionable()) {
      throw Errors.permission("reposition", "stream", name);
    }
    return stream;
  }

  /** `Line` is the line of the next character of `Stream`, counted from 1. */
  @Deterministic("line_count(+Stream, -Line)")
  public static boolean lineCount(Machine machine, Term stream, Term line) {
    return machine.unify(line, Int.of(of(machine, stream).line()));
  }

  /** Adds one to the `line_count/2` of `Stream`. */
  @Deterministic("$count_line(+Stream)")
  public static boolean countLine(Machine machine, Term stream) {
    StreamSelectionBuiltins.streams(machine).stream(stream).countLine();
    return true;
  }

  /** `Column` is the column of the next character of `Stream`, counted from 0. */
  @Deterministic("line_position(+Stream, -Column)")
  public static boolean linePosition(Machine machine, Term stream, Term column) {
    return machine.unify(column, Int.of(of(machine, stream).linePosition()));
  }

  /** `Count` characters have been read from `Stream`, or written to it. */
  @Deterministic("character_count(+Stream, -Count)")
  public static boolean characterCount(Machine machine, Term stream, Term count) {
    return machine.unify(count, Int.of(of(machine, stream).characters()));
  }

  /** `Count` bytes come before the next character of `Stream`. */
  @Deterministic("byte_count(+Stream, -Count)")
  public static boolean byteCount(Machine machine, Term stream, Term count) {
    return machine.unify(count, Int.of(of(machine, stream).bytes()));
  }

  private static Position of(Machine machine, Term stream) {
    return StreamSelectionBuiltins.streams(machine).stream(stream).position();
  }
}
