package dev.hornbeam.io;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A pipe or a terminal blocks beyond the reach of limits and signals, so a spare thread does the
 * blocking while the query's own thread watches them.
 */
public final class Blocking {
  private static final ExecutorService BLOCKERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "hornbeam-pipe");
            thread.setDaemon(true);
            return thread;
          });

  private Blocking() {}

  /** Starts a transfer on a spare thread. */
  public static <T> Future<T> start(Callable<T> transfer) {
    return BLOCKERS.submit(transfer);
  }

  /** Waits for a transfer on a stream of this session, or of any of its threads. */
  public static <T> T result(Session session, Future<T> transfer) throws IOException {
    while (true) {
      try {
        return transfer.get(Waiting.SLICE_NANOS, TimeUnit.NANOSECONDS);
      } catch (TimeoutException stillBlocked) {
        poll(session);
      } catch (ExecutionException failure) {
        throw new IOException("Broken pipe", failure);
      } catch (InterruptedException cause) {
        throw interrupted(session);
      }
    }
  }

  /** Checks the limits and signals of whichever of a session's threads is the caller. */
  public static void poll(Session session) {
    Session caller = session.runningHere();
    if (caller != null) {
      caller.poll();
    }
  }

  /** The error for an interrupted wait. The thread stays marked, for whoever interrupted it. */
  public static PrologError interrupted(Session session) {
    Thread.currentThread().interrupt();
    poll(session);
    return Errors.system("interrupted");
  }

  /** Reads a source that may block. A read that is cut short goes on, so that nothing is lost. */
  public static class Source extends InputStream {
    private final Session session;
    private final InputStream in;
    private @Nullable Future<Integer> pending;

    public Source(Session session, InputStream in) {
      this.session = session;
      this.in = in;
    }

    /** Whether no read is going on. */
    public boolean isIdle() {
      return pending == null;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (pending == null && in.available() > 0) {
        return in.read(into, offset, length);
      } else if (pending == null) {
        pending = start(in::read);
      }
      Future<Integer> awaited = pending;
      int first = result(session, awaited);
      if (awaited != pending) {
        // A signal's goal has taken that byte.
        return read(into, offset, length);
      }
      pending = null;
      if (first < 0) {
        return -1;
      }
      into[offset] = (byte) first;
      int more = Math.min(length - 1, in.available());
      return more > 0 ? 1 + in.read(into, offset + 1, more) : 1;
    }

    /** Closing would wait for a read that is going on, so the source is then left open. */
    @Override
    public void close() throws IOException {
      if (isIdle()) {
        in.close();
      }
    }
  }
}
