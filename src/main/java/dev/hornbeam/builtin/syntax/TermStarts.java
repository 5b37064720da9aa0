package dev.hornbeam.builtin.syntax;

import dev.hornbeam.io.Input;
import dev.hornbeam.io.Position;
import dev.hornbeam.syntax.CharacterSource;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.UnclosedQuotes;
import java.util.ArrayList;
import java.util.List;

/**
 * A stream as a reader takes it, with the position of each place where a term may start. The reader
 * tells only the line and column of a term, and a stream needs more to go back there.
 */
final class TermStarts implements CharacterSource {
  private final Input input;
  private final List<Position> starts = new ArrayList<>();
  private int previous = ' ';

  TermStarts(Input input) {
    this.input = input;
  }

  /** Where a term that was read from here starts. The end of the text is where the stream is. */
  Position of(ReadTerm term) {
    for (Position start : starts) {
      if (start.line() == term.line() && start.linePosition() == term.column()) {
        return start;
      }
    }
    return input.position();
  }

  @Override
  public int peek(int ahead) {
    return input.peek(ahead);
  }

  @Override
  public int read() {
    if (mayPrecedeTerm(previous) && input.peek(0) > ' ') {
      starts.add(input.position());
    }
    previous = input.read();
    return previous;
  }

  /** Layout, of which some lies beyond ASCII, or the end of a block comment. */
  private static boolean mayPrecedeTerm(int code) {
    return code <= ' ' || code == '/' || (code > '~' && !Character.isLetterOrDigit(code));
  }

  @Override
  public int line() {
    return input.line();
  }

  @Override
  public int column() {
    return input.column();
  }

  @Override
  public long offset() {
    return input.offset();
  }

  @Override
  public UnclosedQuotes unclosedQuotes() {
    return input.unclosedQuotes();
  }
}
