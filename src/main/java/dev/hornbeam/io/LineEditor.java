package dev.hornbeam.io;

import org.jspecify.annotations.Nullable;

/** What stands between a {@link Console} and its terminal, while a person works at the prompt. */
public interface LineEditor {
  /** The next line or lines that are entered, without the final line end, or null at the end. */
  @Nullable String readLine(String prompt);

  /** Writes a prompt to a stream, and gives the next key without echo, or -1 at the end. */
  int readKey(Output stream, String prompt);
}
