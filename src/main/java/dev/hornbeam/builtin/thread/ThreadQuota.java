package dev.hornbeam.builtin.thread;

import dev.hornbeam.term.Errors;
import java.util.concurrent.Semaphore;

/** The threads that a session may still start. Its workers, and theirs, draw on the same number. */
public final class ThreadQuota {
  private static final int MAX_THREADS = 256;

  private Semaphore threads = new Semaphore(MAX_THREADS);
  private boolean ofWorker;

  /** The state of a session. */
  public ThreadQuota() {}

  boolean isOfWorker() {
    return ofWorker;
  }

  void share(ThreadQuota parent) {
    threads = parent.threads;
    ofWorker = true;
  }

  void take(int count) {
    if (!threads.tryAcquire(count)) {
      throw Errors.resource("threads")
          .because("a query may run at most " + MAX_THREADS + " at once");
    }
  }

  void giveBack(int count) {
    threads.release(count);
  }
}
