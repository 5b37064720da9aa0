package dev.hornbeam.load.diagnostic;

import dev.hornbeam.term.PrologError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message for the user.
 *
 * @param severity how bad it is
 * @param file the source that it is about, or null
 * @param line the line in that source, from 1
 * @param column the column in that line, from 1, or 0 if it is not known
 * @param text what is wrong
 * @param backtrace the clauses that were running, innermost first
 * @param excerpt the text of that line with its tabs expanded, or null
 * @param hints what may put it right
 */
public record Diagnostic(
    Severity severity,
    @Nullable String file,
    int line,
    int column,
    String text,
    List<PrologError.Caller> backtrace,
    @Nullable String excerpt,
    List<String> hints) {
  /** How bad a message is. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A message about no place in particular. */
  public static Diagnostic of(Severity severity, String text) {
    return new Diagnostic(severity, null, 0, 0, text, List.of(), null, List.of());
  }

  /** The same message, about this place. */
  public Diagnostic at(@Nullable String source, int lineNumber, int columnNumber) {
    return new Diagnostic(
        severity, source, lineNumber, columnNumber, text, backtrace, excerpt, hints);
  }

  /** The same message, with its line if the passage has that. */
  public Diagnostic showing(Passage passage) {
    return new Diagnostic(severity, file, line, column, text, backtrace, passage.line(line), hints);
  }

  /** The same message, with these hints. */
  public Diagnostic hinting(List<String> advice) {
    return new Diagnostic(severity, file, line, column, text, backtrace, excerpt, advice);
  }

  /** The same message, with this backtrace. */
  public Diagnostic calledFrom(List<PrologError.Caller> callers) {
    return new Diagnostic(severity, file, line, column, text, callers, excerpt, hints);
  }
}
