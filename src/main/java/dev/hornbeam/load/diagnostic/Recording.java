package dev.hornbeam.load.diagnostic;

import dev.hornbeam.syntax.CharacterSource;
import dev.hornbeam.syntax.UnclosedQuotes;
import org.jspecify.annotations.Nullable;

/** Keeps the text of a clause that is read from a source that cannot be read again. */
public final class Recording implements CharacterSource {
  private final CharacterSource source;
  private final StringBuilder text = new StringBuilder();
  private final int firstLine;

  /** Starts to record at the source's present place. */
  public Recording(CharacterSource source) {
    this.source = source;
    firstLine = source.line();
    text.append(" ".repeat(Math.min(source.column(), Passage.MAX_LENGTH + 1)));
  }

  /** What has been read. */
  public Passage passage() {
    return text.length() > Passage.MAX_LENGTH
        ? Passage.NONE
        : new Passage(firstLine, text.toString());
  }

  @Override
  public int peek(int ahead) {
    return source.peek(ahead);
  }

  @Override
  public int read() {
    int code = source.read();
    if (code != END && text.length() <= Passage.MAX_LENGTH) {
      text.appendCodePoint(code);
    }
    return code;
  }

  @Override
  public int line() {
    return source.line();
  }

  @Override
  public int column() {
    return source.column();
  }

  @Override
  public long offset() {
    return source.offset();
  }

  @Override
  public @Nullable UnclosedQuotes unclosedQuotes() {
    return source.unclosedQuotes();
  }
}
