package dev.hornbeam.syntax;

import static dev.hornbeam.syntax.CharacterClass.BINARY_DIGIT;
import static dev.hornbeam.syntax.CharacterClass.DIGIT;
import static dev.hornbeam.syntax.CharacterClass.HEXADECIMAL_DIGIT;
import static dev.hornbeam.syntax.CharacterClass.LAYOUT;
import static dev.hornbeam.syntax.CharacterClass.OCTAL_DIGIT;

/**
 * Finds the form and the length of the longest numeral that starts with the digit ahead (ISO/IEC
 * 13211-1, 6.4.4 and 6.4.5). It consumes nothing.
 */
final class NumeralScanner {
  /** The ways to write a number. */
  enum Form {
    /** Decimal digits, perhaps in groups: {@code 1_000 000}. */
    INTEGER,
    /** {@code 0b}, {@code 0o} or {@code 0x}, and digits. */
    BASED_INTEGER,
    /** The start of {@code 16'ff}. Which digits follow depends on its value. */
    RADIX,
    /** The start of {@code 0'c}. */
    CHARACTER_CODE,
    FLOAT,
    /** {@code 1.0Inf} or {@code 1.5NaN}. */
    SPECIAL_FLOAT,
    /** {@code 1r3}, or on request {@code 1/3}. */
    RATIONAL
  }

  /** The fewest digits after a space that count as a group of the integer before it. */
  private static final int SPACED_GROUP = 3;

  private static final String INFINITY = "1.0Inf";
  private static final String NOT_A_NUMBER = "1.5NaN";

  private final Lookahead ahead;
  private final boolean strict;
  private boolean naturalRationals;
  private int length;

  NumeralScanner(Lookahead ahead, boolean strict) {
    this.ahead = ahead;
    this.strict = strict;
  }

  void readNaturalRationals() {
    naturalRationals = true;
  }

  /** How many characters the last scan covered. */
  int length() {
    return length;
  }

  Form scan() {
    length = ahead.endOf(DIGIT, 1);
    char next = ahead.at(length);
    if (next == '.') {
      return fraction();
    } else if (next == '\'') {
      return quote();
    } else if (next == 'b' || next == 'o' || next == 'x') {
      return based(next == 'b' ? BINARY_DIGIT : next == 'o' ? OCTAL_DIGIT : HEXADECIMAL_DIGIT);
    } else if (strict) {
      return Form.INTEGER;
    } else if (next == 'e' || next == 'E') {
      return exponent() ? Form.FLOAT : Form.INTEGER;
    } else if (next == '_' || next == ' ') {
      groups();
    }
    char mark = ahead.at(length);
    if ((mark == 'r' || (mark == '/' && naturalRationals)) && digitsFrom(length + 1, DIGIT)) {
      groups();
      return Form.RATIONAL;
    }
    return Form.INTEGER;
  }

  private Form fraction() {
    if (!digitsFrom(length + 1, DIGIT)) {
      return Form.INTEGER;
    } else if (!strict && (ahead.has(INFINITY, 0) || ahead.has(NOT_A_NUMBER, 0))) {
      length = INFINITY.length();
      return Form.SPECIAL_FLOAT;
    }
    exponent();
    return Form.FLOAT;
  }

  private boolean exponent() {
    if (ahead.at(length) != 'e' && ahead.at(length) != 'E') {
      return false;
    }
    char sign = ahead.at(length + 1);
    return digitsFrom(length + (sign == '+' || sign == '-' ? 2 : 1), DIGIT);
  }

  private Form quote() {
    char first = ahead.at(0);
    if (length == 1 && first == '0') {
      return !strict || isStandardCharacter() ? Form.CHARACTER_CODE : Form.INTEGER;
    }
    boolean isRadix = length == 1 ? first >= '2' : length == 2 && first >= '1' && first <= '3';
    if (strict || !isRadix) {
      return Form.INTEGER;
    }
    length++;
    return Form.RADIX;
  }

  /** Before a continuation line or a lone quote, the 0 is an integer and the quote opens a name. */
  private boolean isStandardCharacter() {
    char first = ahead.at(2);
    return first == '\'' ? ahead.at(3) == '\'' : first != '\\' || ahead.at(3) != '\n';
  }

  private Form based(int digits) {
    if (length > 1 || ahead.at(0) != '0' || !digitsFrom(2, digits)) {
      return Form.INTEGER;
    }
    boolean more = !strict;
    while (more) {
      more = ahead.at(length) == '_' && digitsFrom(length + 1, HEXADECIMAL_DIGIT);
    }
    return Form.BASED_INTEGER;
  }

  private void groups() {
    boolean more = true;
    while (more) {
      char separator = ahead.at(length);
      if (separator == ' ') {
        more =
            ahead.endOf(DIGIT, length + 1) > length + SPACED_GROUP && digitsFrom(length + 1, DIGIT);
      } else {
        more = separator == '_' && digitsFrom(ahead.endOf(LAYOUT, length + 1), DIGIT);
      }
    }
  }

  /** Extends the numeral over the digits at a place, and tells whether there are any. */
  private boolean digitsFrom(int start, int digits) {
    int end = ahead.endOf(digits, start);
    if (end > start) {
      length = end;
    }
    return end > start;
  }
}
