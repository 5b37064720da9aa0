package dev.hornbeam.api;

/** A term does not fit the Java type asked for, or a Java value has no term. */
public final class ConversionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ConversionException(String message) {
    super(message);
  }
}
