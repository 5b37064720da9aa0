package dev.hornbeam.engine.limit;

import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ends a query from outside its program. No {@code catch/3} sees it. Cleanup handlers run, for as
 * long as the query's {@link Limits} let them, and the session stays usable.
 */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Reason reason;
  private transient @Nullable Functor running;
  private transient List<PrologError.Caller> backtrace = List.of();

  public Abort(Reason reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }

  /** Records the predicate that was running, unless one is recorded already, and returns this. */
  public Abort in(@Nullable Functor predicate) {
    if (running == null) {
      running = predicate;
    }
    return this;
  }

  /** The predicate that was running, or null if it was only the query's own goal. */
  public @Nullable Functor running() {
    return running != null || backtrace.isEmpty() ? running : backtrace.get(0).predicate();
  }

  /** The clauses that were running, innermost first. */
  public List<PrologError.Caller> backtrace() {
    return backtrace;
  }

  public Abort calledFrom(List<PrologError.Caller> callers) {
    if (backtrace.isEmpty()) {
      backtrace = callers;
    }
    return this;
  }

  @Override
  public String getMessage() {
    Functor predicate = running();
    return reason.text + (predicate == null ? "" : " in " + predicate);
  }

  /** Why a query ends. */
  public enum Reason {
    TIME("time limit exceeded"),
    INFERENCES("inference limit exceeded"),
    MEMORY("memory limit exceeded"),
    OUTPUT("output limit exceeded"),
    INTERRUPT("interrupted");

    private final String text;

    Reason(String text) {
      this.text = text;
    }
  }
}
