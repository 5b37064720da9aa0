package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.PrologError;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Flushes a session's streams and deletes its temporary files, when it cannot end by itself. */
final class ShutdownFlush {
  private static final long HOLD_MILLIS = 200;

  /** A pipe that nobody reads must not keep the process from ending. */
  private static final long FLUSH_MILLIS = 2000;

  private ShutdownFlush() {}

  /** Any thread may call this. The session must run nothing afterwards. */
  static void of(Session session) {
    try {
      hold(session);
      List<Thread> flushes = new ArrayList<>();
      for (PrologStream stream : session.state(Streams.class).all()) {
        if (stream instanceof Output output) {
          flushes.add(startFlush(output));
        }
      }
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(FLUSH_MILLIS);
      for (Thread flush : flushes) {
        TimeUnit.NANOSECONDS.timedJoin(flush, deadline - System.nanoTime());
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
    session.state(Disk.class).deleteTemporaries();
  }

  /**
   * Stops the program at its next poll. One that does not get there soon is blocked, and so is not
   * writing.
   */
  private static void hold(Session session) throws InterruptedException {
    CountDownLatch held = new CountDownLatch(1);
    session
        .meter()
        .interrupt(
            () -> {
              held.countDown();
              new Semaphore(0).acquireUninterruptibly();
            });
    held.await(HOLD_MILLIS, TimeUnit.MILLISECONDS);
  }

  /**
   * Flushes a stream on a thread of its own, so that a stream that blocks does not keep the others
   * from being flushed.
   */
  private static Thread startFlush(Output output) {
    Thread thread =
        new Thread(
            () -> {
              try {
                output.flush();
              } catch (PrologError | Halt refused) {
                // The error is dropped, since the process is already ending with a status that
                // reports a failure.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
