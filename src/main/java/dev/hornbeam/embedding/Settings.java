package dev.hornbeam.embedding;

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
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1;

  public static final Settings NONE = new Settings();

  public long nanos = Limits.NONE;
  public long inferences = Limits.NONE;
  public long bytes = Limits.NONE;
  public long characters = Limits.NONE;
  public transient @Nullable Appendable output;
  public transient @Nullable Appendable errorOutput;
  public transient @Nullable Supplier<Input> input;
  public boolean explained;

  /** Whether an explained query looks for the reason why it has no answer. */
  public boolean refusing;

  /** A copy with a change. */
  public Settings with(Consumer<Settings> change) {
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
  public long outputLimit() {
    return characters == Limits.NONE ? bytes : characters;
  }

  public static long amount(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("a limit cannot be negative, but is " + limit);
    }
    return Math.min(limit, Limits.NONE);
  }

  public static long amount(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative, but is " + limit);
    }
    return limit.compareTo(Duration.ofNanos(Limits.NONE)) < 0 ? limit.toNanos() : Limits.NONE;
  }
}
