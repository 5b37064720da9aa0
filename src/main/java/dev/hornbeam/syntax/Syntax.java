package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;

/**
 * All that decides how the text of one module is read and written.
 *
 * @param doubleQuotes what {@code "text"} reads as: codes, chars, atom or string
 * @param backQuotes what back-quoted text reads as: codes, chars, string or symbol_char
 * @param naturalRationals whether {@code 1/3} is a rational number
 */
public record Syntax(
    Dialect dialect,
    OperatorTable operators,
    Atom doubleQuotes,
    Atom backQuotes,
    boolean naturalRationals) {
  public static final Atom CODES = Atom.of("codes");
  public static final Atom CHARS = Atom.of("chars");
  public static final Atom ATOM = Atom.of("atom");
  public static final Atom STRING = Atom.of("string");

  /** A syntax in which {@code 1/3} is a compound. */
  public Syntax(Dialect dialect, OperatorTable operators, Atom doubleQuotes, Atom backQuotes) {
    this(dialect, operators, doubleQuotes, backQuotes, false);
  }

  /** The syntax that a program of the dialect starts with. */
  public static Syntax standard(Dialect dialect) {
    Atom doubleQuotes = dialect == Dialect.ISO ? CODES : STRING;
    return new Syntax(dialect, OperatorTable.standard(dialect), doubleQuotes, CODES);
  }
}
