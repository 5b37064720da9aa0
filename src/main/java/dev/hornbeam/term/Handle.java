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

  /** The terms that this handle keeps alive, which count towards a query's memory limit. */
  public Iterable<Term> contents() {
    return List.of();
  }

  @Override
  public String toString() {
    return "<" + kind() + ">(" + serial() + ")";
  }
}
