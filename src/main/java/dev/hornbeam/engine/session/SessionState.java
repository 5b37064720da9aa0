package dev.hornbeam.engine.session;

import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * Callbacks for a class whose instances {@link Session#state} makes. Implementing them is optional.
 * They let the instance know its session, release resources, count its memory, and pass data on to
 * later sessions.
 */
public interface SessionState {
  /** Called once, before any use. */
  default void attachTo(Session session) {}

  /** Releases what this holds outside the heap, when the session ends. */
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

  /**
   * Initialises this from the program's {@link #snapshot}. It is called before any use, and only if
   * there is a snapshot.
   */
  default void inherit(Term snapshot) {}

  /**
   * Initialises the state of a new thread from that of the thread which starts it, and on which
   * this is called. By default it gets a copy. See also {@link SharedState}.
   */
  default void startFrom(SessionState creator) {
    Term snapshot = creator.snapshot();
    if (snapshot != null) {
      inherit(snapshot);
    }
  }
}
