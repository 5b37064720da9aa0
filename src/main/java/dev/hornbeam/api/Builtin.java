package dev.hornbeam.api;

import java.io.Serializable;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a method a predicate of the module {@code user}. Its parameters are the predicate's first
 * arguments, but for any of type {@link Session}, which gets the calling session, and any with
 * {@link Context}. Its result decides the rest:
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
 *
 * <pre>{@code
 * class Shop {
 *   @Builtin("price")    // price(+Item, -Price)
 *   Optional<BigDecimal> price(@Builtin.Context Customer customer, String item) { ... }
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The name of the predicate. */
  String value();

  /** Marks a parameter that gets the {@linkplain Program#newSession(Object) session's context}. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.PARAMETER)
  @interface Context {}

  /** The arguments of one call of a {@link Condition} or a {@link Relation}, counted from 0. */
  interface Arguments {
    /** Whether an argument is anything but an unbound variable. */
    boolean isBound(int index);

    /** An argument as a Java type. If it does not fit, the call raises a Prolog error. */
    <T> T get(int index, Class<T> type);

    /** The calling session. */
    Session session();
  }

  /** A predicate that only tests its arguments. See {@link Program.Builder#condition}. */
  @FunctionalInterface
  interface Condition extends Serializable {
    /**
     * Whether the call succeeds.
     *
     * @throws Exception anything, which becomes a Prolog error
     */
    boolean holds(Arguments arguments) throws Exception;
  }

  /** A predicate that is a table of rows. See {@link Program.Builder#relation}. */
  @FunctionalInterface
  interface Relation extends Serializable {
    /**
     * The rows that may match a call, each with a value for every argument. Those that do not match
     * are passed over. The stream is read lazily, and always closed.
     *
     * @throws Exception anything, which becomes a Prolog error
     */
    Stream<? extends List<?>> rows(Arguments arguments) throws Exception;
  }
}
