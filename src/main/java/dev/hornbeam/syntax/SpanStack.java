package dev.hornbeam.syntax;

import dev.hornbeam.syntax.Span.Shape;
import dev.hornbeam.term.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The span of each operand of a {@link PartialTerm}, which keeps one only on request. */
final class SpanStack {
  private @Nullable Span top;

  /** Adds the span of an operand that has no parts. */
  void leaf(Term term, Lexeme first, Lexeme last) {
    boolean isText =
        first.kind == Lexeme.Kind.DOUBLE_QUOTED || first.kind == Lexeme.Kind.BACK_QUOTED;
    top = new Span(isText ? Shape.TEXT : Shape.PRIMITIVE, term, first, last, top, 0);
  }

  /** Makes the last span that of a dict's key. */
  void key(Lexeme colon) {
    Span key = whole();
    top = new Span(Shape.KEY, key.term(), key.first, key.last, key.before, 0);
    top.singleOut(colon, colon.end());
  }

  /** Replaces the spans of the last one or two operands by that of an operation on them. */
  void operation(Term term, Lexeme operator, Fixity fixity) {
    Span right = whole();
    Span left = fixity == Fixity.INFIX ? Objects.requireNonNull(right.before) : right;
    Lexeme first = fixity == Fixity.PREFIX ? operator : left.first;
    Lexeme last = fixity == Fixity.POSTFIX ? operator : right.last;
    top = new Span(Shape.COMPOUND, term, first, last, right, left == right ? 1 : 2);
    top.singleOut(operator, operator.end());
  }

  /** Replaces the last few spans by that of the brackets around them. */
  void enclose(Shape shape, Term term, int count, Lexeme first, long nameEnd, Lexeme last) {
    top = new Span(shape, term, first, last, top, count);
    top.singleOut(first, nameEnd);
  }

  /** Replaces the span of a quasi-quotation's syntax by that of the whole quotation. */
  void quotation(Term result, Lexeme first, Lexeme last) {
    int bars = "||".length();
    top = new Span(Shape.QUASI_QUOTATION, result, first, last, top, 1);
    top.singleOut(
        new Lexeme(last.start + bars, last.line, last.column + bars, false),
        last.end() - "|}".length());
  }

  /** The span of the last operand, which in the end is the whole term. */
  Span whole() {
    return Objects.requireNonNull(top);
  }
}
