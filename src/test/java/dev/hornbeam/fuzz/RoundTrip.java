package dev.hornbeam.fuzz;

import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Specifier;
import dev.hornbeam.syntax.StringSource;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Variant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the input as Prolog clauses, in each dialect. A read must consume text and give a term or a
 * syntax error on one of the input's lines. A term must survive being written and read again.
 */
final class RoundTrip {
  private static final List<Syntax> SYNTAXES =
      Stream.of(Dialect.values()).map(RoundTrip::syntax).toList();

  private RoundTrip() {}

  /** The standard operators, and one of each kind that they lack. */
  private static Syntax syntax(Dialect dialect) {
    Syntax standard = Syntax.standard(dialect);
    OperatorTable operators =
        standard
            .operators()
            .with(200, Specifier.XF, Atom.of("!"))
            .with(200, Specifier.YF, Atom.of("e"))
            .with(500, Specifier.YF, Atom.of("++"))
            .with(999, Specifier.FY, Atom.of("#"));
    return new Syntax(dialect, operators, standard.doubleQuotes(), standard.backQuotes());
  }

  static void check(String text) {
    for (Syntax syntax : SYNTAXES) {
      readAll(new StringSource(text), syntax);
    }
  }

  private static void readAll(StringSource source, Syntax syntax) {
    // '$VAR'(1) is meant to come back from writeq/1 as a variable.
    WriteOptions quoted = WriteOptions.writeq(syntax).with(WriteOptions.Flag.NUMBER_VARS, false);
    while (source.peek(0) != StringSource.END) {
      int start = source.position();
      try {
        Term term = new TermReader(source, syntax, VarSource.detached()).read().term();
        requireReadsBack(term, syntax, quoted);
        requireReadsBack(term, syntax, WriteOptions.canonical(syntax));
      } catch (SyntaxError error) {
        if (error.line() < 1 || error.line() > source.line() || error.column() < 0) {
          throw new AssertionError("misplaced at " + error.line() + ":" + error.column(), error);
        }
      }
      if (source.position() == start) {
        throw new AssertionError("the reader is stuck at character " + start);
      }
    }
  }

  static void requireReadsBack(Term term, Syntax syntax, WriteOptions options) {
    String text = TermWriter.text(term, options.with(WriteOptions.Flag.FULL_STOP, true));
    Term again;
    try {
      again = new TermReader(new StringSource(text), syntax, VarSource.detached()).read().term();
    } catch (SyntaxError error) {
      throw new AssertionError(syntax.dialect() + " cannot read back " + text, error);
    }
    if (!Variant.holds(term, again)) {
      throw new AssertionError(syntax.dialect() + " reads back another term from " + text);
    }
  }
}
