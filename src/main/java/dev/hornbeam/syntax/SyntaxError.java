package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;

/** Text that is not a term. It says where the fault is and what it is. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final int line;
  private final int column;

  SyntaxError(String reason, int line, int column) {
    super(reason.replace('_', ' '), null, false, false);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }

  /** The cause, such as {@code operator_expected}. The message is the same with spaces. */
  public String reason() {
    return reason;
  }

  /** The line of the fault, from 1. */
  public int line() {
    return line;
  }

  /** How many columns lie before the fault on its line. */
  public int column() {
    return column;
  }

  /**
   * The error {@code error(syntax_error(Reason), Kind(Origin, Line, Column, 0))}.
   *
   * @param kind {@code file} or {@code stream}
   * @param origin the file's name, or the stream
   */
  public PrologError located(String kind, Term origin) {
    return withContext(Compound.of(kind, origin, Int.of(line), Int.of(column), Int.ZERO));
  }

  /** The error {@code error(syntax_error(Reason), Context)}. */
  public PrologError withContext(Term context) {
    Term formal = Compound.of("syntax_error", Atom.of(reason));
    return PrologError.ofBall(Compound.of(Functor.ERROR, formal, context));
  }
}
