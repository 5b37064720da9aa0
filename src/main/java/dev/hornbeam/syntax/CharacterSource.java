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
