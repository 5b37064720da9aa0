package dev.hornbeam.builtin.text;

import dev.hornbeam.term.big.BigIntegerCost;

/** Searches that can take the product of two lengths, and so must let a limit end them. */
final class TextSearch {
  private static final int SHORT = 64;

  private TextSearch() {}

  /** As {@link String#indexOf(String, int)}. */
  static int indexOf(String text, String wanted, int from) {
    if (wanted.length() <= SHORT) {
      return text.indexOf(wanted, from);
    }
    String opening = wanted.substring(0, SHORT);
    int found = text.indexOf(opening, from);
    while (found >= 0 && !text.startsWith(wanted, found)) {
      BigIntegerCost.checkpoint();
      found = text.indexOf(opening, found + 1);
    }
    return found;
  }

  /** Whether a character is one of a set. */
  static boolean isIn(String set, int code) {
    if (set.length() > SHORT) {
      BigIntegerCost.checkpoint();
    }
    return set.length() == 1 ? set.charAt(0) == code : set.indexOf(code) >= 0;
  }
}
