package dev.hornbeam.api;

import org.jspecify.annotations.Nullable;

/** Whatever a Prolog program can end in, other than its answers. */
public abstract sealed class HornbeamException extends RuntimeException
    permits PrologException, LimitExceededException, HaltException, LoadException {
  private static final long serialVersionUID = 1;

  HornbeamException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
