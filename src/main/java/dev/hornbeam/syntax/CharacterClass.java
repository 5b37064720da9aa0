package dev.hornbeam.syntax;

/**
 * Sorts code points into the classes that the tokens are made of. Each code point has a 7-bit
 * stand-in, which is what the grammar sees: printable ASCII stands for itself.
 */
public final class CharacterClass {
  static final char ILLEGAL = 0;
  static final char LOWER = 1;
  static final char UPPER = 2;
  static final char SYMBOL = 3;
  static final char MARK = 4;
  static final char SOLO = 5;
  static final char END_OF_TEXT = 6;

  private static final String GRAPHIC = "#$&*+-./:<=>?@^~\\";
  private static final int DELETE = 0x7F;
  private static final int NEXT_LINE = 0x85;
  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private CharacterClass() {}

  /** Whether the character can continue a name or a variable. */
  public static boolean isAlphanumeric(int code) {
    char c = standIn(code);
    return startsName(code) || startsVariable(code) || isDigit(c) || c == MARK;
  }

  /** Whether the character can be part of a name such as {@code =..}. */
  public static boolean isGraphic(int code) {
    char c = standIn(code);
    return c == SYMBOL || GRAPHIC.indexOf(c) >= 0;
  }

  /** Whether the text is the name of a variable. */
  public static boolean isVariableName(String text) {
    return !text.isEmpty() && startsVariable(text.codePointAt(0)) && isAllAlphanumeric(text);
  }

  static boolean isAllAlphanumeric(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (!isAlphanumeric(text.codePointAt(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean startsName(int code) {
    char c = standIn(code);
    return (c >= 'a' && c <= 'z') || c == LOWER;
  }

  static boolean startsVariable(int code) {
    char c = standIn(code);
    return (c >= 'A' && c <= 'Z') || c == '_' || c == UPPER;
  }

  static boolean isDigit(int code) {
    return code >= '0' && code <= '9';
  }

  /** The value of an ASCII digit or letter in a radix, or -1. */
  static int digitValue(int code, int radix) {
    return code > 0 && code < DELETE ? Character.digit(code, radix) : -1;
  }

  static boolean isLineEnd(int code) {
    return code == '\n' || code == '\r';
  }

  static boolean isLayout(int code) {
    return standIn(code) == ' ' || isLineEnd(code);
  }

  /** Whether this is one of the quotes that word processors put in place of ' and ". */
  static boolean isCurlyQuote(int code) {
    return code >= 0x2018 && code <= 0x201F;
  }

  /** Whether the character can be seen in quoted text, and so needs no escape. */
  static boolean isVisible(int code) {
    return code == ' ' || isCurlyQuote(code) || (standIn(code) != ILLEGAL && !isLayout(code));
  }

  static char standIn(int code) {
    if (code >= ' ' && code < DELETE) {
      return (char) code;
    }
    return switch (code) {
      case CharacterSource.END -> END_OF_TEXT;
      case '\n', '\r' -> '\n';
      case '\t', '\f', 0x0B, NEXT_LINE, ZERO_WIDTH_SPACE, BYTE_ORDER_MARK -> ' ';
      default -> isCurlyQuote(code) ? ILLEGAL : standInByCategory(code);
    };
  }

  private static char standInByCategory(int code) {
    return switch (Character.getType(code)) {
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> UPPER;
      case Character.LOWERCASE_LETTER,
          Character.MODIFIER_LETTER,
          Character.OTHER_LETTER,
          Character.LETTER_NUMBER ->
          LOWER;
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.CONNECTOR_PUNCTUATION ->
          MARK;
      case Character.OTHER_NUMBER, Character.ENCLOSING_MARK -> SOLO;
      case Character.SPACE_SEPARATOR, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
          ' ';
      case Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.UNASSIGNED ->
          ILLEGAL;
      default -> SYMBOL;
    };
  }
}
