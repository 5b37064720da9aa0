package dev.hornbeam.syntax;

import dev.hornbeam.syntax.lexicon.CharStream;
import org.jspecify.annotations.Nullable;

/**
 * The character stream under the JavaCC automaton. It only peeks, so whatever the automaton reads
 * past a token is still in the source for {@code get_char/1}. Characters are consumed when the
 * tokenizer takes or skips the match.
 */
final class Lookahead implements CharStream {
  private final CharacterSource source;
  private final StringBuilder text = new StringBuilder();
  private @Nullable CharacterConversions conversions;
  private int matched;
  private boolean skippedLayout;

  Lookahead(CharacterSource source) {
    this.source = source;
  }

  void convertBy(CharacterConversions table) {
    conversions = table;
  }

  /** Whether the automaton passed over layout since this was last asked. */
  boolean takeSkippedLayout() {
    boolean skipped = skippedLayout;
    skippedLayout = false;
    return skipped;
  }

  /** Consumes the match, and gives its text. */
  String take() {
    text.setLength(0);
    for (; matched > 0; matched--) {
      text.appendCodePoint(convert(source.read()));
    }
    return text.toString();
  }

  /** Consumes the match. */
  void skip() {
    skip(matched);
  }

  /** Consumes this many characters, however many were matched. */
  void skip(int count) {
    matched = 0;
    for (int i = 0; i < count; i++) {
      source.read();
    }
  }

  private int convert(int code) {
    return conversions == null ? code : conversions.convert(code);
  }

  @Override
  public char BeginToken() {
    if (matched > 0) {
      skippedLayout = true;
      skip();
    }
    return readChar();
  }

  @Override
  public char readChar() {
    return CharacterClass.standIn(convert(source.peek(matched++)));
  }

  @Override
  public void backup(int amount) {
    matched -= amount;
  }

  /** Nothing, since most tokens need no text; {@link #take} gives it for those that do. */
  @Override
  public String GetImage() {
    return "";
  }
}
