package dev.hornbeam.syntax.lexicon;

import java.io.IOException;

/**
 * What the generated automaton reads. It stands in for the interface that JavaCC would generate,
 * keeps its names, and leaves out the methods that this grammar never calls.
 */
@SuppressWarnings("checkstyle:MethodName")
public interface CharStream {
  /** Starts a token after the one that was matched, and gives its first character. */
  char BeginToken() throws IOException;

  /** The next character of the token. */
  char readChar() throws IOException;

  /** Gives back characters that were read past the token. */
  void backup(int amount);

  /** The text of the token. */
  String GetImage();

  /** For the message about a character that no token matches, which the grammar rules out. */
  default int getEndLine() {
    return 0;
  }

  /** As {@link #getEndLine}. */
  default int getEndColumn() {
    return 0;
  }
}
