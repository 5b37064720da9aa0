package dev.hornbeam.builtin.text;

/** The types of {@code char_type/2} that have an argument: a weight, or another character. */
enum CharacterRelation {
  DECIMAL,
  LOWER,
  UPPER,
  TO_LOWER,
  TO_UPPER,
  PAREN,
  DIGIT,
  XDIGIT;

  /** What a character has for an argument if it is not of the type, and the other way round. */
  static final int NONE = -2;

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final int DECIMAL_RADIX = 10;
  private static final int HEX_RADIX = 16;

  boolean hasWeight() {
    return this == DECIMAL || this == DIGIT || this == XDIGIT;
  }

  /** The argument that goes with a character. */
  int argumentFor(int code) {
    if (code == CharacterType.END) {
      return NONE;
    }
    return switch (this) {
      case DECIMAL -> weight(code, DECIMAL_RADIX);
      case DIGIT -> CharacterType.DIGIT.holds(code) ? code - '0' : NONE;
      case XDIGIT -> CharacterType.ASCII.holds(code) ? weight(code, HEX_RADIX) : NONE;
      case LOWER -> Character.isLowerCase(code) ? Character.toUpperCase(code) : NONE;
      case UPPER -> Character.isUpperCase(code) ? Character.toLowerCase(code) : NONE;
      case TO_LOWER -> Character.toUpperCase(code);
      case TO_UPPER -> Character.toLowerCase(code);
      case PAREN -> counterpart(code, OPENING, CLOSING);
    };
  }

  /** The usual character that goes with an argument. */
  int characterFor(int argument) {
    return switch (this) {
      case DECIMAL, DIGIT -> digit(argument, DECIMAL_RADIX);
      case XDIGIT -> digit(argument, HEX_RADIX);
      case LOWER -> UPPER.argumentFor(argument);
      case UPPER -> LOWER.argumentFor(argument);
      case TO_LOWER -> TO_UPPER.argumentFor(argument);
      case TO_UPPER -> TO_LOWER.argumentFor(argument);
      case PAREN -> counterpart(argument, CLOSING, OPENING);
    };
  }

  private static int weight(int code, int radix) {
    int weight = Character.digit(code, radix);
    return weight < 0 ? NONE : weight;
  }

  private static int digit(int weight, int radix) {
    return weight >= 0 && weight < radix ? Character.forDigit(weight, radix) : NONE;
  }

  private static int counterpart(int code, String from, String to) {
    int index = from.indexOf(code);
    return index < 0 ? NONE : to.charAt(index);
  }
}
