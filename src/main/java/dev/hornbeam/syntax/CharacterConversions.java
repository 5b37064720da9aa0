package dev.hornbeam.syntax;

import java.util.Map;
import java.util.TreeMap;

/** What {@code char_conversion/2} has asked the reader to replace outside quotes. */
public final class CharacterConversions {
  private final Map<Integer, Integer> replacements = new TreeMap<>();

  /** A table that converts nothing. */
  public CharacterConversions() {}

  /** Reads {@code from} as {@code to} from now on. */
  public void put(int from, int to) {
    if (from == to) {
      replacements.remove(from);
    } else {
      replacements.put(from, to);
    }
  }

  /** What a code point is read as. */
  public int convert(int code) {
    return replacements.isEmpty() ? code : replacements.getOrDefault(code, code);
  }

  /** The code points that are read as others, in order. */
  public Iterable<Integer> converted() {
    return replacements.keySet();
  }
}
