package dev.hornbeam.builtin;

import dev.hornbeam.engine.limit.Access;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares what builtins can touch outside their session: {@code @Needs({})} for nothing. Every
 * class of builtins has it, and a method that differs from its class has its own. A sandboxed
 * session that has none of the listed kinds of access is refused before the method runs.
 *
 * <p>The standard streams, streams that are open already and the clock are not outside.
 */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Needs {
  /** The kinds of access that may be needed. */
  Access[] value();

  /**
   * Whether only some arguments need the access, as with {@code use_module/1}. The method then
   * always runs, and must go through {@code Disk} or {@code Environment}, which do the refusing.
   */
  boolean sometimes() default false;
}
