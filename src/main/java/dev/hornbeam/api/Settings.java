package dev.hornbeam.api;

import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.io.Input;
import java.io.Serializable;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The limits and streams of a query, and whether it keeps proofs. One is changed only while it is
 * being made.
 */
final class Settings implements Serializable {
  private static final long serialVersionUID = 1;

  static final Settings NONE = new Settings();

  long nanos = Limits.NONE;
  long inferences = Limits.NONE;
  long bytes = Limits.NONE;
  long characters = Limits.NONE;
  transient @Nullable Appendable output;
  transient @Nullable Appendable errorOutput;
  transient @Nullable Supplier<Input> input;
  boolean explained;

  /** Whether an explained query looks for the reason why it has no answer. */
  boolean refusing;

  /** A copy with a change. */
  Settings with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.nanos = nanos;
    copy.inferences = inferences;
    copy.bytes = bytes;
    copy.characters = characters;
    copy.output = output;
    copy.errorOutput = errorOutput;
    copy.input = input;
    copy.explained = explained;
    copy.refusing = refusing;
    change.accept(copy);
    return copy;
  }

  /** What is written ends up in memory more often than not, so the memory limit is the default. */
  long outputLimit() {
    return characters == Limits.NONE ? bytes : characters;
  }

  static long amount(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("a limit cannot be negative, but is " + limit);
    }
    return Math.min(limit, Limits.NONE);
  }

  static long amount(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative, but is " + limit);
    }
    return limit.compareTo(Duration.ofNanos(Limits.NONE)) < 0 ? limit.toNanos() : Limits.NONE;
  }
}
