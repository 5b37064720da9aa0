package dev.hornbeam.syntax;

import dev.hornbeam.syntax.Lexeme.Kind;
import dev.hornbeam.syntax.PartialTerm.Bracket;
import dev.hornbeam.syntax.ReadTerm.QuasiQuotation;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/**
 * Parses one clause by operator precedence. It alternates between two states: before an operand,
 * where it meets prefix operators and opening brackets, and after one, where it meets the other
 * operators, separators and closing brackets. All nesting is kept in a {@link PartialTerm}.
 */
final class Parser {
  private static final Operator COMMA = new Operator(1000, Specifier.XFY, Functor.COMMA.name);

  private static final Operator DOT = new Operator(100, Specifier.YFX, Dict.DOT.name);

  private final Tokenizer tokenizer;
  private final Syntax syntax;
  private final OperatorTable operators;
  private final boolean strict;
  private final VarSource variables;
  private final PartialTerm term;
  private final ReadTerm read;

  /** The first token of the clause, if spans are to start once it looks like a rule. */
  private @Nullable Lexeme ruleStart;

  /** The token before the operator that is being parsed. */
  private Lexeme operandEnd;

  /** The first token of the operand that is being parsed. */
  private Lexeme first;

  /** The token that was consumed last. */
  private Lexeme previous;

  /** The token to be consumed next. */
  private Lexeme current;

  Parser(Tokenizer tokenizer, Syntax syntax, VarSource variables, @Nullable SpanStack spans) {
    this.tokenizer = tokenizer;
    this.syntax = syntax;
    this.variables = variables;
    operators = syntax.operators();
    strict = syntax.dialect() == Dialect.ISO;
    current = tokenizer.scan();
    previous = current;
    first = current;
    operandEnd = current;
    term = new PartialTerm(syntax.dialect(), first, spans);
    read = new ReadTerm(first.place(), new NamedVariables());
  }

  void keepSpansOfRules() {
    ruleStart = term.keepsSpans() ? null : first;
  }

  /** Starts the spans at a neck, at the comma before a guard, or at a program's own arrow. */
  private void noteOperator(Operator operator) {
    int least = term.bracket() == Bracket.CLAUSE ? COMMA.priority() : Operator.MAX_PRIORITY;
    if (ruleStart != null && operator.priority() >= least) {
      term.startSpans(ruleStart, operandEnd);
      ruleStart = null;
    }
  }

  ReadTerm clause(boolean endIsOptional) {
    if (current.kind == Kind.END_OF_TEXT) {
      tokenizer.passEnd();
      return read;
    }
    try {
      read.term = parse(endIsOptional);
      read.span = term.span();
      return read;
    } catch (SyntaxError error) {
      while (!current.endsClause()) {
        advance();
      }
      // A dot that was meant as a full stop explains whatever went wrong after it.
      throw read.strayDot == null ? error : read.strayDot;
    }
  }

  private Term parse(boolean endIsOptional) {
    boolean afterOperand = false;
    while (!afterOperand || !current.endsClause()) {
      operandEnd = previous;
      afterOperand = afterOperand ? parseAfterOperand(advance()) : parseOperand(advance());
    }
    if (term.bracket() != Bracket.CLAUSE) {
      throw errorAtEnd(closingExpected());
    }
    if (current.kind != Kind.END && !endIsOptional) {
      throw errorAtEnd("end_of_file");
    }
    return term.complete();
  }

  private Lexeme advance() {
    if (!current.endsClause()) {
      previous = current;
      current = tokenizer.after(current);
      return previous;
    }
    return current;
  }

  private boolean accept(Kind kind) {
    boolean found = current.kind == kind;
    if (found) {
      advance();
    }
    return found;
  }

  /** Takes a token before an operand. Returns whether the operand is complete. */
  private boolean parseOperand(Lexeme token) {
    first = token;
    return switch (token.kind) {
      case NAME -> name(token);
      case VARIABLE -> opensDict() ? dict(variable(token)) : operand(variable(token));
      case NUMBER -> operand(token.value);
      case DOUBLE_QUOTED -> operand(text(token.text, syntax.doubleQuotes()));
      case BACK_QUOTED -> backQuoted(token);
      case OPEN -> open(Bracket.PARENTHESES);
      case OPEN_QUOTATION -> open(Bracket.QUOTATION);
      case OPEN_LIST -> accept(Kind.CLOSE_LIST) ? solo(Atom.NIL) : open(Bracket.LIST);
      case OPEN_CURLY -> accept(Kind.CLOSE_CURLY) ? solo(Atom.CURLY) : open(Bracket.CURLY);
      case END -> throw token.error("unexpected_end_of_clause");
      case END_OF_TEXT -> throw errorAtEnd("end_of_file");
      default -> throw token.error("illegal_start_of_term");
    };
  }

  private boolean operand(Term operand) {
    term.operand(operand, first, previous);
    return true;
  }

  private boolean open(Bracket bracket) {
    term.open(bracket, Atom.NIL, first, first.end());
    return false;
  }

  /** A name that is no operator: an atom, or the start of a compound. */
  private boolean solo(Atom name) {
    if (!current.opensArguments()) {
      return operand(name);
    }
    term.open(Bracket.ARGUMENTS, name, first, previous.end());
    advance();
    return !strict && closesAtOnce(Kind.CLOSE);
  }

  /** Closes the bracket that has just been opened, if it is empty. */
  private boolean closesAtOnce(Kind closing) {
    boolean isEmpty = accept(closing);
    if (isEmpty) {
      term.close(previous);
    }
    return isEmpty;
  }

  /** Whether the name or variable just consumed is the tag of a dict. */
  private boolean opensDict() {
    return current.kind == Kind.OPEN_CURLY && !current.followsLayout && !strict;
  }

  private boolean dict(Term tag) {
    open(Bracket.DICT);
    operand(tag);
    advance();
    return closesAtOnce(Kind.CLOSE_CURLY) || key();
  }

  /** Takes a key of a dict and its colon, which leaves the value to be parsed. */
  private boolean key() {
    Lexeme token = advance();
    first = token;
    Term key;
    if (token.kind == Kind.NAME && NumberSyntax.isNegative(token, current, syntax.dialect())) {
      key = NumberSyntax.negate((Num) advance().value, syntax.dialect());
    } else if (token.kind == Kind.OPEN_LIST && accept(Kind.CLOSE_LIST)) {
      key = Atom.NIL;
    } else if (token.kind == Kind.OPEN_CURLY && accept(Kind.CLOSE_CURLY)) {
      key = Atom.CURLY;
    } else {
      key = token.kind == Kind.NAME || token.kind == Kind.NUMBER ? token.value : Str.of("");
    }
    operand(key);
    if (!Dict.isKey(key)) {
      throw token.error("dict_key_must_be_an_atom_or_a_small_integer");
    } else if (!term.key(current)) {
      throw token.error("duplicate_key");
    } else if (current.kind != Kind.NAME || current.value != Functor.COLON.name) {
      throw current.error(
          current.kind == Kind.NAME && current.name().text().startsWith(":")
              ? "colon_after_a_dict_key_needs_a_space_after_it"
              : "colon_expected_after_a_dict_key");
    }
    advance();
    return false;
  }

  /** Takes the dot of functional notation. A name after it is a key, even if it is an operator. */
  private boolean dot(Lexeme token) {
    term.infix(DOT, token);
    read.hasDots = true;
    Term left = term.lastOperand();
    boolean mayBeDict =
        left instanceof Var || left instanceof Cons || Dict.is(left) || left.is(Dict.DOT);
    if (!mayBeDict && read.strayDot == null) {
      read.strayDot = token.error("full_stop_needs_a_space_after_it");
    }
    first = current;
    return current.kind == Kind.NAME && solo(advance().name());
  }

  private boolean name(Lexeme token) {
    Atom name = token.name();
    if (NumberSyntax.isNegative(token, current, syntax.dialect())) {
      return operand(NumberSyntax.negate((Num) advance().value, syntax.dialect()));
    }
    if (current.opensArguments()) {
      return solo(name);
    }
    Operator prefix = current.startsTerm() ? operators.find(name, Fixity.PREFIX) : null;
    if (prefix != null && (strict || isUsedAsPrefix(token))) {
      noteOperator(prefix);
      term.prefix(prefix, token);
      return false;
    }
    if (opensDict()) {
      return dict(name);
    }
    if (strict && operators.isOperator(name) && !standsAlone()) {
      throw token.error("operator_as_operand_needs_parentheses");
    }
    return operand(name);
  }

  /** Whether the atom just consumed is a whole argument, or all that a bracket holds. */
  private boolean standsAlone() {
    return !term.awaitsOperand()
        && !current.startsTerm()
        && (separatesItems(current) || (current.kind != Kind.COMMA && current.kind != Kind.BAR));
  }

  /**
   * A prefix operator is a plain atom if it is quoted for no other reason, or if it is the left
   * operand of what follows, as in {@code - = x}.
   */
  private boolean isUsedAsPrefix(Lexeme token) {
    if (token.quoted && !AtomText.needsQuotes(token.name())) {
      return false;
    }
    if (!isOnlyInfix(current)) {
      return true;
    }
    Lexeme following = tokenizer.after(current);
    return !following.startsTerm()
        || (isOnlyInfix(following) && tokenizer.after(following).startsTerm());
  }

  private boolean isOnlyInfix(Lexeme token) {
    return token.kind == Kind.NAME
        && operators.find(token.name(), Fixity.INFIX) != null
        && operators.find(token.name(), Fixity.PREFIX) == null
        && !tokenizer.after(token).opensArguments()
        && !NumberSyntax.isNegative(token, tokenizer.after(token), syntax.dialect());
  }

  private Term variable(Lexeme token) {
    return token.text.equals("_") ? variables.newVar() : read.named.occurrence(token, variables);
  }

  private boolean backQuoted(Lexeme token) {
    if (strict) {
      throw token.error("back_quoted_text_is_not_standard");
    }
    return operand(text(token.text, syntax.backQuotes()));
  }

  private static Term text(String text, Atom form) {
    if (form != Syntax.CODES && form != Syntax.CHARS) {
      return form == Syntax.STRING ? Str.of(text) : Atom.of(text);
    }
    Term list = Atom.NIL;
    for (int end = text.length(); end > 0; ) {
      int code = text.codePointBefore(end);
      list = new Cons(form == Syntax.CODES ? Int.of(code) : Atom.ofCharacter(code), list);
      end -= Character.charCount(code);
    }
    return list;
  }

  /** Takes a token after an operand. Returns whether it too ends an operand. */
  private boolean parseAfterOperand(Lexeme token) {
    return switch (token.kind) {
      case NAME -> operator(token);
      case COMMA, BAR -> separator(token);
      case CLOSE -> close(token, Bracket.PARENTHESES, Bracket.ARGUMENTS);
      case CLOSE_LIST -> close(token, Bracket.LIST, Bracket.LIST_TAIL);
      case CLOSE_CURLY -> close(token, Bracket.CURLY, Bracket.DICT);
      case QUOTATION -> quotation(token);
      default -> throw token.error("operator_expected");
    };
  }

  /** The variables of a quotation's syntax are no singletons, since its text may use them. */
  private boolean quotation(Lexeme text) {
    if (term.bracket() != Bracket.QUOTATION) {
      throw text.error(closingExpected());
    }
    QuasiQuotation quotation = term.closeQuotation(text, variables.newVar());
    read.quotations = read.quotations.isEmpty() ? new ArrayList<>() : read.quotations;
    read.quotations.add(quotation);
    read.named.repeatAll(new HashSet<>(Traversal.variables(quotation.syntax())));
    return true;
  }

  private boolean operator(Lexeme token) {
    if (token.value == COMMA.name()) {
      return infix(strict ? null : COMMA, token);
    }
    Operator infix = operators.find(token.name(), Fixity.INFIX);
    Operator postfix = operators.find(token.name(), Fixity.POSTFIX);
    if (postfix != null && (infix == null || !current.startsTerm() || isOnlyInfix(current))) {
      term.postfix(postfix, token);
      return true;
    }
    boolean isDot = token.value == Functor.LIST.name && !token.quoted && !strict;
    return (infix == null && isDot) ? dot(token) : infix(infix, token);
  }

  private boolean infix(@Nullable Operator operator, Lexeme token) {
    if (operator == null) {
      throw token.error("operator_expected");
    }
    noteOperator(operator);
    term.infix(operator, token);
    return false;
  }

  private boolean separator(Lexeme token) {
    if (term.bracket() == Bracket.QUOTATION && token.kind == Kind.BAR) {
      throw token.error(closingExpected());
    } else if (!separatesItems(token)) {
      return infix(
          token.kind == Kind.COMMA ? COMMA : operators.find(Functor.BAR.name, Fixity.INFIX), token);
    }
    if (term.bracket() == Bracket.LIST_TAIL) {
      throw token.error(closingExpected());
    }
    if (token.kind == Kind.BAR) {
      term.startTail();
    } else {
      term.completeItem();
    }
    return term.bracket() == Bracket.DICT && key();
  }

  private boolean separatesItems(Lexeme token) {
    return switch (term.bracket()) {
      case LIST, LIST_TAIL -> token.kind == Kind.COMMA || token.kind == Kind.BAR;
      case ARGUMENTS, DICT -> token.kind == Kind.COMMA;
      default -> false;
    };
  }

  private boolean close(Lexeme token, Bracket one, Bracket other) {
    if (term.bracket() != one && term.bracket() != other) {
      throw token.error(closingExpected());
    }
    term.close(token);
    return true;
  }

  private String closingExpected() {
    return switch (term.bracket()) {
      case CLAUSE -> "closing_bracket_without_an_opening_one";
      case PARENTHESES, ARGUMENTS -> "closing_parenthesis_expected";
      case LIST, LIST_TAIL -> "closing_square_bracket_expected";
      case CURLY, DICT -> "closing_curly_bracket_expected";
      case QUOTATION -> "double_bar_expected";
    };
  }

  /** The end of the text may be many lines away, so an error there is put at the last token. */
  private SyntaxError errorAtEnd(String reason) {
    return (current.kind == Kind.END ? current : previous).error(reason);
  }
}
