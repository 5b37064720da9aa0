package dev.hornbeam.builtin.database;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The predicates that every module sees without loading a library: those written in Java, and those
 * of {@code lib-prolog/system}. A session lists them only when a program searches among them.
 */
public final class SystemPredicates {
  /** These are builtins in SWI-Prolog, and live in a library here. */
  private static final Set<Functor> IN_LIBRARIES =
      Set.of(Functor.of("freeze", 2), Functor.of("findnsols", 4), Functor.of("findnsols", 5));

  private List<Functor> all = List.of();

  /** Public so that {@code Session.state} can make the instance. */
  public SystemPredicates() {}

  /** All of them. Listing them also makes their functors, which {@link #named} relies on. */
  static List<Functor> all(Session session) {
    SystemPredicates known = session.state(SystemPredicates.class);
    if (known.all.isEmpty()) {
      Set<Functor> functors = new LinkedHashSet<>(session.program().builtins().all());
      for (Functor functor : BundledLibrary.autoloaded()) {
        if (isInProlog(session, functor)) {
          functors.add(functor);
        }
      }
      known.all = List.copyOf(functors);
    }
    return known.all;
  }

  /** Every functor of this name that a predicate may have, whether the system's or a program's. */
  static List<Functor> named(Session session, Atom name) {
    all(session);
    return name.functors();
  }

  /** What a call from a module means, unless that is still to be autoloaded from a library. */
  static @Nullable Predicate visible(Session session, Atom module, Functor functor) {
    Predicate predicate = session.database().resolve(module, functor, false);
    return predicate == null && isInProlog(session, functor)
        ? session.database().resolve(module, functor, true)
        : predicate;
  }

  static boolean includes(Session session, Predicate predicate) {
    return predicate.isBuiltin()
        || (session.database().isBundled(predicate.module())
            && (BundledLibrary.isSystem(predicate.module())
                || IN_LIBRARIES.contains(predicate.functor())));
  }

  private static boolean isInProlog(Session session, Functor functor) {
    Atom exporter = session.program().library().exporterOf(functor);
    return exporter != null
        && (BundledLibrary.isSystem(exporter) || IN_LIBRARIES.contains(functor));
  }
}
