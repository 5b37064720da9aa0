package dev.hornbeam.syntax;

/** The characters of a string, for the reader. */
public final class StringSource implements CharacterSource {
  private final int[] codes;
  private final UnclosedQuotes unclosedQuotes = new UnclosedQuotes();
  private int position;
  private int line = 1;
  private int lineStart;

  /** A source at the start of the text. */
  public StringSource(String text) {
    codes = new int[text.codePointCount(0, text.length())];
    int offset = 0;
    for (int i = 0; i < codes.length; i++) {
      codes[i] = text.codePointAt(offset);
      offset += Character.charCount(codes[i]);
    }
  }

  @Override
  public int peek(int ahead) {
    return ahead < codes.length - position ? codes[position + ahead] : END;
  }

  @Override
  public int read() {
    if (position == codes.length) {
      return END;
    }
    int code = codes[position++];
    if (code == '\n' || (code == '\r' && peek(0) != '\n')) {
      line++;
      lineStart = position;
    }
    return code;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public int column() {
    return position - lineStart;
  }

  @Override
  public long offset() {
    return position;
  }

  @Override
  public UnclosedQuotes unclosedQuotes() {
    return unclosedQuotes;
  }

  /** How many code points have been consumed. */
  public int position() {
    return position;
  }
}
