package dev.hornbeam.syntax;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.big.BigIntegerCost;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one quoted item, or the character of {@code 0'c}. It only peeks, so that after a quote
 * that is never closed the clauses that follow can still be read.
 */
final class QuotedText {
  /** The letters of the standard's control escapes, for the codes from 7 up. */
  static final String CONTROL_ESCAPES = "abtnvfr";

  static final int FIRST_ESCAPED_CONTROL = 7;

  private static final int ESCAPE = 27;

  private final CharacterSource source;
  private final boolean strict;
  private final StringBuilder text = new StringBuilder();
  private boolean escapes = true;
  private int length;
  private @Nullable String fault;

  QuotedText(CharacterSource source, Dialect dialect) {
    this.source = source;
    this.strict = dialect == Dialect.ISO;
  }

  void ignoreEscapes() {
    escapes = false;
  }

  /** What the last scan found. */
  String text() {
    return text.toString();
  }

  /** How many characters the last scan covered. */
  int length() {
    return length;
  }

  /** What was wrong in the last scan, if anything. */
  @Nullable String fault() {
    return fault;
  }

  /** Scans from an opening quote to its closing one. */
  void scanQuoted() {
    int quote = source.peek(0);
    start(1);
    UnclosedQuotes memory = escapes && !strict ? source.unclosedQuotes() : null;
    long offset = source.offset();
    boolean hopeless = memory != null && memory.covers(quote, offset);
    int lastClauseEnd = 0;
    for (int code = next(); code != quote || accept(quote); code = next()) {
      if (hopeless && code != quote) {
        unclosed();
        return;
      }
      if (code == CharacterSource.END || (strict && CharacterClass.isLineEnd(code))) {
        unclosedUpTo(memory, quote, offset + length - 1);
        return;
      }
      if (CharacterClass.isLineEnd(code) && source.peek(length - 2) == '.') {
        lastClauseEnd = length - 1;
      }
      character(code);
    }
    if (lastClauseEnd > 0 && seemsToOpenText()) {
      unclosedUpTo(memory, quote, offset + lastClauseEnd);
    }
  }

  private void unclosedUpTo(@Nullable UnclosedQuotes memory, int quote, long end) {
    if (memory != null) {
      memory.remember(quote, end);
    }
    unclosed();
  }

  /** Scans {@code 0'c}. The text is then one code point, unless there is a fault. */
  void scanCharacterCode() {
    start(2);
    int code = next();
    if (code == '\'') {
      accept('\'');
    }
    if (code != CharacterSource.END) {
      character(code);
    } else {
      length--;
    }
    if (text.isEmpty()) {
      fail("character_expected");
    }
  }

  private void start(int opening) {
    text.setLength(0);
    length = opening;
    fault = null;
  }

  /** The text after the quote will be scanned again, as tokens. */
  private void unclosed() {
    BigIntegerCost.checkpoint();
    start(1);
    fault = "quote_is_not_closed";
  }

  /** Whether the quote that was taken for the closing one looks like an opening one. */
  private boolean seemsToOpenText() {
    int after = source.peek(length);
    return CharacterClass.isAlphanumeric(after)
        || after == '~'
        || after == '\\'
        || (source.peek(length - 2) == '(' && after != ')' && after != ',');
  }

  private void character(int code) {
    if (code == '\\' && escapes) {
      escape();
    } else if (strict && code != ' ' && Character.isISOControl(code)) {
      fail("control_character_in_quoted_text");
    } else if (code == '\r') {
      accept('\n');
      text.append('\n');
    } else {
      text.appendCodePoint(code);
    }
  }

  private void escape() {
    int code = source.peek(length);
    if (CharacterClass.digitValue(code, 8) >= 0) {
      numericEscape(8);
    } else if (accept('x')) {
      numericEscape(16);
    } else if (CharacterClass.isLineEnd(code)) {
      continuationLine();
    } else if (code != CharacterSource.END) {
      letterEscape(next());
    }
  }

  private void continuationLine() {
    accept('\r');
    accept('\n');
    while (!strict && (source.peek(length) == ' ' || source.peek(length) == '\t')) {
      length++;
    }
  }

  private void letterEscape(int letter) {
    int control = CONTROL_ESCAPES.indexOf(letter);
    if (control >= 0) {
      text.append((char) (FIRST_ESCAPED_CONTROL + control));
    } else if (letter == '\\' || letter == '\'' || letter == '"' || letter == '`') {
      text.append((char) letter);
    } else if (strict) {
      fail("undefined_escape_sequence");
    } else {
      extendedEscape(letter);
    }
  }

  private void extendedEscape(int letter) {
    switch (letter) {
      case 'e' -> text.append((char) ESCAPE);
      case 's' -> text.append(' ');
      case 'u' -> unicodeEscape(4);
      case 'U' -> unicodeEscape(8);
      case 'c' -> {
        while (CharacterClass.isLayout(source.peek(length))) {
          length++;
        }
      }
      default -> fail("undefined_escape_sequence");
    }
  }

  private void numericEscape(int radix) {
    int start = length;
    int code = digits(radix, Integer.MAX_VALUE);
    boolean empty = length == start;
    if ((!accept('\\') && strict) || empty) {
      fail("incomplete_escape_sequence");
    }
    appendEscaped(code);
  }

  private void unicodeEscape(int width) {
    int start = length;
    int code = digits(16, width);
    if (length - start < width) {
      fail("incomplete_escape_sequence");
    }
    appendEscaped(code);
  }

  /** The value of the next digits, which stops growing once it is no code point. */
  private int digits(int radix, int most) {
    int value = 0;
    for (int i = 0; i < most && CharacterClass.digitValue(source.peek(length), radix) >= 0; i++) {
      int digit = CharacterClass.digitValue(next(), radix);
      value = Math.min(value * radix + digit, Character.MAX_CODE_POINT + 1);
    }
    return value;
  }

  private void appendEscaped(int code) {
    if (code > Character.MAX_CODE_POINT || Character.getType(code) == Character.SURROGATE) {
      fail("illegal_character_code");
    } else {
      text.appendCodePoint(code);
    }
  }

  private int next() {
    return source.peek(length++);
  }

  private boolean accept(int code) {
    boolean found = source.peek(length) == code;
    if (found) {
      length++;
    }
    return found;
  }

  private void fail(String reason) {
    if (fault == null) {
      fault = reason;
    }
  }
}
