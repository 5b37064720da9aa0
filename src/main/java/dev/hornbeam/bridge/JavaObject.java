package dev.hornbeam.bridge;

import dev.hornbeam.term.Handle;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A Java object as an atomic term. Two are the same term if they hold the very same object. */
public final class JavaObject extends Handle implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  private final Object object;

  public JavaObject(Object object) {
    this.object = object;
  }

  public Object object() {
    return object;
  }

  @Override
  public String kind() {
    return "java";
  }

  @Override
  public long serial() {
    return System.identityHashCode(object);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaObject handle && handle.object == object;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(object);
  }
}
