package dev.hornbeam.load.diagnostic;

/**
 * Hides the comments and quoted text of source that may be faulty. A regular expression would do,
 * but the first one costs a process more time than all the rest of a warning.
 */
final class Masking {
  private Masking() {}

  /** The text with comments blanked, and quoted items and {@code 0'c} filled with quotes. */
  static String of(String text) {
    char[] masked = text.toCharArray();
    for (int at = 0; at < masked.length; ) {
      int end = endOfItem(text, at);
      char mask = masked[at] == '%' || masked[at] == '/' ? ' ' : '\'';
      for (int i = at; i < end; i++) {
        masked[i] = masked[i] == '\n' ? '\n' : mask;
      }
      at = Math.max(end, at + 1);
    }
    return new String(masked);
  }

  /** The end of the comment or quoted item that starts at a place, or -1 if none does. */
  private static int endOfItem(String text, int start) {
    return switch (text.charAt(start)) {
      case '\'', '"', '`' -> endOfQuoted(text, start);
      case '0' -> endOfCharacterCode(text, start);
      case '%' -> text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      case '/' -> {
        int close = text.startsWith("/*", start) ? text.indexOf("*/", start + 2) : -1;
        yield close < 0 ? -1 : close + 2;
      }
      default -> -1;
    };
  }

  private static int endOfQuoted(String text, int start) {
    for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == text.charAt(start)) {
        return at + 1;
      } else if (text.charAt(at) == '\\') {
        at++;
      }
    }
    return -1;
  }

  private static int endOfCharacterCode(String text, int start) {
    int before = start == 0 ? ' ' : text.codePointBefore(start);
    int at = start + "0'".length();
    if (!text.startsWith("0'", start)
        || at == text.length()
        || before == '_'
        || Character.isLetterOrDigit(before)) {
      return -1;
    }
    boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
    return text.offsetByCodePoints(at, escaped ? 2 : 1);
  }
}
