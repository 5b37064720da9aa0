package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.io.Buffering;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The properties of a stream (ISO/IEC 13211-1, 7.10.2.13), in the order they are reported. */
@SuppressWarnings("ImmutableEnumChecker") // An atom never changes.
enum StreamProperty {
  FILE_NAME,
  MODE,
  INPUT,
  OUTPUT,
  ALIAS,
  POSITION,
  END_OF_STREAM,
  EOF_ACTION,
  REPOSITION,
  TYPE,
  FILE_NO,
  BUFFER,
  ENCODING,
  BOM,
  NEWLINE,
  TTY,
  REPRESENTATION_ERRORS,
  WRITE_ERRORS,
  TIMEOUT,
  ERROR;

  private final Atom keyword = Keyword.of(this);

  /** The properties that a term may stand for: all, one or none. */
  static List<StreamProperty> matching(Term pattern) {
    if (pattern instanceof Var) {
      return List.of(values());
    }
    for (StreamProperty property : values()) {
      if (property.isFlag() ? pattern == property.keyword : pattern.is(property.functor())) {
        return List.of(property);
      }
    }
    return List.of();
  }

  private boolean isFlag() {
    return this == INPUT || this == OUTPUT;
  }

  private Functor functor() {
    return keyword.functor(1);
  }

  /** The terms by which a stream has this property. */
  List<Term> of(PrologStream stream, Streams streams) {
    if (isFlag()) {
      return (this == INPUT) == (stream instanceof Input) ? List.of(keyword) : List.of();
    }
    List<Term> terms = new ArrayList<>();
    if (this == ALIAS) {
      for (Atom alias : streams.aliasesOf(stream)) {
        terms.add(Compound.of(functor(), alias));
      }
    }
    Term value = value(stream, streams.console());
    if (value != null) {
      terms.add(Compound.of(functor(), value));
    }
    return terms;
  }

  private @Nullable Term value(PrologStream stream, Console console) {
    return switch (this) {
      case FILE_NAME -> stream.fileName();
      case MODE -> Keyword.of(stream.mode());
      case POSITION -> StreamPositionBuiltins.term(stream.position());
      case END_OF_STREAM -> endOfStream(stream);
      case EOF_ACTION -> Keyword.of(stream.eofAction());
      case REPOSITION -> Atom.of(stream.isRepositionable());
      case TYPE -> Atom.of(stream.isBinary() ? "binary" : "text");
      case FILE_NO -> descriptor(stream, console);
      case BUFFER -> Keyword.of(stream instanceof Output out ? out.buffering() : Buffering.FULL);
      case ENCODING -> Keyword.of(stream.encoding());
      case BOM -> ifTrue(stream.hasByteOrderMark());
      case NEWLINE -> Keyword.of(stream.newline());
      case TTY -> ifTrue(stream.isTerminal());
      case REPRESENTATION_ERRORS ->
          stream instanceof Output out ? Keyword.of(out.unrepresentable()) : null;
      case WRITE_ERRORS -> stream instanceof Output ? Atom.of("error") : null;
      case TIMEOUT -> Atom.of("infinite");
      // A failure is raised at once, so a stream never stays in a state of error.
      case ERROR -> Atom.FALSE;
      case INPUT, OUTPUT, ALIAS -> null;
    };
  }

  private static @Nullable Term ifTrue(boolean truth) {
    return truth ? Atom.TRUE : null;
  }

  private static @Nullable Term descriptor(PrologStream stream, Console console) {
    int number = List.of(console.input(), console.output(), console.error()).indexOf(stream);
    return number < 0 ? null : Int.of(number);
  }

  /** Asking never waits: a terminal or pipe with nothing at hand is not at its end. */
  private static @Nullable Term endOfStream(PrologStream stream) {
    if (!(stream instanceof Input input)) {
      return null;
    }
    if (input.isPastEnd()) {
      return Atom.of("past");
    }
    return Atom.of(input.isReady() && input.peekByte() < 0 ? "at" : "not");
  }
}
