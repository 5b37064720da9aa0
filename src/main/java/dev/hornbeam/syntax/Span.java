package dev.hornbeam.syntax;

import dev.hornbeam.term.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a term stands in its text. The spans of a term form a tree beside it, since atoms and
 * ground terms are shared and so can carry no places themselves. Each rule that is loaded gets such
 * a tree, so a span is one small object, which is linked to its neighbours and to its tokens.
 */
public final class Span {
  /** How a term is written. */
  public enum Shape {
    /** An atom, a number or a variable. */
    PRIMITIVE,
    /** Text in double quotes or back quotes. */
    TEXT,
    /** A compound, whose name may be an operator. */
    COMPOUND,
    /** A list with no bar. */
    LIST,
    /** A list whose last part is its tail. */
    LIST_WITH_TAIL,
    /** A term in curly brackets. */
    CURLY,
    /** A term in parentheses. */
    PARENTHESES,
    /** A dict. Its parts are its tag, and then each key followed by its value. */
    DICT,
    /** A key of a dict. Its name is the colon after it. */
    KEY,
    /** A quasi-quotation. Its part is the syntax, and its name is the quoted text. */
    QUASI_QUOTATION
  }

  final Lexeme first;
  final Lexeme last;

  /** The nearest whole span that ends before this one starts. */
  final @Nullable Span before;

  private final Shape shape;
  private final Term term;
  private final int partCount;

  /** The span that the parser completed just before this one: its last part, if it has any. */
  private final @Nullable Span earlier;

  private Lexeme name;
  private long nameEnd;
  private @Nullable List<Span> parts;

  Span(Shape shape, Term term, Lexeme first, Lexeme last, @Nullable Span earlier, int partCount) {
    this.shape = shape;
    this.term = term;
    this.first = first;
    this.last = last;
    this.earlier = earlier;
    this.partCount = partCount;
    name = first;
    nameEnd = last.end();
    Span outside = earlier;
    for (int i = 0; i < partCount && outside != null; i++) {
      outside = outside.before;
    }
    before = outside;
  }

  void singleOut(Lexeme start, long end) {
    name = start;
    nameEnd = end;
  }

  public Shape shape() {
    return shape;
  }

  public Term term() {
    return term;
  }

  public Place start() {
    return first.place();
  }

  /** The offset after its last character. */
  public long end() {
    return last.end();
  }

  /** The start of the part that its shape singles out, or else of the whole. */
  public Place name() {
    return name.place();
  }

  /** The offset after that part. */
  public long nameEnd() {
    return nameEnd;
  }

  public int line() {
    return first.line;
  }

  public int column() {
    return first.column;
  }

  public int nameLine() {
    return name.line;
  }

  public int nameColumn() {
    return name.column;
  }

  public int endLine() {
    return last.after == null ? last.line : last.after.line();
  }

  /** The column after its last character. */
  public int endColumn() {
    return last.after == null ? last.column + last.length : last.after.column();
  }

  /** The span of just the name, as if that were another term. */
  public Span nameAs(Term other) {
    return new Span(Shape.PRIMITIVE, other, name, name, null, 0);
  }

  /** The spans of its subterms, in the order of the text. */
  public List<Span> parts() {
    if (parts == null) {
      Span[] found = new Span[partCount];
      Span part = earlier;
      for (int i = partCount - 1; i >= 0 && part != null; i--) {
        found[i] = part;
        part = part.before;
      }
      parts = List.of(found);
    }
    return parts;
  }

  public int partCount() {
    return partCount;
  }

  /** The first part of a span that has two. */
  public Span firstPart() {
    return Objects.requireNonNull(lastPart().before);
  }

  /** The last part of a span that has some. */
  public Span lastPart() {
    return Objects.requireNonNull(earlier);
  }

  /** The next span in a walk through a whole one, from the outside in and from right to left. */
  public @Nullable Span nextIn(Span whole) {
    return earlier == whole.before ? null : earlier;
  }
}
