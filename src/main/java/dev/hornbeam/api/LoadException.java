package dev.hornbeam.api;

import java.util.List;
import java.util.stream.Collectors;

/** A program has errors. The message lists them all, one to a line. */
public final class LoadException extends HornbeamException {
  private static final long serialVersionUID = 1;

  private final Problem[] errors;

  LoadException(List<Problem> errors) {
    super(errors.stream().map(Problem::toString).collect(Collectors.joining("\n")), null);
    this.errors = errors.toArray(new Problem[0]);
  }

  /** The errors, in the order in which they were found. */
  public List<Problem> errors() {
    return List.of(errors);
  }
}
