package dev.hornbeam.engine.session;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import org.jspecify.annotations.Nullable;

/** The bundled modules. A {@link Program} loads each at most once, when it is needed. */
public interface Library {
  /** The module that is autoloaded for a predicate, or null. */
  @Nullable Atom exporterOf(Functor functor);

  /** Whether there is a bundled module of this name. */
  boolean hasModule(Atom name);

  /** Loads a bundled module into a new session, from which the program then takes it. */
  void load(Session session, Atom module);
}
