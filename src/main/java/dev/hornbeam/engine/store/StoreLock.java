package dev.hornbeam.engine.store;

import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.Lock;

/**
 * Lets threads read a store that others change. A writer holds the lock of all the threads, and
 * marks its change. A reader takes no lock and writes nothing, so readers do not slow each other.
 * It checks afterwards that no change was under way, and only otherwise reads again under the lock.
 */
public final class StoreLock {
  private final Lock writers;

  /** Odd while a change is under way. */
  private volatile long stamp;

  private int openChanges;

  /** For a store whose writers hold this lock, which is reentrant. */
  public StoreLock(Lock writers) {
    this.writers = writers;
  }

  /** Keeps writers out. */
  public void lock() {
    writers.lock();
  }

  public void unlock() {
    writers.unlock();
  }

  /** Under the lock, makes readers wait for {@link #endChange}. Changes may nest. */
  public void beginChange() {
    if (openChanges++ == 0) {
      advance();
      VarHandle.storeStoreFence();
    }
  }

  public void endChange() {
    if (--openChanges == 0) {
      advance();
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the holder of the lock writes.
  private void advance() {
    stamp++;
  }

  long beginRead() {
    return stamp;
  }

  /** Whether what has been read since {@link #beginRead} is of one state of the store. */
  boolean isValid(long begun) {
    VarHandle.acquireFence();
    return (begun & 1) == 0 && begun == stamp;
  }
}
