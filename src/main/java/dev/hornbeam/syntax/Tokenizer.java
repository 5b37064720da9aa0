package dev.hornbeam.syntax;

import dev.hornbeam.syntax.Lexeme.Kind;
import dev.hornbeam.syntax.lexicon.LexiconConstants;
import dev.hornbeam.syntax.lexicon.LexiconTokenManager;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;

/**
 * Turns the matches of the JavaCC automaton into lexemes with values. It raises no error: what
 * makes no token becomes a fault lexeme, so that the reader can always find the end of the clause.
 */
final class Tokenizer {
  private static final int MAX_RADIX = 36;

  /** Without a bound, each comment that never balances would be followed to the end of the text. */
  private static final int MAX_COMMENT_DEPTH = 100;

  private final CharacterSource source;
  private final Dialect dialect;
  private final Lookahead lookahead;
  private final LexiconTokenManager automaton;
  private final QuotedText quoted;
  private boolean variablePrefix;

  Tokenizer(CharacterSource source, Dialect dialect) {
    this.source = source;
    this.dialect = dialect;
    lookahead = new Lookahead(source);
    int state = dialect == Dialect.ISO ? LexiconConstants.ISO : LexiconConstants.DEFAULT;
    automaton = new LexiconTokenManager(lookahead, state);
    quoted = new QuotedText(source, dialect);
  }

  void convertBy(CharacterConversions conversions) {
    lookahead.convertBy(conversions);
  }

  void ignoreEscapes() {
    quoted.ignoreEscapes();
  }

  void requireVariablePrefix() {
    variablePrefix = true;
  }

  /** The lexeme after this one. Nothing is scanned past the end of a clause. */
  Lexeme after(Lexeme lexeme) {
    if (lexeme.next == null) {
      lexeme.next = lexeme.endsClause() ? lexeme : scan();
    }
    return lexeme.next;
  }

  /** Consumes the next token, and the layout before it. */
  Lexeme scan() {
    int match = nextMatch();
    boolean commented = false;
    while (skipComment(match)) {
      commented = true;
      match = nextMatch();
    }
    boolean followsLayout = lookahead.takeSkippedLayout() || commented;
    Lexeme lexeme = new Lexeme(source.line(), source.column(), followsLayout);
    lexeme.kind = evaluate(match, lexeme);
    return lexeme;
  }

  /** Reads the end of the text, which leaves a stream past its end. */
  void passEnd() {
    source.read();
  }

  private int nextMatch() {
    // The automaton would take an error on its first character for the end of the text.
    source.peek(0);
    return automaton.getNextToken().kind;
  }

  private boolean skipComment(int match) {
    if (match == LexiconConstants.LINE_COMMENT) {
      lookahead.skip();
      return true;
    }
    int length = match == LexiconConstants.OPEN_COMMENT ? blockCommentLength() : 0;
    if (length > 0) {
      lookahead.skip(length);
    }
    return length > 0;
  }

  /**
   * The length of the block comment ahead, or 0 if it is not closed. Comments nest in the default
   * dialect, but one whose nesting never balances ends where the standard says.
   */
  private int blockCommentLength() {
    int unnestedLength = 0;
    int depth = 1;
    for (int at = 2; source.peek(at) != CharacterSource.END; at++) {
      if (source.peek(at) == '*' && source.peek(at + 1) == '/') {
        at++;
        unnestedLength = unnestedLength == 0 ? at + 1 : unnestedLength;
        if (--depth == 0 || dialect == Dialect.ISO) {
          return at + 1;
        }
      } else if (source.peek(at) == '/' && source.peek(at + 1) == '*') {
        depth++;
      }
      if (depth > MAX_COMMENT_DEPTH && unnestedLength > 0) {
        break;
      }
    }
    return unnestedLength;
  }

  private Kind evaluate(int match, Lexeme lexeme) {
    return switch (match) {
      case LexiconConstants.NAME -> name(lexeme, lookahead.take());
      case LexiconConstants.VARIABLE -> variable(lexeme, lookahead.take());
      case LexiconConstants.QUOTE -> quotedItem(lexeme);
      case LexiconConstants.OPEN -> punctuation(Kind.OPEN);
      case LexiconConstants.CLOSE -> punctuation(Kind.CLOSE);
      case LexiconConstants.OPEN_LIST -> punctuation(Kind.OPEN_LIST);
      case LexiconConstants.CLOSE_LIST -> punctuation(Kind.CLOSE_LIST);
      case LexiconConstants.OPEN_CURLY -> punctuation(Kind.OPEN_CURLY);
      case LexiconConstants.CLOSE_CURLY -> punctuation(Kind.CLOSE_CURLY);
      case LexiconConstants.COMMA -> punctuation(Kind.COMMA);
      case LexiconConstants.BAR -> punctuation(Kind.BAR);
      case LexiconConstants.END -> punctuation(Kind.END);
      case LexiconConstants.END_OF_TEXT -> endOfText();
      case LexiconConstants.OPEN_COMMENT -> unclosedComment(lexeme);
      case LexiconConstants.ILLEGAL -> illegal(lexeme, lookahead.take().codePointAt(0));
      case LexiconConstants.CHARACTER_CODE, LexiconConstants.LENIENT_CHARACTER_CODE ->
          characterCode(lexeme);
      default -> numeral(match, lexeme, lookahead.take());
    };
  }

  private Kind numeral(int match, Lexeme lexeme, String text) {
    return switch (match) {
      case LexiconConstants.INTEGER, LexiconConstants.GROUPED_INTEGER ->
          number(lexeme, NumberSyntax.integer(text, 10));
      case LexiconConstants.BASED_INTEGER, LexiconConstants.GROUPED_BASED_INTEGER ->
          basedInteger(lexeme, text);
      case LexiconConstants.RADIX -> radixInteger(lexeme, text);
      case LexiconConstants.SPECIAL_FLOAT ->
          number(lexeme, Real.of(text.endsWith("Inf") ? Double.POSITIVE_INFINITY : Double.NaN));
      case LexiconConstants.RATIONAL -> fault(lexeme, "rational_numbers_are_not_supported");
      default -> real(lexeme, Double.parseDouble(text));
    };
  }

  private Kind variable(Lexeme lexeme, String text) {
    return variablePrefix && !text.startsWith("_")
        ? name(lexeme, text)
        : textual(lexeme, Kind.VARIABLE, text);
  }

  private Kind punctuation(Kind kind) {
    lookahead.skip(1);
    return kind;
  }

  private Kind endOfText() {
    lookahead.skip(0);
    return Kind.END_OF_TEXT;
  }

  private Kind unclosedComment(Lexeme lexeme) {
    lookahead.skip();
    while (source.peek(0) != CharacterSource.END) {
      source.read();
    }
    return fault(lexeme, "block_comment_is_not_closed");
  }

  private static Kind illegal(Lexeme lexeme, int code) {
    return fault(
        lexeme,
        CharacterClass.isCurlyQuote(code)
            ? "curly_quote_in_place_of_a_straight_quote"
            : "illegal_character_0x" + Integer.toHexString(code));
  }

  private Kind quotedItem(Lexeme lexeme) {
    int quote = source.peek(0);
    quoted.scanQuoted();
    lookahead.skip(quoted.length());
    if (quoted.fault() != null) {
      return fault(lexeme, quoted.fault());
    }
    lexeme.quoted = true;
    return quote == '\''
        ? name(lexeme, quoted.text())
        : textual(lexeme, quote == '"' ? Kind.DOUBLE_QUOTED : Kind.BACK_QUOTED, quoted.text());
  }

  private Kind characterCode(Lexeme lexeme) {
    quoted.scanCharacterCode();
    lookahead.skip(quoted.length());
    return quoted.fault() != null
        ? fault(lexeme, quoted.fault())
        : number(lexeme, Int.of(quoted.text().codePointAt(0)));
  }

  private static Kind basedInteger(Lexeme lexeme, String text) {
    int radix = text.charAt(1) == 'x' ? 16 : text.charAt(1) == 'o' ? 8 : 2;
    String digits = text.substring(2);
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      if (digit != '_' && CharacterClass.digitValue(digit, radix) < 0) {
        return fault(lexeme, "illegal_number");
      }
    }
    return number(lexeme, NumberSyntax.integer(digits, radix));
  }

  /** The digits after {@code Radix'}. Which characters are digits depends on the radix. */
  private Kind radixInteger(Lexeme lexeme, String prefix) {
    int radix = Integer.parseInt(prefix.substring(0, prefix.length() - 1));
    StringBuilder digits = new StringBuilder();
    while (radix <= MAX_RADIX && continuesDigits(radix)) {
      digits.appendCodePoint(source.read());
    }
    return digits.isEmpty()
        ? fault(lexeme, "illegal_number")
        : number(lexeme, NumberSyntax.integer(digits.toString(), radix));
  }

  private boolean continuesDigits(int radix) {
    return CharacterClass.digitValue(source.peek(source.peek(0) == '_' ? 1 : 0), radix) >= 0;
  }

  private static Kind real(Lexeme lexeme, double value) {
    return Double.isInfinite(value)
        ? fault(lexeme, "float_overflow")
        : number(lexeme, Real.of(value));
  }

  private static Kind number(Lexeme lexeme, Term value) {
    lexeme.value = value;
    return Kind.NUMBER;
  }

  private static Kind name(Lexeme lexeme, String text) {
    lexeme.value = Atom.of(text);
    return Kind.NAME;
  }

  private static Kind fault(Lexeme lexeme, String reason) {
    return textual(lexeme, Kind.FAULT, reason);
  }

  private static Kind textual(Lexeme lexeme, Kind kind, String text) {
    lexeme.text = text;
    return kind;
  }
}
