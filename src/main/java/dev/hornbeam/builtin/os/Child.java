package dev.hornbeam.builtin.os;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Blocking;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A program that a session started. Limits and signals reach a query that waits for it. */
final class Child {
  private static final int SIGKILL = 9;
  private static final int SIGTERM = 15;

  /** Java reports death by a signal as this status plus the signal's number. */
  private static final int SIGNALLED = 128;

  private final Session session;
  private final Process process;
  private final String program;
  private final boolean checked;
  private final AtomicInteger openPipes = new AtomicInteger();
  private volatile long signal;

  /**
   * Whether a pipe was closed in the middle of a transfer, so that nobody waits for the program.
   */
  private volatile boolean abandoned;

  Child(Session session, Process process, String program, boolean checked) {
    this.session = session;
    this.process = process;
    this.program = program;
    this.checked = checked;
  }

  /** Whether the program has ended within this time. */
  boolean await(Runnable limits, double seconds, boolean owned) {
    long start = System.nanoTime();
    try {
      while (process.isAlive() && System.nanoTime() - start < seconds * 1e9) {
        process.waitFor(Waiting.SLICE_NANOS, TimeUnit.NANOSECONDS);
        limits.run();
      }
      return !process.isAlive();
    } catch (InterruptedException cause) {
      throw Blocking.interrupted(session);
    } finally {
      if (owned) {
        Waiting.end(process);
      }
    }
  }

  Term status() {
    int code = process.exitValue();
    return signal > 0 && code == SIGNALLED + signal
        ? Compound.of("killed", Int.of(signal))
        : Compound.of("exit", Int.of(code));
  }

  /** Notes a signal, and tells whether it has been sent. */
  boolean signal(long number) {
    signal = number;
    return (number == SIGTERM && process.toHandle().destroy())
        || (number == SIGKILL && process.toHandle().destroyForcibly());
  }

  /** The stream for the program's standard stream with this number. */
  PrologStream pipe(int number) {
    openPipes.incrementAndGet();
    if (number == 0) {
      return Output.of(new Sink(process.getOutputStream()));
    }
    return Input.of(new Source(number == 1 ? process.getInputStream() : process.getErrorStream()));
  }

  private void pipeClosed(boolean isIdle) {
    if (!isIdle) {
      abandoned = true;
    }
    if (openPipes.decrementAndGet() > 0 || !checked) {
      return;
    }
    if (abandoned || session.runningHere() == null) {
      Waiting.end(process);
    } else if (await(() -> Blocking.poll(session), Double.POSITIVE_INFINITY, true)
        && process.exitValue() != 0) {
      throw PrologError.of(Compound.of("process_error", Atom.of(program), status()));
    }
  }

  private final class Source extends Blocking.Source {
    Source(InputStream pipe) {
      super(session, pipe);
    }

    /** A pipe that stays open, for a read that is going on, is closed when the program ends. */
    @Override
    public void close() throws IOException {
      super.close();
      pipeClosed(isIdle());
    }
  }

  private final class Sink extends FilterOutputStream {
    private @Nullable Future<Boolean> pending;

    Sink(OutputStream pipe) {
      super(pipe);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (pending != null) {
        throw new IOException("an earlier write was cut short");
      }
      byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
      pending =
          Blocking.start(
              () -> {
                out.write(copy);
                out.flush();
                return true;
              });
      Blocking.result(session, pending);
      pending = null;
    }

    @Override
    public void close() throws IOException {
      if (pending == null) {
        out.close();
      }
      pipeClosed(pending == null);
    }
  }
}
