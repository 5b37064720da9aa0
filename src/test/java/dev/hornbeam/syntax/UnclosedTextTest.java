package dev.hornbeam.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.big.BigIntegerCost;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;

/** Text in which the reader looks far ahead for an end, again and again. */
class UnclosedTextTest {
  @Test
  void commentsThatNeverBalanceTakeLinearWork() {
    long fewer = peeksFor("/* a/*b */ ".repeat(2000) + "x.");
    long more = peeksFor("/* a/*b */ ".repeat(4000) + "x.");
    assertTrue(more < 2.2 * fewer, fewer + " and " + more);
  }

  @Test
  void commentsNestAHundredDeep() {
    assertEquals(
        Atom.of("x"), read(new StringSource("/* ".repeat(100) + "*/ ".repeat(100) + "x.")));
  }

  @Test
  void aLimitCanEndTheSearchForClosingQuotes() {
    DoubleConsumer earlier =
        BigIntegerCost.watch(
            nanos -> {
              throw new CancellationException();
            });
    try {
      assertThrows(CancellationException.class, () -> read(new StringSource("\\' \\' \\' .")));
    } finally {
      BigIntegerCost.watch(earlier);
    }
  }

  private static long peeksFor(String text) {
    CountingSource source = new CountingSource(new StringSource(text), new long[1]);
    assertEquals(Atom.of("x"), read(source));
    return source.peeks[0];
  }

  private static Term read(CharacterSource source) {
    return new TermReader(source, Syntax.standard(Dialect.DEFAULT), VarSource.detached())
        .read()
        .term();
  }

  private record CountingSource(StringSource text, long[] peeks) implements CharacterSource {
    @Override
    public int peek(int ahead) {
      peeks[0]++;
      return text.peek(ahead);
    }

    @Override
    public int read() {
      return text.read();
    }

    @Override
    public int line() {
      return text.line();
    }

    @Override
    public int column() {
      return text.column();
    }
  }
}
