package dev.hornbeam.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a predicate of the module {@code user}. Its parameters are the predicate's first
 * arguments, but for any of type {@link Session}, which gets the calling session. Its result
 * decides the rest:
 *
 * <ul>
 *   <li>{@code boolean} or {@code void}: a test, with no more arguments.
 *   <li>{@code Optional}: one more argument, and at most one answer.
 *   <li>{@code Stream}, also of a primitive type: one more argument, and an answer for each
 *       element. The stream is read lazily, and always closed.
 *   <li>Anything else: one more argument, and one answer, or none for null.
 * </ul>
 *
 * <p>All sessions of a program call the same object, from their own threads.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The name of the predicate. */
  String value();
}
