package dev.hornbeam.io;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.io.Reader;

/**
 * A stream as a {@link Reader}, for a parser that reads ahead. Each block is only peeked at until
 * the parser asks for the next, so what follows a value can stay in the stream. It never waits for
 * more than one character, and it obeys the query's limits.
 */
public final class InputReader extends Reader {
  private static final int FIRST_BLOCK = 64;
  private static final int GREATEST_BLOCK = 4096;

  /** Terms take at least about this much memory for each character of their text. */
  private static final int BYTES_PER_CHARACTER = 2;

  private final Machine machine;
  private final Input input;

  /** The number of Java chars that have been taken from the stream. */
  private long taken;

  private int lentChars;
  private int lentCodes;
  private int block = FIRST_BLOCK;
  private long nextReservation = 1 << 16;

  /** A reader that starts after the byte order mark, if one is next. */
  public InputReader(Machine machine, Input input) {
    this.machine = machine;
    this.input = input;
    if (input.peek(0) == Encoding.BYTE_ORDER_MARK) {
      input.read();
    }
  }

  @Override
  public int read(char[] into, int offset, int length) {
    input.skip(lentCodes);
    taken += lentChars;
    machine.poll();
    if (taken > nextReservation) {
      machine.reserve(taken * BYTES_PER_CHARACTER);
      nextReservation *= 2;
    }
    int limit = Math.min(length, block);
    block = Math.min(block * 2, GREATEST_BLOCK);
    int chars = 0;
    int codes = 0;
    while (chars < limit && (codes == 0 || input.isReady(codes))) {
      int code = input.peek(codes);
      if (code < 0 || chars + Character.charCount(code) > length) {
        break;
      }
      chars += Character.toChars(code, into, offset + chars);
      codes++;
    }
    lentChars = chars;
    lentCodes = codes;
    return chars == 0 && input.peek(0) < 0 ? -1 : chars;
  }

  /** Leaves the stream after this many chars, counted from the start of this reader. */
  public void stopAt(long chars) {
    long end = Math.min(chars, taken + lentChars);
    while (taken < end) {
      taken += Character.charCount(input.read());
    }
    lentChars = 0;
    lentCodes = 0;
  }

  /** A syntax error at a line and column of the stream, which names its file if it has one. */
  public PrologError syntaxError(Term reason, int line, int column) {
    Atom file = input.fileName();
    Term place =
        Compound.of(
            file == null ? "stream" : "file",
            file == null ? input : file,
            Int.of(line),
            Int.of(column),
            Int.of(input.offset()));
    return PrologError.ofBall(
        Compound.of(Functor.ERROR, Compound.of("syntax_error", reason), place));
  }

  /** The stream belongs to the program, so it stays open. */
  @Override
  public void close() {}
}
