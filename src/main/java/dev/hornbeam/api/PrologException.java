package dev.hornbeam.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Prolog exception that no {@code catch/3} took. If a {@link Builtin} threw it, that is the
 * cause.
 */
public final class PrologException extends HornbeamException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Value term;
  private final Call[] backtrace;

  /**
   * An exception for a {@link Builtin} to throw, with this ball. The ball is converted like a bound
   * value.
   */
  public PrologException(Object ball) {
    this(Value.of(ball));
  }

  private PrologException(Value ball) {
    this(ball.toString(), ball, List.of(), null);
  }

  PrologException(String message, Value term, List<Call> backtrace, @Nullable Throwable cause) {
    super(message, cause);
    this.term = term;
    this.backtrace = backtrace.toArray(new Call[0]);
  }

  /** The ball. A deserialised exception has only its message here, as an atom. */
  public Value term() {
    return term != null ? term : new Value.Atom(String.valueOf(getMessage()));
  }

  /** Up to 20 of the clauses that were running, innermost first. A last call leaves no trace. */
  public List<Call> backtrace() {
    return List.of(backtrace);
  }
}
