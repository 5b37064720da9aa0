package dev.hornbeam.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a builtin that may have several answers. The method is like a {@link Deterministic} one,
 * but returns {@code Solutions}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Backtracking {
  /** The template, as for {@link Deterministic#value()}. */
  String value();
}
