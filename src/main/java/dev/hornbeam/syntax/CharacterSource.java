package dev.hornbeam.syntax;

import org.jspecify.annotations.Nullable;

/** Text to be read, as code points. The reader consumes nothing past the end of a clause. */
public interface CharacterSource {
  /** What {@link #peek} and {@link #read} give at the end of the text. */
  int END = -1;

  /**
   * The code point that follows the next {@code ahead} ones, without consuming any. The tokenizer
   * looks as far ahead as a name or a number is long, so {@code ahead} has no fixed bound.
   */
  int peek(int ahead);

  /** Consumes the next code point. */
  int read();

  /** Consumes this many code points, which have been peeked at, and gives their text. */
  default String read(int count) {
    StringBuilder text = new StringBuilder(count);
    for (int i = 0; i < count; i++) {
      text.appendCodePoint(read());
    }
    return text.toString();
  }

  /** Consumes this many code points. */
  default void skip(int count) {
    for (int i = 0; i < count; i++) {
      read();
    }
  }

  /**
   * Peeks at a run of printable ASCII characters whose entries in a table have one of some bits,
   * and returns the place after it. This is only a shortcut, so a source may stop anywhere in the
   * run.
   */
  default int endOfAscii(int[] table, int bits, int from) {
    return from;
  }

  /** The line of the next code point, from 1. LF, CR and CRLF each end a line. */
  int line();

  /** How many columns lie before the next code point on its line, so 0 at the start of a line. */
  int column();

  /** How many code points have been consumed, in a source that has {@link #unclosedQuotes}. */
  default long offset() {
    return 0;
  }

  /** What the readers of this source have learnt about its quotes, or null if it keeps nothing. */
  default @Nullable UnclosedQuotes unclosedQuotes() {
    return null;
  }
}
