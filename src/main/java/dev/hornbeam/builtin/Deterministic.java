package dev.hornbeam.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a builtin with at most one answer. The method is public and static, takes the machine
 * and a dereferenced term for each argument, and returns whether the call succeeded. Its doc
 * comment is the predicate's entry in the reference.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Deterministic {
  /**
   * The template, such as {@code atom_length(+Atom, ?Length)} or {@code nl}. The name is the text
   * before the last opening parenthesis, unquoted; one that starts with {@code $} is left out of
   * the reference. An argument marked {@code :} arrives as {@code Module:Term}.
   */
  String value();
}
