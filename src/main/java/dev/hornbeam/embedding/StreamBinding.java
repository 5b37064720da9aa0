package dev.hornbeam.embedding;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.io.BlockSink;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.PrologError;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Connects a session's standard streams to those of a task, for as long as the task runs. */
public final class StreamBinding {
  private static final Atom USER_INPUT = Atom.of("user_input");

  private final Streams streams;
  private final Settings settings;
  private final Limits limits;
  private final @Nullable Input input;
  private final Sink output;
  private final Sink error;
  private long written;

  public StreamBinding(
      dev.hornbeam.engine.session.Session session, Settings settings, Limits limits) {
    this.streams = session.state(Streams.class);
    this.settings = settings;
    this.limits = limits;
    input = settings.input == null ? null : settings.input.get();
    output = new Sink(settings.output);
    error = new Sink(settings.errorOutput);
  }

  /** Most queries use no stream, and should not pay for setting any up. */
  public static boolean isNeeded(Settings settings, dev.hornbeam.engine.session.Session session) {
    return settings.output != null
        || settings.errorOutput != null
        || settings.input != null
        || settings.outputLimit() != Limits.NONE
        || session.hasState(Streams.class);
  }

  /** Does work that begins before the session has any streams. */
  public static <T> T without(dev.hornbeam.engine.session.Session session, Supplier<T> work) {
    try {
      return work.get();
    } catch (Abort | Halt cutShort) {
      if (session.hasState(Streams.class)) {
        Streams streams = session.state(Streams.class);
        streams.select(streams.standardSelection());
      }
      throw cutShort;
    }
  }

  /**
   * Does the work. If it is cut short, the handlers that would undo a redirection may not have run.
   */
  public <T> T around(Supplier<T> work) {
    Console console = streams.console();
    Streams.Selection before = streams.selection();
    output.outer = console.screen();
    error.outer = console.errorScreen();
    console.attachOutput(output, false);
    console.attachError(error, false);
    if (input != null) {
      streams.setAlias(USER_INPUT, streams.add(input));
      streams.setCurrentInput(input);
    }
    try {
      T result = work.get();
      console.output().flush();
      return result;
    } catch (Abort | Halt cutShort) {
      streams.select(before);
      throw cutShort;
    } finally {
      try {
        console.output().flush();
      } catch (PrologError | Abort later) {
        // Only work that has thrown leaves anything to flush, and its exception comes first.
      }
      console.attachOutput(output.outer, false);
      console.attachError(error.outer, false);
      if (input != null) {
        streams.withdraw(input, before);
      }
    }
  }

  /**
   * Turns the bytes of a standard stream back into text. With no target, they go to the task around
   * this one.
   */
  private final class Sink extends BlockSink {
    private final @Nullable Appendable target;
    OutputStream outer = OutputStream.nullOutputStream();

    Sink(@Nullable Appendable target) {
      this.target = target;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
      long room = Math.max(0, settings.outputLimit() - written);
      written += text.length();
      if (target != null) {
        append(target, text.length() <= room ? text : text.substring(0, (int) room));
      }
      if (text.length() > room) {
        throw limits.pass(Abort.Reason.OUTPUT);
      }
      if (target == null) {
        outer.write(bytes, offset, length);
      }
    }

    private static void append(Appendable target, String text) throws IOException {
      try {
        target.append(text);
        if (target instanceof Flushable buffered) {
          buffered.flush();
        }
      } catch (RuntimeException failure) {
        throw new IOException(failure.toString(), failure);
      }
    }
  }
}
