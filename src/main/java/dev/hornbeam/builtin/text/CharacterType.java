package dev.hornbeam.builtin.text;

import dev.hornbeam.syntax.CharacterClass;

/** The classes of characters that {@code char_type/2} names by an atom. They ignore the locale. */
enum CharacterType {
  ALNUM,
  ALPHA,
  CSYM,
  CSYMF,
  PROLOG_VAR_START,
  PROLOG_ATOM_START,
  PROLOG_IDENTIFIER_CONTINUE,
  PROLOG_SYMBOL,
  DECIMAL,
  ASCII,
  WHITE,
  CNTRL,
  DIGIT,
  SPACE,
  PRINT,
  GRAPH,
  LOWER,
  UPPER,
  PUNCT,
  END_OF_FILE,
  END_OF_LINE,
  NEWLINE,
  PERIOD,
  QUOTE,
  PAREN;

  /** The code that stands for the end of a file. */
  static final int END = -1;

  private static final int FIRST_BEYOND_ASCII = 128;

  boolean holds(int code) {
    if (code == END) {
      return this == END_OF_FILE;
    }
    return switch (this) {
      case ALNUM -> Character.isAlphabetic(code) || Character.isDigit(code);
      case ALPHA -> ALNUM.holds(code) && !DIGIT.holds(code);
      case CSYM -> code == '_' || ALNUM.holds(code);
      case CSYMF -> code == '_' || ALPHA.holds(code);
      case PROLOG_VAR_START -> code == '_' || UPPER.holds(code);
      case PROLOG_ATOM_START -> Character.isLetter(code) && !UPPER.holds(code);
      case PROLOG_IDENTIFIER_CONTINUE -> CharacterClass.isAlphanumeric(code);
      case PROLOG_SYMBOL -> CharacterClass.isGraphic(code);
      case DECIMAL -> Character.isDigit(code);
      case ASCII -> code < FIRST_BEYOND_ASCII;
      case WHITE -> code == ' ' || code == '\t';
      case CNTRL -> Character.isISOControl(code);
      case DIGIT -> code >= '0' && code <= '9';
      case SPACE -> Character.isWhitespace(code) && (code >= ' ' || code <= '\r');
      case PRINT -> isAssigned(code) && !CNTRL.holds(code);
      case GRAPH -> PRINT.holds(code) && !SPACE.holds(code);
      case LOWER -> Character.isLowerCase(code);
      case UPPER -> Character.isUpperCase(code);
      case PUNCT -> GRAPH.holds(code) && !ALNUM.holds(code);
      case END_OF_FILE -> false;
      case END_OF_LINE -> code >= '\n' && code <= '\r';
      case NEWLINE -> code == '\n';
      case PERIOD -> ".!?".indexOf(code) >= 0;
      case QUOTE -> "'\"`".indexOf(code) >= 0;
      case PAREN -> "()[]{}".indexOf(code) >= 0;
    };
  }

  private static boolean isAssigned(int code) {
    int category = Character.getType(code);
    return category != Character.UNASSIGNED && category != Character.SURROGATE;
  }
}
