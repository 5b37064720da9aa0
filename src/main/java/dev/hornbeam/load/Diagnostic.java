package dev.hornbeam.load;

import dev.hornbeam.term.PrologError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message for the user.
 *
 * @param severity how bad it is
 * @param file the source that it is about, or null
 * @param line the line in that source, from 1
 * @param column the column in that line, from 1, or 0 if it is about a whole clause
 * @param text what is wrong
 * @param backtrace the clauses that were running, innermost first
 */
public record Diagnostic(
    Severity severity,
    @Nullable String file,
    int line,
    int column,
    String text,
    List<PrologError.Caller> backtrace) {
  /** How bad a message is. */
  public enum Severity {
    ERROR,
    WARNING
  }
}
