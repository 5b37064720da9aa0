package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/** A string, as {@code "text"} reads in the default dialect. */
public final class Str extends Text {
  private Str(String text) {
    super(text);
  }

  /** The string with these characters. */
  public static Str of(String text) {
    return new Str(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Str string && text().equals(string.text());
  }

  @Override
  public int hashCode() {
    return text().hashCode();
  }
}
