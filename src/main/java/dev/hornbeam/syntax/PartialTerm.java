package dev.hornbeam.syntax;

import dev.hornbeam.syntax.ReadTerm.QuasiQuotation;
import dev.hornbeam.syntax.Span.Shape;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a term that has been parsed: the operands so far, and a stack of the brackets and
 * operators that wait for what is on their right. It applies the rules of priority.
 */
final class PartialTerm {
  /** What a term is enclosed by. */
  enum Bracket {
    CLAUSE,
    PARENTHESES,
    CURLY,
    ARGUMENTS,
    LIST,
    LIST_TAIL,
    DICT,
    QUOTATION
  }

  /** An open bracket or, if {@code operator} is set, an operator inside that bracket. */
  private static final class Pending {
    final @Nullable Pending outer;
    final Atom name;
    final int firstOperand;

    /** The operator, or the first token of the term that the bracket belongs to. */
    final Lexeme first;

    /** The offset after the name or tag in front of the bracket. */
    long nameEnd;

    Bracket bracket;
    @Nullable Fixity operator;
    int priority;
    @Nullable Set<Term> keys;

    /** The highest priority of the term that this waits for. */
    int limit;

    Pending(@Nullable Pending outer, Bracket bracket, Atom name, int firstOperand, Lexeme first) {
      this.first = first;
      this.outer = outer;
      this.bracket = bracket;
      this.name = name;
      this.firstOperand = firstOperand;
    }
  }

  private final boolean strict;
  private final List<Term> operands = new ArrayList<>();
  private @Nullable SpanStack spans;
  private Pending top;

  /** The priority of the last operand. */
  private int priority;

  PartialTerm(Dialect dialect, Lexeme first, @Nullable SpanStack spans) {
    this.spans = spans;
    top = new Pending(null, Bracket.CLAUSE, Atom.NIL, 0, first);
    strict = dialect == Dialect.ISO;
    top.limit = Operator.MAX_PRIORITY;
  }

  boolean keepsSpans() {
    return spans != null;
  }

  /** Keeps spans from here on. Each operand so far is taken to be all the text so far. */
  void startSpans(Lexeme first, Lexeme last) {
    SpanStack started = new SpanStack();
    for (Term operand : operands) {
      started.leaf(operand, first, last);
    }
    spans = started;
  }

  /** The span of the whole term, once that is complete. */
  @Nullable Span span() {
    return spans == null ? null : spans.whole();
  }

  /** The innermost open bracket. */
  Bracket bracket() {
    return top.bracket;
  }

  /** Whether an operator waits for the next operand. */
  boolean awaitsOperand() {
    return top.operator != null;
  }

  /** Makes the last operand a key of the innermost dict. Returns false if that has it already. */
  boolean key(Lexeme colon) {
    Term key = lastOperand();
    if (spans != null) {
      spans.key(colon);
    }
    top.keys = top.keys != null ? top.keys : new HashSet<>();
    return top.keys.add(key);
  }

  /** The operand that was completed last. */
  Term lastOperand() {
    return operands.get(operands.size() - 1);
  }

  /** Adds an operand that has no parts, and is made of the tokens from one to another. */
  void operand(Term term, Lexeme first, Lexeme last) {
    operands.add(term);
    priority = 0;
    if (spans != null) {
      spans.leaf(term, first, last);
    }
  }

  /** Opens a bracket. The name is that of the compound, if these are its arguments. */
  void open(Bracket bracket, Atom name, Lexeme first, long nameEnd) {
    top = new Pending(top, bracket, name, operands.size(), first);
    top.nameEnd = nameEnd;
    boolean holdsArguments = bracket == Bracket.ARGUMENTS || bracket == Bracket.LIST;
    top.limit = strict && holdsArguments ? Operator.ARGUMENT_PRIORITY : Operator.MAX_PRIORITY;
  }

  /**
   * In the default dialect a prefix operator takes a lower priority if it must: {@code X = \+a}.
   */
  void prefix(Operator operator, Lexeme at) {
    require(!strict || operator.priority() <= top.limit, at);
    int limit = top.limit;
    await(operator, at, Math.min(operator.priority(), limit), Math.min(operator.right(), limit));
  }

  void infix(Operator operator, Lexeme at) {
    completeLeftOperand(operator, at);
    await(operator, at, operator.priority(), operator.right());
  }

  void postfix(Operator operator, Lexeme at) {
    completeLeftOperand(operator, at);
    operands.add(new Struct1(operator.name().functor(1), pop()));
    priority = operator.priority();
    if (spans != null) {
      spans.operation(lastOperand(), at, Fixity.POSTFIX);
    }
  }

  private void await(Operator operator, Lexeme at, int ownPriority, int limit) {
    top = new Pending(top, top.bracket, operator.name(), operands.size(), at);
    top.operator = operator.specifier().fixity();
    top.priority = ownPriority;
    top.limit = limit;
  }

  /**
   * Applies the waiting operators that bind tighter than the next one. Where either could take the
   * operand between them, as in {@code fy 1 yf}, the standard gives it to the right-hand one and
   * SWI-Prolog to the left-hand one.
   */
  private void completeLeftOperand(Operator next, Lexeme at) {
    while (awaitsOperand()
        && (next.priority() > top.limit || (!strict && top.priority <= next.left()))) {
      applyOperator();
    }
    require(priority <= next.left() && next.priority() <= top.limit, at);
  }

  private void applyOperator() {
    Term right = pop();
    operands.add(
        top.operator == Fixity.PREFIX
            ? new Struct1(top.name.functor(1), right)
            : Compound.of(top.name.functor(2), pop(), right));
    priority = top.priority;
    if (spans != null) {
      spans.operation(lastOperand(), top.first, Objects.requireNonNull(top.operator));
    }
    leave();
  }

  /** Ends an argument or a list item. */
  void completeItem() {
    while (awaitsOperand()) {
      applyOperator();
    }
  }

  /** Ends the items of a list, at its bar. */
  void startTail() {
    completeItem();
    top.bracket = Bracket.LIST_TAIL;
  }

  /** Closes the innermost bracket. What it enclosed is then the last operand. */
  void close(Lexeme last) {
    completeItem();
    int count = operands.size() - top.firstOperand;
    Term enclosed =
        switch (top.bracket) {
          case CLAUSE, PARENTHESES, QUOTATION -> pop();
          case CURLY -> new Struct1(Functor.CURLY, pop());
          case ARGUMENTS -> compound();
          case LIST -> list(Atom.NIL);
          case LIST_TAIL -> list(pop());
          case DICT -> dict();
        };
    if (spans != null) {
      spans.enclose(shapeOf(top.bracket), enclosed, count, top.first, top.nameEnd, last);
    }
    leaveWith(enclosed);
  }

  /** Closes a quasi-quotation with its text. A variable stands for it as the last operand. */
  QuasiQuotation closeQuotation(Lexeme text, Var result) {
    completeItem();
    int bars = "||".length();
    Place start = new Place(text.start + bars, text.line, text.column + bars);
    QuasiQuotation quotation = new QuasiQuotation(pop(), text.text, start, result);
    if (spans != null) {
      spans.quotation(result, top.first, text);
    }
    leaveWith(result);
    return quotation;
  }

  private static Shape shapeOf(Bracket bracket) {
    return switch (bracket) {
      case CLAUSE, PARENTHESES, QUOTATION -> Shape.PARENTHESES;
      case CURLY -> Shape.CURLY;
      case ARGUMENTS -> Shape.COMPOUND;
      case LIST -> Shape.LIST;
      case LIST_TAIL -> Shape.LIST_WITH_TAIL;
      case DICT -> Shape.DICT;
    };
  }

  private void leaveWith(Term enclosed) {
    leave();
    operands.add(enclosed);
    priority = 0;
  }

  /** The whole term, once every bracket is closed. */
  Term complete() {
    completeItem();
    return pop();
  }

  private Term compound() {
    Term[] arguments = new Term[operands.size() - top.firstOperand];
    for (int i = arguments.length - 1; i >= 0; i--) {
      arguments[i] = pop();
    }
    return Compound.of(top.name.functor(arguments.length), arguments);
  }

  /** The operands of a dict are its tag, and then each key followed by its value. */
  private Term dict() {
    List<Map.Entry<Term, Term>> entries = new ArrayList<>();
    while (operands.size() > top.firstOperand + 1) {
      Term value = pop();
      entries.add(Map.entry(pop(), value));
    }
    return Dict.ofEntries(pop(), entries);
  }

  private Term list(Term tail) {
    Term list = tail;
    while (operands.size() > top.firstOperand) {
      list = new Cons(pop(), list);
    }
    return list;
  }

  private void leave() {
    if (top.outer != null) {
      top = top.outer;
    }
  }

  private Term pop() {
    return operands.remove(operands.size() - 1);
  }

  private static void require(boolean prioritiesFit, Lexeme at) {
    if (!prioritiesFit) {
      throw at.error("operator_priority_clash");
    }
  }
}
