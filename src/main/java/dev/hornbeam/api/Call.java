package dev.hornbeam.api;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One line of a Prolog backtrace.
 *
 * @param predicate the name and arity, after the module unless that is {@code user}
 * @param file the source of the clause, or null if it was asserted
 * @param line the line on which the clause starts
 */
@SuppressWarnings("exports") // Callers do not need the module of @Nullable.
public record Call(String predicate, @Nullable String file, int line) implements Serializable {
  @Override
  public String toString() {
    return file == null ? predicate : predicate + " at " + file + ":" + line;
  }
}
