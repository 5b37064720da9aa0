package dev.hornbeam.format;

import java.util.List;

/**
 * A term as a tree of tokens.
 *
 * @param kind how it is written
 * @param priority that of its operators, or 0
 * @param first its first token
 * @param last its last token
 * @param parts its operands, arguments or items
 * @param marks its operators, or else its opening bracket and then the separators
 */
record Node(Kind kind, int priority, Token first, Token last, List<Node> parts, List<Token> marks) {
  static final int COMMA_PRIORITY = 1000;

  /** How a term is written. */
  enum Kind {
    LEAF,
    /** Operands between infix operators of one priority, however those associate. */
    CHAIN,
    PREFIX,
    POSTFIX,
    ARGUMENTS,
    /** A list or a dict. */
    ITEMS,
    /** A term in parentheses or curly brackets. */
    GROUP
  }

  /** The first operator, or the opening bracket. */
  Token mark() {
    return marks.get(0);
  }

  Node part() {
    return parts.get(0);
  }

  boolean spansLines() {
    return first.line != last.line;
  }

  boolean isCut() {
    return kind == Kind.LEAF && first.is("!");
  }

  boolean isConjunction() {
    return kind == Kind.CHAIN && mark().is(",");
  }

  boolean isDisjunction() {
    return kind == Kind.CHAIN && priority > COMMA_PRIORITY && (mark().is(";") || mark().is("|"));
  }

  boolean isCondition() {
    return kind == Kind.CHAIN && priority > COMMA_PRIORITY && (mark().is("->") || mark().is("*->"));
  }

  boolean branches() {
    return isDisjunction() || isCondition();
  }

  /** Whether it is a control construct in brackets that takes several lines. */
  boolean isBlock() {
    return kind == Kind.GROUP && spansLines() && (part().branches() || part().isConjunction());
  }
}
