package dev.hornbeam.cli;

import org.jspecify.annotations.Nullable;

/**
 * A thread with room for the Java depth that {@link Sessions} sets, in each query that may nest.
 */
final class DeepStack extends Thread {
  private static final long STACK_BYTES = 256L << 20;

  private @Nullable Throwable thrown;

  private DeepStack(Runnable work) {
    super(null, work, "hornbeam", STACK_BYTES);
  }

  /** Does some work on such a thread, and throws what it throws. */
  static void perform(Runnable work) {
    DeepStack thread = new DeepStack(work);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException interrupt) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupt);
    }
    if (thread.thrown instanceof Error error) {
      throw error;
    } else if (thread.thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void run() {
    try {
      super.run();
    } catch (RuntimeException | Error cause) {
      thrown = cause;
    }
  }
}
