package dev.hornbeam.api;

import java.util.List;

/**
 * A query passed a limit, or its thread was interrupted. The query is over, and its session is
 * still usable.
 */
public final class LimitExceededException extends HornbeamException {
  private static final long serialVersionUID = 1;

  private final Limit limit;
  private final String predicate;
  private final Call[] backtrace;

  LimitExceededException(String message, Limit limit, String predicate, List<Call> backtrace) {
    super(message, null);
    this.limit = limit;
    this.predicate = predicate;
    this.backtrace = backtrace.toArray(new Call[0]);
  }

  /** Which limit. */
  public Limit limit() {
    return limit;
  }

  /** The name and arity of the predicate that was running, such as {@code loop/0}. */
  public String predicate() {
    return predicate;
  }

  /** Up to 20 of the clauses that were waiting for it, innermost first. */
  public List<Call> backtrace() {
    return List.of(backtrace);
  }

  /** What can end a query. */
  public enum Limit {
    /** {@link Query#timeLimit}. */
    TIME,
    /** {@link Query#inferenceLimit}. */
    INFERENCES,
    /** {@link Query#memoryLimit}, the flag {@code stack_limit}, or the Java heap. */
    MEMORY,
    /** {@link Query#outputLimit}. */
    OUTPUT,
    /** {@link Thread#interrupt}. The thread stays marked as interrupted. */
    INTERRUPT
  }
}
