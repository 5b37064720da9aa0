package dev.hornbeam.api;

import dev.hornbeam.embedding.Settings;
import dev.hornbeam.embedding.StreamBinding;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.term.PrologError;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * The border around some work in the engine: a query, or the loading of a program. Each stretch of
 * the work has the session to itself, counts against the limits and uses the task's streams. What
 * the engine throws comes out as one of the API's exceptions.
 */
final class Task {
  final Limits limits;

  /**
   * The streams of builtins that are still open. After an abort, no handler may be left to close
   * them.
   */
  private @Nullable Set<BaseStream<?, ?>> openStreams;

  private final Session session;
  private final Settings settings;
  private @Nullable StreamBinding streamBinding;
  private boolean running;

  Task(Session session, Settings settings) {
    this.session = session;
    this.settings = settings;
    limits =
        new Limits(session.engine.meter(), settings.nanos, settings.inferences, settings.bytes);
  }

  boolean isExplaining() {
    return settings.explained;
  }

  /** This task with all its limits unspent, after its work has ended. */
  Task renewed() {
    limits.renew(settings.nanos, settings.inferences);
    streamBinding = null;
    return this;
  }

  <T> T run(Supplier<T> work) {
    session.acquire();
    try {
      if (running) {
        throw new IllegalStateException("a query cannot be advanced or closed by its own builtin");
      }
      return within(work);
    } catch (PrologError | Abort | Halt thrown) {
      throw Failures.of(thrown, session);
    } finally {
      session.release();
    }
  }

  private <T> T within(Supplier<T> work) {
    Task outer = session.task;
    session.task = this;
    running = true;
    limits.enter();
    try {
      T result = wired(work);
      requireWithinLimits();
      return result;
    } catch (PrologError | Halt later) {
      requireWithinLimits();
      throw later;
    } finally {
      limits.leave();
      running = false;
      session.task = outer;
    }
  }

  /**
   * A builtin may have swallowed the abort, which must not let the query end as if all were well.
   */
  private void requireWithinLimits() {
    Abort passed = limits.passed();
    if (passed != null) {
      throw passed;
    }
  }

  private <T> T wired(Supplier<T> work) {
    if (streamBinding == null && StreamBinding.isNeeded(settings, session.engine)) {
      streamBinding = new StreamBinding(session.engine, settings, limits);
    }
    return streamBinding == null
        ? StreamBinding.without(session.engine, work)
        : streamBinding.around(work);
  }

  Set<BaseStream<?, ?>> openStreams() {
    openStreams = openStreams != null ? openStreams : new HashSet<>();
    return openStreams;
  }

  void releaseSupplies() {
    if (openStreams == null) {
      return;
    }
    for (BaseStream<?, ?> stream : List.copyOf(openStreams)) {
      openStreams.remove(stream);
      try {
        stream.close();
      } catch (RuntimeException later) {
        // Only an abort or a halt leaves a stream open, and that is what the caller is told.
      }
    }
  }
}
