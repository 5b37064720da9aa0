package dev.hornbeam.cli;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Input;
import dev.hornbeam.load.Loader;
import dev.hornbeam.syntax.SyntaxError;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the editor whether Enter ends the query, and which word is to be completed. */
final class QueryParser implements Parser {
  private final Session session;

  QueryParser(Session session) {
    this.session = session;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !isComplete(line)) {
      throw new EOFError(-1, cursor, "no full stop yet");
    }
    return new Word(line, cursor, wordStart(line, cursor));
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  /** Whether the reader gets through the text without looking for more in mid-query. */
  private boolean isComplete(String text) {
    // A spare character is added. The reader consumes it only if the query has not ended before it.
    Input input = Input.of(text + "\n ");
    while (input.peek(0) != Input.END) {
      try {
        Loader.reader(session, input, session.syntax(Toplevel.typeinModule(session))).read();
      } catch (SyntaxError error) {
        if (input.peek(0) == Input.END) {
          return false;
        }
      }
    }
    return true;
  }

  /** Between quotes the word is all that follows the opening one. */
  private static int wordStart(String line, int cursor) {
    int quote = -1;
    for (int i = 0; i < cursor; i++) {
      char next = line.charAt(i);
      if (quote >= 0 && next == line.charAt(quote)) {
        quote = -1;
      } else if (quote < 0 && (next == '\'' || next == '"') && !line.startsWith("0'", i - 1)) {
        quote = i;
      }
    }
    int start = cursor;
    while (start > 0 && Character.isUnicodeIdentifierPart(line.charAt(start - 1))) {
      start--;
    }
    return quote >= 0 ? quote + 1 : start;
  }

  /** The text from {@code start} to the cursor, which JLine takes for the line's only word. */
  private record Word(String line, int cursor, int start) implements CompletingParsedLine {
    @Override
    public String word() {
      return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
      return cursor - start;
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }
}
