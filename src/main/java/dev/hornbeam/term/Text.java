package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/** An atom or a string. Its characters are code points, and any one is found in constant time. */
public abstract sealed class Text extends Term permits Atom, Str {
  private final String text;
  private final int length;

  /** Where each code point starts; made on demand, and only for text with surrogate pairs. */
  private volatile int @Nullable [] offsets;

  Text(String text) {
    this.text = text;
    this.length = text.codePointCount(0, text.length());
  }

  /** The characters, as Java holds them. */
  public final String text() {
    return text;
  }

  /** The number of code points. */
  public final int length() {
    return length;
  }

  /** The code point at a position counted from 0. */
  public final int codeAt(int position) {
    if (length == text.length()) {
      return text.charAt(position);
    }
    int offset = offsetOf(position);
    return Surrogates.restored(text.codePointAt(offset), text, offset + 2);
  }

  /** The code points from {@code start} up to, but without, {@code end}. */
  public final String slice(int start, int end) {
    return length == text.length()
        ? text.substring(start, end)
        : Surrogates.substring(text, offsetOf(start), offsetOf(end));
  }

  /** The index in {@link #text()} of a position from 0 to {@link #length()}. */
  public final int offsetOf(int position) {
    if (length == text.length()) {
      return position;
    }
    int[] table = offsets;
    if (table == null) {
      table = new int[length + 1];
      for (int i = 0; i < length; i++) {
        table[i + 1] = table[i] + Character.charCount(text.codePointAt(table[i]));
      }
      offsets = table;
    }
    return table[position];
  }

  /** Compares by code point, which differs from Java's order of UTF-16 units. */
  public final int compareText(Text other) {
    if (length == text.length() && other.length == other.text.length()) {
      return text.compareTo(other.text);
    }
    int offset = 0;
    while (offset < text.length() && offset < other.text.length()) {
      int mine = text.codePointAt(offset);
      int theirs = other.text.codePointAt(offset);
      if (mine != theirs) {
        return Integer.compare(mine, theirs);
      }
      offset += Character.charCount(mine);
    }
    return Integer.compare(length, other.length);
  }

  @Override
  public final String toString() {
    return text;
  }
}
