package dev.hornbeam.io;

import dev.hornbeam.term.Errors;

/** How buffers grow, and where they stop. */
final class Capacity {
  private static final int GREATEST = 1 << 29;

  private Capacity() {}

  /** The next size for a buffer that is full. */
  static int doubled(int size) {
    if (size >= GREATEST) {
      throw Errors.resource("memory").because("a stream cannot hold more than 512 MB in memory");
    }
    return Math.min(size * 2, GREATEST);
  }
}
