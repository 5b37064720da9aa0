package dev.hornbeam.bridge;

import dev.hornbeam.term.Handle;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Clock;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A Java object as an atomic term. Two are the same term if they hold the very same object, or
 * equal instances of one of the JDK's immutable value types. Those also compare by value.
 */
public final class JavaObject extends Handle implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Set<Class<?>> VALUE_TYPES =
      Set.of(
          UUID.class,
          BigDecimal.class,
          BigInteger.class,
          URI.class,
          Locale.class,
          Currency.class,
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  @SuppressWarnings("serial")
  private final Object object;

  private final boolean provisional;

  public JavaObject(Object object) {
    this(object, false);
  }

  /** A handle that is {@linkplain #isProvisional provisional}, or not. */
  public JavaObject(Object object, boolean provisional) {
    this.object = object;
    this.provisional = provisional;
  }

  public Object object() {
    return object;
  }

  /** Whether nobody asked for a handle, so that a program with more conversions may convert it. */
  public boolean isProvisional() {
    return provisional;
  }

  @Override
  public String kind() {
    return "java";
  }

  @Override
  public long serial() {
    return Integer.toUnsignedLong(hashCode());
  }

  @Override
  public int order(Handle handle) {
    if (!(handle instanceof JavaObject other)) {
      return super.order(handle);
    }
    if (!isValue() || !other.isValue()) {
      return isValue() == other.isValue() ? super.order(other) : isValue() ? -1 : 1;
    }
    int byClass = object.getClass().getName().compareTo(other.object.getClass().getName());
    return byClass != 0 ? byClass : compare(object, other.object);
  }

  @SuppressWarnings("unchecked") // The two have the same class.
  private static int compare(Object one, Object other) {
    return one instanceof Comparable<?>
        ? ((Comparable<Object>) one).compareTo(other)
        : one.toString().compareTo(other.toString());
  }

  private boolean isValue() {
    Class<?> type = object.getClass();
    return VALUE_TYPES.contains(type)
        || (type.getPackageName().equals("java.time")
            && !(object instanceof Throwable || object instanceof Clock));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaObject handle
        && (handle.object == object || (isValue() && handle.isValue() && order(handle) == 0));
  }

  @Override
  public int hashCode() {
    // Decimals that differ only in their scale are equal here.
    if (object instanceof BigDecimal decimal && isValue()) {
      return Double.hashCode(decimal.doubleValue());
    }
    return isValue() ? object.hashCode() : System.identityHashCode(object);
  }
}
