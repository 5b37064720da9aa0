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

  /** A program that does not get to its next poll in a moment is waiting, and not writing. */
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

  /** Each stream has a thread, so that one that blocks costs no other its text. */
  private static Thread startFlush(Output output) {
    Thread thread =
        new Thread(
            () -> {
              try {
                output.flush();
              } catch (PrologError | Halt refused) {
                // The process is ending with a status that tells of trouble already.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
