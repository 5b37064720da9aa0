package dev.hornbeam.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a builtin that continues as a goal. The method is like a {@link Deterministic} one, but
 * takes the depth of the Java stack as a last parameter and returns the engine's status.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Control {
  /** The template, as for {@link Deterministic#value()}. */
  String value();

  /** Whether errors pass through without naming this builtin as their context. */
  boolean transparent() default false;
}
