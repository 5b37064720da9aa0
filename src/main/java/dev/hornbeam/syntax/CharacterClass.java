package dev.hornbeam.syntax;

/**
 * Sorts code points into the classes that the tokens are made of. Each code point has a 7-bit
 * stand-in, which is what the tokenizer sees: printable ASCII stands for itself.
 */
public final class CharacterClass {
  static final char ILLEGAL = 0;
  static final char LOWER = 1;
  static final char UPPER = 2;
  static final char SYMBOL = 3;
  static final char MARK = 4;
  static final char SOLO = 5;
  static final char END_OF_TEXT = 6;

  // Each class of stand-ins is a bit in CLASSES.
  static final int LETTER = 1;
  static final int DIGIT = 1 << 1;
  static final int ALPHANUMERIC = 1 << 2;
  static final int GRAPHIC = 1 << 3;
  static final int BLANK = 1 << 4;
  static final int LAYOUT = 1 << 5;
  static final int BINARY_DIGIT = 1 << 6;
  static final int OCTAL_DIGIT = 1 << 7;
  static final int HEXADECIMAL_DIGIT = 1 << 8;

  /** What makes the dot before it the end of a clause. */
  static final int AFTER_END = 1 << 9;

  /** What does not end a line comment. */
  static final int WITHIN_LINE = 1 << 10;

  /** What can neither open nor close a block comment. */
  static final int WITHIN_COMMENT = 1 << 11;

  /** The classes of each stand-in. It never changes. */
  static final int[] CLASSES = classes();

  private static final int DELETE = 0x7F;
  private static final int NEXT_LINE = 0x85;
  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private CharacterClass() {}

  private static int[] classes() {
    int[] classes = new int[DELETE + 1];
    for (int c = 0; c < classes.length; c++) {
      boolean letter =
          ((c | ' ') >= 'a' && (c | ' ') <= 'z') || c == '_' || c == LOWER || c == UPPER;
      classes[c] =
          (letter ? LETTER | ALPHANUMERIC : 0)
              | (c == '\n' || c == END_OF_TEXT ? AFTER_END : WITHIN_LINE)
              | (c == '*' || c == '/' ? 0 : WITHIN_COMMENT);
    }
    mark(classes, "0123456789", DIGIT | ALPHANUMERIC | HEXADECIMAL_DIGIT);
    mark(classes, "abcdefABCDEF", HEXADECIMAL_DIGIT);
    mark(classes, "01234567", OCTAL_DIGIT);
    mark(classes, "01", BINARY_DIGIT);
    mark(classes, "#$&*+-./:<=>?@^~\\" + SYMBOL, GRAPHIC);
    classes[MARK] |= ALPHANUMERIC;
    classes[' '] |= BLANK | LAYOUT | AFTER_END;
    classes['\n'] |= LAYOUT;
    classes['%'] |= AFTER_END;
    return classes;
  }

  private static void mark(int[] classes, String members, int bits) {
    for (int i = 0; i < members.length(); i++) {
      classes[members.charAt(i)] |= bits;
    }
  }

  /** Whether the character can continue a name or a variable. */
  public static boolean isAlphanumeric(int code) {
    return (CLASSES[standIn(code)] & ALPHANUMERIC) != 0;
  }

  /** Whether the character can be part of a name such as {@code =..}. */
  public static boolean isGraphic(int code) {
    return (CLASSES[standIn(code)] & GRAPHIC) != 0;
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
