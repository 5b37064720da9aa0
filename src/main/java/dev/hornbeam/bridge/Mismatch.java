package dev.hornbeam.bridge;

import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/** A term that does not fit the Java type asked for, or a Java value that has no term. */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Term culprit;

  Mismatch(String expected, @Nullable Term culprit) {
    super(expected, null, false, false);
    this.culprit = culprit;
  }

  /** The part of the term that does not fit, or null if a Java value is at fault. */
  public @Nullable Term culprit() {
    return culprit;
  }

  /** The name of the type that was expected, or else what is wrong with the Java value. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** This mismatch as the error that a builtin raises. */
  public PrologError toError() {
    return culprit == null
        ? Errors.representation("java_value").because(reason())
        : Errors.expected(reason(), culprit);
  }
}
