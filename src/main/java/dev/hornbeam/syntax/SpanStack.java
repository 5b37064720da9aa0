package dev.hornbeam.syntax;

import dev.hornbeam.syntax.ReadTerm.QuasiQuotation;
import dev.hornbeam.syntax.Span.Shape;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The span of each operand of a {@link PartialTerm}, which keeps one only on request. */
final class SpanStack {
  private final List<Span> spans = new ArrayList<>();

  /** Adds the span of an operand that has no parts. */
  void leaf(Term term, Lexeme first, Lexeme last) {
    boolean isText =
        first.kind == Lexeme.Kind.DOUBLE_QUOTED || first.kind == Lexeme.Kind.BACK_QUOTED;
    Place start = first.place();
    Shape shape = isText ? Shape.TEXT : Shape.PRIMITIVE;
    spans.add(new Span(shape, term, start, last.end, start, last.end, List.of()));
  }

  /** Makes the last span that of a dict's key. */
  void key(Lexeme colon) {
    Span key = take(spans.size() - 1).get(0);
    spans.add(
        new Span(
            Shape.KEY, key.term(), key.start(), key.end(), colon.place(), colon.end, List.of()));
  }

  /** Replaces the spans of the last one or two operands by that of an operation on them. */
  void operation(Term term, Lexeme operator, int operands) {
    List<Span> parts = take(spans.size() - operands);
    Place name = operator.place();
    Place first = parts.get(0).start();
    Place start = first.offset() < name.offset() ? first : name;
    long end = Math.max(parts.get(operands - 1).end(), operator.end);
    spans.add(new Span(Shape.COMPOUND, term, start, end, name, operator.end, parts));
  }

  /** Replaces the spans from an index on by that of the brackets around them. */
  void enclose(Shape shape, Term term, int from, Lexeme first, long nameEnd, Lexeme last) {
    Place start = first.place();
    spans.add(new Span(shape, term, start, last.end, start, nameEnd, take(from)));
  }

  /** Replaces the span of a quasi-quotation's syntax by that of the whole quotation. */
  void quotation(QuasiQuotation quotation, Lexeme first, Lexeme last) {
    List<Span> syntax = take(spans.size() - 1);
    spans.add(
        new Span(
            Shape.QUASI_QUOTATION,
            quotation.result(),
            first.place(),
            last.end,
            quotation.start(),
            last.end - "|}".length(),
            syntax));
  }

  /** The span of the whole term, once that is complete. */
  Span whole() {
    return spans.get(0);
  }

  private List<Span> take(int from) {
    List<Span> taken = spans.subList(from, spans.size());
    List<Span> parts = List.copyOf(taken);
    taken.clear();
    return parts;
  }
}
