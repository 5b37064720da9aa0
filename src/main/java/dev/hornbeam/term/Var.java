package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/** A variable: a cell that is empty until it is bound. */
public class Var extends Term {
  /**
   * The bits of {@link #born} that mark an attributed variable. A permanent one has only the sign.
   */
  static final long ATTRIBUTED = Long.MIN_VALUE >> 1;

  /**
   * When the variable was made, on its session's clock. A binding is trailed if this is less than
   * the stamp of the newest choice point, so a set sign bit sends every binding to the trail.
   */
  public final long born;

  /**
   * The binding. Only the engine, which trails it, and {@link
   * dev.hornbeam.term.walk.TrialUnification} write this.
   */
  public @Nullable Term value;

  /** A variable made at the given time. Use a {@link VarSource} to get a new time. */
  public Var(long born) {
    this.born = born;
  }

  /** A variable that outlives backtracking, as in a global value, and so is always trailed. */
  public static Var permanent(long serial) {
    return new Var(serial | Long.MIN_VALUE);
  }

  /**
   * This variable if it has attributes, or else null. Ask this way, and not by {@code instanceof},
   * which loads the subclass. Until that happens the JVM knows that there is none, and tests for a
   * variable with one comparison.
   */
  public final @Nullable AttributedVar attributed() {
    return (born & ATTRIBUTED) == ATTRIBUTED ? (AttributedVar) this : null;
  }

  /** The number that orders variables and names them in output. */
  public final long serial() {
    return born & ~ATTRIBUTED;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return (int) born;
  }

  @Override
  public final String toString() {
    return "_G" + serial();
  }
}
