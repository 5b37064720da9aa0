package dev.hornbeam.builtin.thread;

import java.util.function.BooleanSupplier;

/**
 * Lets a receiver watch for a message before it sleeps, since waking a thread takes far longer than
 * a quick reply. Watching in vain keeps a core from other work, so each miss makes it rarer.
 */
final class SpinWait {
  private static final long NANOS = Runtime.getRuntime().availableProcessors() > 1 ? 100_000 : 0;
  private static final int MAX_PAUSE = 256;

  // Receivers share these without a lock, since they only steer a guess.
  private int pause;
  private int waitsToSkip;

  /** Returns once a condition holds, or it no longer pays to wait for that. */
  void until(BooleanSupplier condition) {
    if (waitsToSkip > 0) {
      waitsToSkip--;
      return;
    }
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start >= NANOS) {
        pause = Math.min(2 * pause + 1, MAX_PAUSE);
        waitsToSkip = pause;
        return;
      }
      Thread.onSpinWait();
    }
    pause /= 2;
  }
}
