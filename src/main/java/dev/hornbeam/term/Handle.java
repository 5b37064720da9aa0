package dev.hornbeam.term;

import java.util.List;

/**
 * An atomic term that stands for a Java object, such as a stream or a clause. It is written as
 * {@code <kind>(serial)}, and cannot be read back.
 */
public abstract class Handle extends Term {
  protected Handle() {}

  /** What this is a handle to, such as {@code stream}. */
  public abstract String kind();

  /** Tells this handle from the others of its kind, and orders them. */
  public long serial() {
    return System.identityHashCode(this);
  }

  /** Orders this handle and another of its kind. Only equal handles give 0. */
  public int order(Handle other) {
    int order = Long.compare(serial(), other.serial());
    // A serial may be a hash, which two different handles can have in common.
    return order != 0 || equals(other)
        ? order
        : System.identityHashCode(this) < System.identityHashCode(other) ? -1 : 1;
  }

  /** The terms that this handle keeps alive, which count towards a query's memory limit. */
  public Iterable<Term> contents() {
    return List.of();
  }

  /** The memory that this handle holds beside its {@link #contents}. */
  public long bytes() {
    return 0;
  }

  @Override
  public String toString() {
    return "<" + kind() + ">(" + serial() + ")";
  }
}
