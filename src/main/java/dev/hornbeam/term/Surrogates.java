package dev.hornbeam.term;

/**
 * Keeps the two halves of a UTF-16 pair apart when a program gives them as two character codes. A
 * Java string would read them as one character. So a high half that has a low half after it is
 * stored as a stand-in from plane 13, which Unicode leaves unassigned. Well-formed text has no lone
 * low half, and so is never taken for a stand-in.
 */
public final class Surrogates {
  /** What is added to a high half to give its stand-in. */
  private static final int PLANE = 0xD0000;

  private Surrogates() {}

  /** Whether a code is one half of a UTF-16 pair, and so no character of its own. */
  public static boolean isHalf(int code) {
    return code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
  }

  /** Appends a code so that it counts as one more character. */
  public static void append(StringBuilder text, int code) {
    if (code >= Character.MIN_LOW_SURROGATE && code <= Character.MAX_LOW_SURROGATE) {
      protectEnd(text);
    }
    text.appendCodePoint(code);
  }

  /** Joins two texts so that their lengths add up. */
  public static String concat(String front, String back) {
    if (back.isEmpty() || !Character.isLowSurrogate(back.charAt(0))) {
      return front.concat(back);
    }
    StringBuilder text = new StringBuilder(front);
    protectEnd(text);
    return text.append(back).toString();
  }

  private static void protectEnd(StringBuilder text) {
    int last = text.length() - 1;
    if (last >= 0 && Character.isHighSurrogate(text.charAt(last))) {
      int half = text.charAt(last);
      text.deleteCharAt(last).appendCodePoint(PLANE + half);
    }
  }

  /** The code that a program sees for the code point that is stored just before {@code end}. */
  public static int restored(int stored, String text, int end) {
    return stored >= PLANE + Character.MIN_HIGH_SURROGATE
            && stored <= PLANE + Character.MAX_HIGH_SURROGATE
            && end < text.length()
            && Character.isLowSurrogate(text.charAt(end))
        ? stored - PLANE
        : stored;
  }

  /** A substring, in which a stand-in that has lost its low half is a high half again. */
  static String substring(String text, int start, int end) {
    if (start < end) {
      int stored = text.codePointBefore(end);
      int code = restored(stored, text, end);
      if (code != stored) {
        return text.substring(start, end - 2) + (char) code;
      }
    }
    return text.substring(start, end);
  }
}
