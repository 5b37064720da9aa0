package dev.hornbeam.builtin.text;

import java.util.Locale;

/** Changes case one character at a time, whatever the locale, so text keeps its length. */
final class LetterCase {
  private LetterCase() {}

  static String upper(String text) {
    return change(text, true);
  }

  static String lower(String text) {
    return change(text, false);
  }

  private static String change(String text, boolean toUpper) {
    if (isAscii(text)) {
      return toUpper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }
    StringBuilder changed = new StringBuilder(text.length());
    for (int offset = 0; offset < text.length(); ) {
      int code = text.codePointAt(offset);
      changed.appendCodePoint(toUpper ? Character.toUpperCase(code) : Character.toLowerCase(code));
      offset += Character.charCount(code);
    }
    return changed.toString();
  }

  private static boolean isAscii(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits < 0x80;
  }
}
