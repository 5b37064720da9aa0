package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/** A token with its value and its place. */
final class Lexeme {
  enum Kind {
    NAME,
    VARIABLE,
    NUMBER,
    DOUBLE_QUOTED,
    BACK_QUOTED,
    OPEN,
    CLOSE,
    OPEN_LIST,
    CLOSE_LIST,
    OPEN_CURLY,
    CLOSE_CURLY,
    COMMA,
    BAR,
    /** The start of a quasi-quotation. */
    OPEN_QUOTATION,
    /** The rest of a quasi-quotation, from its double bar on. */
    QUOTATION,
    END,
    END_OF_TEXT,
    /** Characters that make no token. The text is the reason. */
    FAULT
  }

  final long start;
  final int line;
  final int column;
  final boolean followsLayout;
  Kind kind = Kind.FAULT;

  int length;

  /** The place after a quoted token, which may hold tabs and line ends. */
  @Nullable Place after;

  /** The atom of a name, or the value of a number. */
  Term value = Atom.NIL;

  /** The name of a variable, or the text of a string or a quasi-quotation. */
  String text = "";

  boolean quoted;

  /** The token after this one, once it has been scanned. */
  @Nullable Lexeme next;

  Lexeme(long start, int line, int column, boolean followsLayout) {
    this.start = start;
    this.line = line;
    this.column = column;
    this.followsLayout = followsLayout;
  }

  /** The offset after the token. */
  long end() {
    return start + length;
  }

  Place place() {
    return new Place(start, line, column);
  }

  Atom name() {
    return (Atom) value;
  }

  boolean endsClause() {
    return kind == Kind.END || kind == Kind.END_OF_TEXT;
  }

  /** Whether this is a bracket that opens arguments, since nothing parts it from the name. */
  boolean opensArguments() {
    return kind == Kind.OPEN && !followsLayout;
  }

  boolean startsTerm() {
    return switch (kind) {
      case CLOSE, CLOSE_LIST, CLOSE_CURLY, COMMA, BAR, QUOTATION, END, END_OF_TEXT -> false;
      default -> true;
    };
  }

  /** An error at this token. A token that is itself at fault gives its own reason. */
  SyntaxError error(String reason) {
    return new SyntaxError(kind == Kind.FAULT ? text : reason, line, column);
  }
}
