package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    DICT
  }

  /** An open bracket or, if {@code operator} is set, an operator inside that bracket. */
  private static final class Pending {
    final @Nullable Pending outer;
    final Atom name;
    final int firstOperand;
    Bracket bracket;
    @Nullable Fixity operator;
    int priority;
    @Nullable Set<Term> keys;

    /** The highest priority of the term that this waits for. */
    int limit;

    Pending(@Nullable Pending outer, Bracket bracket, Atom name, int firstOperand) {
      this.outer = outer;
      this.bracket = bracket;
      this.name = name;
      this.firstOperand = firstOperand;
    }
  }

  private final boolean strict;
  private final List<Term> operands = new ArrayList<>();
  private Pending top = new Pending(null, Bracket.CLAUSE, Atom.NIL, 0);

  /** The priority of the last operand. */
  private int priority;

  PartialTerm(Dialect dialect) {
    strict = dialect == Dialect.ISO;
    top.limit = Operator.MAX_PRIORITY;
  }

  /** The innermost open bracket. */
  Bracket bracket() {
    return top.bracket;
  }

  /** Whether an operator waits for the next operand. */
  boolean awaitsOperand() {
    return top.operator != null;
  }

  /** Notes a key of the innermost dict. Returns false if that has the key already. */
  boolean key(Term key) {
    operand(key);
    top.keys = top.keys != null ? top.keys : new HashSet<>();
    return top.keys.add(key);
  }

  /** The operand that was completed last. */
  Term lastOperand() {
    return operands.get(operands.size() - 1);
  }

  void operand(Term term) {
    operands.add(term);
    priority = 0;
  }

  /** Opens a bracket. The name is that of the compound, if these are its arguments. */
  void open(Bracket bracket, Atom name) {
    top = new Pending(top, bracket, name, operands.size());
    boolean holdsArguments = bracket == Bracket.ARGUMENTS || bracket == Bracket.LIST;
    top.limit = strict && holdsArguments ? Operator.ARGUMENT_PRIORITY : Operator.MAX_PRIORITY;
  }

  /**
   * In the default dialect a prefix operator takes a lower priority if it must: {@code X = \+a}.
   */
  void prefix(Operator operator, Lexeme at) {
    require(!strict || operator.priority() <= top.limit, at);
    int limit = top.limit;
    await(operator, Math.min(operator.priority(), limit), Math.min(operator.right(), limit));
  }

  void infix(Operator operator, Lexeme at) {
    completeLeftOperand(operator, at);
    await(operator, operator.priority(), operator.right());
  }

  void postfix(Operator operator, Lexeme at) {
    completeLeftOperand(operator, at);
    operands.add(new Struct1(operator.name().functor(1), pop()));
    priority = operator.priority();
  }

  private void await(Operator operator, int ownPriority, int limit) {
    top = new Pending(top, top.bracket, operator.name(), operands.size());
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
  void close() {
    completeItem();
    Term enclosed =
        switch (top.bracket) {
          case CLAUSE, PARENTHESES -> pop();
          case CURLY -> new Struct1(Functor.CURLY, pop());
          case ARGUMENTS -> compound();
          case LIST -> list(Atom.NIL);
          case LIST_TAIL -> list(pop());
          case DICT -> dict();
        };
    leave();
    operand(enclosed);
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
