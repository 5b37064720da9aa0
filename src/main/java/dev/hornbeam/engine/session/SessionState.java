package dev.hornbeam.engine.session;

import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * What a class given to {@link Session#state} may implement, to take part in its session's life.
 */
public interface SessionState {
  /** Called once, before any use. */
  default void attachTo(Session session) {}

  /** Gives up what this holds outside the heap, when the session ends. */
  default void close() {}

  /** Counts the memory that this holds, for the memory limit. */
  default void addTo(Footprint footprint) {}

  /**
   * What the sessions of a program inherit from the session that loaded it, or null for nothing.
   * Threads will share the term, so nothing may bind or change it.
   */
  default @Nullable Term snapshot() {
    return null;
  }

  /** Takes on the {@link #snapshot} of the program, if it has one, before any use. */
  default void inherit(Term snapshot) {}
}
