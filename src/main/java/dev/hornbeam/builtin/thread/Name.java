package dev.hornbeam.builtin.thread;

import dev.hornbeam.term.Handle;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a program knows a thread, engine, queue or mutex by, if it has no alias. A name may be in a
 * clause that several sessions share, so it leads to its object only in the session that made it.
 */
final class Name extends Handle implements Serializable {
  private static final long serialVersionUID = 1;

  private final String kind;

  /** The number that is shown, or 0 for one that means nothing. */
  private final long number;

  final transient @Nullable Registry<?> registry;
  final transient @Nullable Named target;

  Name(String kind, long number, Registry<?> registry, Named target) {
    this.kind = kind;
    this.number = number;
    this.registry = registry;
    this.target = target;
  }

  @Override
  public String kind() {
    return kind;
  }

  @Override
  public long serial() {
    return number != 0 ? number : super.serial();
  }
}
