package dev.hornbeam.syntax;

import dev.hornbeam.syntax.Lexeme.Kind;
import dev.hornbeam.syntax.NumeralScanner.Form;
import dev.hornbeam.syntax.ReadTerm.Comment;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into lexemes with values (ISO/IEC 13211-1, 6.4). It raises no error: what makes no
 * token becomes a fault lexeme, so that the reader can always find the end of the clause.
 */
final class Tokenizer {
  private static final int MAX_RADIX = 36;

  /** Without a bound, each comment that never balances would be followed to the end of the text. */
  private static final int MAX_COMMENT_DEPTH = 100;

  private final CharacterSource source;
  private final Dialect dialect;
  private final Lookahead lookahead;
  private final NumeralScanner numerals;
  private final QuotedText quoted;
  private boolean variablePrefix;
  private @Nullable List<Comment> comments;

  /** How many quasi-quotations have been opened, and have not come to their text. */
  private int openQuotations;

  Tokenizer(CharacterSource source, Dialect dialect) {
    this.source = source;
    this.dialect = dialect;
    lookahead = new Lookahead(source);
    numerals = new NumeralScanner(lookahead, dialect == Dialect.ISO);
    quoted = new QuotedText(source, dialect);
  }

  void convertBy(CharacterConversions conversions) {
    lookahead.convertBy(conversions);
  }

  void readNaturalRationals() {
    numerals.readNaturalRationals();
  }

  void ignoreEscapes() {
    quoted.ignoreEscapes();
  }

  void requireVariablePrefix() {
    variablePrefix = true;
  }

  /** From now on, adds each comment that it passes to a list. */
  void collectComments(List<Comment> list) {
    comments = list;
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
    boolean followsLayout = false;
    char first = lookahead.at(0);
    while ((first == ' ' || first == '\n' || first == '%' || first == '/') && skipLayout(first)) {
      followsLayout = true;
      first = lookahead.at(0);
    }
    Lexeme lexeme = new Lexeme(source.offset(), source.line(), source.column(), followsLayout);
    lexeme.kind = token(first, lexeme);
    lexeme.length = (int) (source.offset() - lexeme.start);
    return lexeme;
  }

  /** Reads the end of the text, which leaves a stream past its end. */
  void passEnd() {
    source.read();
  }

  /** Consumes the blanks or the comment ahead, and tells whether there were any. */
  private boolean skipLayout(char first) {
    int length;
    if (first == '/') {
      length = lookahead.at(1) == '*' ? blockCommentLength() : 0;
    } else if (first == '%') {
      length = lookahead.endOf(CharacterClass.WITHIN_LINE, 1);
    } else {
      length = first == ' ' ? lookahead.endOf(CharacterClass.BLANK, 1) : 1;
    }
    if (comments != null && length > 0 && (first == '/' || first == '%')) {
      Place start = new Place(source.offset(), source.line(), source.column());
      comments.add(new Comment(start, source.read(first == '%' ? endOfLines(length) : length)));
    } else {
      source.skip(length);
    }
    return length > 0;
  }

  /** Where the lines end that directly follow a line comment and start with {@code %} too. */
  private int endOfLines(int firstEnd) {
    int end = firstEnd;
    while (lookahead.at(end) == '\n') {
      int next = end + (source.peek(end) == '\r' && source.peek(end + 1) == '\n' ? 2 : 1);
      if (lookahead.at(next) != '%') {
        break;
      }
      end = lookahead.endOf(CharacterClass.WITHIN_LINE, next);
    }
    return end;
  }

  /**
   * The length of the block comment ahead, or 0 if it is not closed. Comments nest in the default
   * dialect, but one whose nesting never balances ends where the standard says.
   */
  private int blockCommentLength() {
    int unnestedLength = 0;
    int depth = 1;
    for (int at = 2; source.peek(at) != CharacterSource.END; at++) {
      at = source.endOfAscii(CharacterClass.CLASSES, CharacterClass.WITHIN_COMMENT, at);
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

  private Kind token(char first, Lexeme lexeme) {
    int classes = CharacterClass.CLASSES[first];
    if ((classes & CharacterClass.LETTER) != 0) {
      String word = lookahead.take(lookahead.endOf(CharacterClass.ALPHANUMERIC, 1));
      return first >= 'a' || first == CharacterClass.LOWER
          ? name(lexeme, word)
          : variable(lexeme, word);
    }
    Kind mark = punctuation(first);
    if (mark == Kind.OPEN_CURLY && dialect != Dialect.ISO && lookahead.at(1) == '|') {
      source.skip(2);
      openQuotations++;
      return Kind.OPEN_QUOTATION;
    } else if (mark == Kind.BAR && openQuotations > 0 && lookahead.at(1) == '|') {
      return quotation(lexeme);
    } else if (mark != null) {
      source.read();
      return mark;
    }
    return (classes & CharacterClass.GRAPHIC) != 0 ? symbols(first, lexeme) : other(first, lexeme);
  }

  private static @Nullable Kind punctuation(char first) {
    return switch (first) {
      case '(' -> Kind.OPEN;
      case ')' -> Kind.CLOSE;
      case '[' -> Kind.OPEN_LIST;
      case ']' -> Kind.CLOSE_LIST;
      case '{' -> Kind.OPEN_CURLY;
      case '}' -> Kind.CLOSE_CURLY;
      case ',' -> Kind.COMMA;
      case '|' -> Kind.BAR;
      default -> null;
    };
  }

  private Kind quotation(Lexeme lexeme) {
    openQuotations--;
    source.skip(2);
    StringBuilder text = new StringBuilder();
    while (source.peek(0) != '|' || source.peek(1) != '}') {
      if (source.peek(0) == CharacterSource.END) {
        return fault(lexeme, "end_of_file_in_quasi_quotation");
      }
      text.appendCodePoint(source.read());
    }
    source.skip(2);
    lexeme.after = new Place(source.offset(), source.line(), source.column());
    return textual(lexeme, Kind.QUOTATION, text.toString());
  }

  private Kind symbols(char first, Lexeme lexeme) {
    if (first == '.' && lookahead.isIn(CharacterClass.AFTER_END, 1)) {
      source.read();
      openQuotations = 0;
      return Kind.END;
    } else if (first == '/' && lookahead.at(1) == '*') {
      return unclosedComment(lexeme);
    }
    return name(lexeme, lookahead.take(lookahead.endOf(CharacterClass.GRAPHIC, 1)));
  }

  private Kind other(char first, Lexeme lexeme) {
    return switch (first) {
      case '\'', '"', '`' -> quotedItem(lexeme);
      case '!', ';', CharacterClass.SOLO -> name(lexeme, lookahead.take(1));
      case CharacterClass.END_OF_TEXT -> Kind.END_OF_TEXT;
      default ->
          CharacterClass.isDigit(first)
              ? numeral(lexeme)
              : illegal(lexeme, lookahead.take(1).codePointAt(0));
    };
  }

  private Kind numeral(Lexeme lexeme) {
    Form form = numerals.scan();
    if (form == Form.CHARACTER_CODE) {
      return characterCode(lexeme);
    }
    String text = lookahead.take(numerals.length());
    return switch (form) {
      case INTEGER -> number(lexeme, NumberSyntax.integer(text, 10));
      case BASED_INTEGER -> basedInteger(lexeme, text);
      case RADIX -> radixInteger(lexeme, text);
      case SPECIAL_FLOAT ->
          number(lexeme, Real.of(text.endsWith("Inf") ? Double.POSITIVE_INFINITY : Double.NaN));
      case RATIONAL -> rational(lexeme, text);
      default -> real(lexeme, Double.parseDouble(text));
    };
  }

  private Kind variable(Lexeme lexeme, String text) {
    return variablePrefix && !text.startsWith("_")
        ? name(lexeme, text)
        : textual(lexeme, Kind.VARIABLE, text);
  }

  private Kind unclosedComment(Lexeme lexeme) {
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
    source.skip(quoted.length());
    if (quoted.fault() != null) {
      return fault(lexeme, quoted.fault());
    }
    lexeme.quoted = true;
    lexeme.after = new Place(source.offset(), source.line(), source.column());
    return quote == '\''
        ? name(lexeme, quoted.text())
        : textual(lexeme, quote == '"' ? Kind.DOUBLE_QUOTED : Kind.BACK_QUOTED, quoted.text());
  }

  private Kind characterCode(Lexeme lexeme) {
    quoted.scanCharacterCode();
    source.skip(quoted.length());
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

  private static Kind rational(Lexeme lexeme, String text) {
    int mark = Math.max(text.indexOf('r'), text.indexOf('/'));
    BigInteger numerator = NumberSyntax.integer(text.substring(0, mark), 10).bigValue();
    BigInteger denominator = NumberSyntax.integer(text.substring(mark + 1), 10).bigValue();
    return denominator.signum() == 0
        ? fault(lexeme, "illegal_number")
        : number(lexeme, Rational.of(numerator, denominator));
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
