package dev.hornbeam.format;

import dev.hornbeam.format.Node.Kind;
import dev.hornbeam.syntax.Fixity;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.Span.Shape;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Turns the spans of a clause into nodes, and takes its tokens from a cursor on the way. */
final class Trees {
  /** Long lists and long chains of operators count as one level. */
  private static final int MAX_DEPTH = 500;

  /** The priority of the dot after a dict, and of the colon after a key. */
  private static final int DICT_PRIORITY = 100;

  private final Cursor cursor;
  private final OperatorTable operators;

  Trees(Cursor cursor, OperatorTable operators) {
    this.cursor = cursor;
    this.operators = operators;
  }

  Node of(Span span, int depth) throws Refusal {
    if (depth > MAX_DEPTH) {
      throw new Refusal(span.line(), "A term is nested more than " + MAX_DEPTH + " deep");
    }
    return switch (span.shape()) {
      case PRIMITIVE, TEXT, KEY, QUASI_QUOTATION -> leaf(span);
      case LIST, LIST_WITH_TAIL -> enclosed(Kind.ITEMS, span, depth + 1);
      case PARENTHESES, CURLY -> enclosed(Kind.GROUP, span, depth + 1);
      case DICT -> dict(span, depth + 1);
      case COMPOUND -> compound(span, depth + 1);
    };
  }

  private Node leaf(Span span) {
    Token token = cursor.take(span.start().offset(), span.end());
    return new Node(Kind.LEAF, 0, token, token, List.of(), List.of());
  }

  private Token name(Span span) {
    return cursor.take(span.name().offset(), span.nameEnd());
  }

  private Node compound(Span span, int depth) throws Refusal {
    if (isInfix(span)) {
      return chain(span, depth);
    } else if (startsWithOperand(span)) {
      Node operand = of(span.lastPart(), depth);
      Token mark = name(span);
      int priority = priority(span, Fixity.POSTFIX);
      return new Node(
          Kind.POSTFIX, priority, operand.first(), mark, List.of(operand), List.of(mark));
    } else if (span.partCount() == 1 && span.lastPart().end() == span.end()) {
      Token mark = name(span);
      Node operand = of(span.lastPart(), depth);
      int priority = priority(span, Fixity.PREFIX);
      return new Node(Kind.PREFIX, priority, mark, operand.last(), List.of(operand), List.of(mark));
    }
    return enclosed(Kind.ARGUMENTS, span, depth);
  }

  private static boolean startsWithOperand(Span span) {
    return span.name().offset() > span.start().offset();
  }

  private static boolean isInfix(Span span) {
    return span.shape() == Shape.COMPOUND && span.partCount() == 2 && startsWithOperand(span);
  }

  private int priority(Span span, Fixity fixity) {
    if (span.term().is(Functor.COMMA)) {
      return Node.COMMA_PRIORITY;
    }
    Operator operator = operators.find(((Compound) span.term()).name(), fixity);
    return operator == null ? DICT_PRIORITY : operator.priority();
  }

  private Node chain(Span whole, int depth) throws Refusal {
    int priority = priority(whole, Fixity.INFIX);
    List<Node> parts = new ArrayList<>();
    List<Token> marks = new ArrayList<>();
    Deque<Span> pending = new ArrayDeque<>();
    Span next = whole;
    while (true) {
      while (isInfix(next) && priority(next, Fixity.INFIX) == priority) {
        pending.push(next);
        next = next.firstPart();
      }
      Node part = of(next, depth);
      parts.add(part);
      if (pending.isEmpty()) {
        return new Node(Kind.CHAIN, priority, parts.get(0).first(), part.last(), parts, marks);
      }
      Span operation = pending.pop();
      marks.add(name(operation));
      next = operation.lastPart();
    }
  }

  private Node enclosed(Kind kind, Span span, int depth) throws Refusal {
    Token first = kind == Kind.ARGUMENTS ? name(span) : cursor.punctuation();
    List<Token> marks = new ArrayList<>();
    marks.add(kind == Kind.ARGUMENTS ? cursor.punctuation() : first);
    List<Node> parts = new ArrayList<>();
    for (Span part : span.parts()) {
      if (!parts.isEmpty()) {
        marks.add(cursor.punctuation());
      }
      parts.add(of(part, depth));
    }
    return new Node(kind, 0, first, cursor.punctuation(), parts, marks);
  }

  private Node dict(Span span, int depth) throws Refusal {
    List<Span> spans = span.parts();
    Token tag = leaf(spans.get(0)).first();
    List<Token> marks = new ArrayList<>(List.of(cursor.punctuation()));
    List<Node> entries = new ArrayList<>();
    for (int i = 1; i < spans.size(); i += 2) {
      if (i > 1) {
        marks.add(cursor.punctuation());
      }
      Node key = leaf(spans.get(i));
      List<Token> colon = List.of(name(spans.get(i)));
      Node value = of(spans.get(i + 1), depth);
      entries.add(
          new Node(
              Kind.CHAIN, DICT_PRIORITY, key.first(), value.last(), List.of(key, value), colon));
    }
    return new Node(Kind.ITEMS, 0, tag, cursor.punctuation(), entries, marks);
  }
}
