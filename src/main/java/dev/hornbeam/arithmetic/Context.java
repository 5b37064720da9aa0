package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import java.util.Random;

/** What evaluation needs from the query that asks for it. */
public interface Context {
  /** Whose answers and errors to give. */
  Dialect dialect();

  ArithmeticFlags arithmeticFlags();

  /** Whether an atom may name a constant, and a string or a list may stand for a character. */
  default boolean evaluatesText() {
    return true;
  }

  /** The source of {@code random/1} and {@code random_float}. */
  Random random();

  /** The seconds of processor time used so far. */
  double cpuTime();

  /** Raises a resource error unless a result of this size fits in the query's memory. */
  void reserve(long bytes);

  /** Raises if the query has passed a limit or was interrupted. */
  void poll();
}
