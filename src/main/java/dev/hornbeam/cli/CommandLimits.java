package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The limits that {@code --time-limit} and {@code --inference-limit} put on one piece of work. */
final class CommandLimits {
  private static final double NANOS_PER_SECOND = 1e9;
  private static final long SHOWING_NANOS = 5_000_000_000L;
  private static final long SHOWING_INFERENCES = 10_000_000;

  private final @Nullable Limits limits;

  CommandLimits(Session session, Options options) {
    this(session, options, 0, 0);
  }

  /**
   * The limits for showing an answer or an error, which needs limits because it may run the
   * program's hooks.
   */
  static CommandLimits forShowing(Session session, Options options) {
    return new CommandLimits(session, options, SHOWING_NANOS, SHOWING_INFERENCES);
  }

  private CommandLimits(Session session, Options options, long moreNanos, long moreInferences) {
    long nanos =
        options.timeLimit == 0 ? Limits.NONE : (long) (options.timeLimit * NANOS_PER_SECOND);
    boolean unlimited = nanos == Limits.NONE && options.inferenceLimit == Limits.NONE;
    limits =
        unlimited
            ? null
            : new Limits(
                session.meter(),
                nanos + moreNanos,
                options.inferenceLimit + moreInferences,
                Limits.NONE);
  }

  /** Starts a stretch of the work. */
  void enter() {
    if (limits != null) {
      limits.enter();
    }
  }

  /** Ends that stretch. */
  void leave() {
    if (limits != null) {
      limits.leave();
    }
  }

  /** Finds the next answer of a query. */
  boolean next(Query query) {
    enter();
    try {
      return query.next();
    } finally {
      leave();
    }
  }

  /** Closes a query, which runs its cleanup handlers. */
  void close(Query query) {
    enter();
    try {
      query.close();
    } finally {
      leave();
    }
  }

  /** Reports an abort if a limit caused it, and tells whether one did. */
  static boolean reports(Session session, Abort abort) {
    if (abort.reason() == Abort.Reason.INTERRUPT) {
      return false;
    }
    Streams streams = session.state(Streams.class);
    streams.select(streams.standardSelection());
    // The report bypasses the program's message hooks, because they would now run with no limit.
    String text = String.valueOf(abort.getMessage());
    Messages.deliver(
        session,
        Diagnostic.of(
            Diagnostic.Severity.ERROR, Character.toUpperCase(text.charAt(0)) + text.substring(1)));
    return true;
  }
}
