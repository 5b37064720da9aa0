package dev.hornbeam.api;

import java.time.Duration;
import java.util.Optional;

/**
 * How one run of a query went, for a program's {@linkplain Program.Builder#listener listener}.
 *
 * <pre>{@code
 * builder.listener(report -> timer(report.goal(), report.outcome()).record(report.time()));
 * }</pre>
 *
 * @param goal the text of the query, which holds none of the bound values
 * @param outcome how it ended
 * @param answers how many answers were taken
 * @param time the time that it ran, without that between the answers of a stream
 * @param inferences the calls and retries that it made
 * @param failure what it threw, if anything
 * @param context the {@linkplain Program#newSession(Object) context} of its session, if any
 */
public record QueryReport(
    String goal,
    Outcome outcome,
    long answers,
    Duration time,
    long inferences,
    Optional<RuntimeException> failure,
    Optional<Object> context) {

  /** How a query ended. */
  public enum Outcome {
    /** It had an answer. */
    SUCCEEDED,
    /** It had none. */
    FAILED,
    /** It passed a limit, or was interrupted. */
    LIMIT,
    /** It threw any other exception. */
    ERROR
  }
}
