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
  private static final Input.Peeked NOTHING = new Input.Peeked(0, 0);

  /** Terms take at least about this much memory for each character of their text. */
  private static final int BYTES_PER_CHARACTER = 2;

  private final Machine machine;
  private final Input input;

  /** The number of Java chars that have been taken from the stream. */
  private long taken;

  private char[] block = new char[FIRST_BLOCK];
  private Input.Peeked peeked = NOTHING;

  /** How many chars of the block the parser has been given. */
  private int given;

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
    if (given == peeked.chars()) {
      nextBlock();
    }
    int count = Math.min(length, peeked.chars() - given);
    System.arraycopy(block, given, into, offset, count);
    given += count;
    return peeked.chars() == 0 ? -1 : count;
  }

  /** Blocks start small, since a stream may hold many short values. */
  private void nextBlock() {
    input.skip(block, peeked);
    taken += peeked.chars();
    peeked = NOTHING;
    given = 0;
    machine.poll();
    if (taken > nextReservation) {
      machine.reserve(taken * BYTES_PER_CHARACTER);
      nextReservation *= 2;
    }
    if (taken > 0 && block.length < GREATEST_BLOCK) {
      block = new char[block.length * 2];
    }
    peeked = input.peekInto(block, block.length - 1);
  }

  /** Leaves the stream after this many chars, counted from the start of this reader. */
  public void stopAt(long chars) {
    long end = Math.min(chars, taken + peeked.chars());
    while (taken < end) {
      taken += Character.charCount(input.read());
    }
    peeked = NOTHING;
    given = 0;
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
