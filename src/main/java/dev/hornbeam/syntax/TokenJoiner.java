package dev.hornbeam.syntax;

import dev.hornbeam.term.Dialect;

/** Joins tokens into text, with a space wherever two would otherwise be read as something else. */
final class TokenJoiner {
  private static final int NOTHING = ' ';

  private final StringBuilder text;
  private final boolean strict;
  private int last = NOTHING;

  /** Whether a quote after the last token would make {@code 0'c} or {@code 16'ff} of it. */
  private boolean afterRadix;

  private boolean afterPrefixOperator;
  private boolean afterMinusSign;
  private boolean beforeValue;

  TokenJoiner(StringBuilder text, Dialect dialect) {
    this.text = text;
    this.strict = dialect == Dialect.ISO;
  }

  /** Takes the text to come after a character that is not part of it. */
  void follow(int code) {
    remember(code);
  }

  /** Adds a token. Returns whether it needed a space before it. */
  boolean token(String token) {
    if (token.isEmpty()) {
      return false;
    }
    boolean spaced = wouldFuse(token.codePointAt(0));
    if (spaced) {
      text.append(' ');
    }
    text.append(token);
    remember(token.codePointBefore(token.length()));
    afterRadix = strict ? token.equals("0") : CharacterClass.isDigit(last);
    return spaced;
  }

  /** Adds a prefix operator, which must not be read as a functor or as a sign. */
  void prefixOperator(String name) {
    token(name);
    afterPrefixOperator = true;
    afterMinusSign = name.equals("-");
  }

  boolean isAfterPrefixOperator() {
    return afterPrefixOperator;
  }

  /** Parts the last token from an opening parenthesis, should one come next. */
  void spaceBeforeParenthesis() {
    beforeValue = true;
  }

  /** Adds a character that is meant to touch the token before it. */
  void punctuation(char character) {
    text.append(character);
    remember(NOTHING);
  }

  private void remember(int code) {
    last = code;
    afterRadix = false;
    afterPrefixOperator = false;
    afterMinusSign = false;
    beforeValue = false;
  }

  private boolean wouldFuse(int first) {
    if (last == NOTHING) {
      return false;
    }
    return switch (first) {
      case '(' -> afterPrefixOperator || beforeValue;
      case '{' -> afterPrefixOperator && !strict;
      case '\'' -> last == first || afterRadix;
      case '"' -> last == first;
      default ->
          CharacterClass.isAlphanumeric(first)
              ? CharacterClass.isAlphanumeric(last)
                  || (afterMinusSign && CharacterClass.isDigit(first))
              : CharacterClass.isGraphic(first) && CharacterClass.isGraphic(last);
    };
  }
}
