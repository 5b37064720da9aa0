package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import org.jspecify.annotations.Nullable;

/** Finds the predicate that a name means in a module, and remembers the latest answers. */
final class NameResolver {
  /** A longer chain of imports is a cycle. */
  private static final int MAX_IMPORT_CHAIN = 1000;

  private static final int RECENT = 32;

  /**
   * A cache, indexed by hash, of the session's own dynamic predicates that were {@linkplain
   * Database#edit edited} lately.
   */
  private @Nullable Predicate @Nullable [] recent;

  /** What names were {@linkplain #resolve resolved} to lately, by hash, for loops over clause/2. */
  private @Nullable Resolution @Nullable [] resolutions;

  /** Whether an import under another name has been used, so that a link may depend on any name. */
  private boolean followedRenaming;

  private final Session session;
  private final Database database;

  NameResolver(Session session, Database database) {
    this.session = session;
    this.database = database;
  }

  /** Notes a dynamic predicate of the session's own, which is likely to be changed again soon. */
  void noteEdited(Predicate predicate) {
    recent = recent != null ? recent : new Predicate[RECENT];
    recent[predicate.functor().hashCode() & (RECENT - 1)] = predicate;
  }

  /** Forgets all answers, because a name may now refer to another predicate. */
  void forget() {
    recent = null;
    resolutions = null;
  }

  boolean hasFollowedRenaming() {
    return followedRenaming;
  }

  @Nullable Predicate definedOrImported(Atom module, Functor functor) {
    Predicate known = recent(module, functor);
    if (known != null) {
      return known;
    }
    session.lock();
    try {
      return followImports(module, functor);
    } finally {
      session.unlock();
    }
  }

  private @Nullable Predicate followImports(Atom module, Functor functor) {
    PredicateName place = new PredicateName(module, functor);
    for (int i = 0; i < MAX_IMPORT_CHAIN && place != null; i++) {
      Module layer = database.loadedModule(place.module());
      Predicate predicate = database.local(place.module(), place.functor());
      if (predicate != null && predicate.isDefined()) {
        return predicate;
      }
      PredicateName source = layer == null ? null : layer.imports.get(place.functor());
      if (source == null && i > 0) {
        // A module may export a builtin, or something that it would autoload.
        return fromSystem(place.functor(), true);
      }
      if (source != null && layer != null && layer.isBundled()) {
        // A library loads what it imports on first use, even if the program has a module so named.
        session.program().loadLibrary(source.module());
      }
      followedRenaming |= source != null && source.functor() != functor;
      place = source;
    }
    return null;
  }

  @Nullable Predicate resolve(Atom module, Functor functor, boolean autoload) {
    int place = functor.hashCode() & (RECENT - 1);
    // Another thread may drop the caches at any time, so each is read once.
    @Nullable Resolution[] cache = resolutions;
    Resolution known = cache == null ? null : cache[place];
    if (known != null
        && known.functor == functor
        && known.module == module
        && known.autoload == autoload) {
      return known.predicate;
    }
    session.lock();
    try {
      Predicate predicate = search(module, functor, autoload);
      if (predicate != null) {
        resolutions = resolutions != null ? resolutions : new Resolution[RECENT];
        resolutions[place] = new Resolution(module, functor, autoload, predicate);
      }
      return predicate;
    } finally {
      session.unlock();
    }
  }

  private @Nullable Predicate search(Atom module, Functor functor, boolean autoload) {
    Predicate predicate = definedOrImported(module, functor);
    if (predicate == null) {
      predicate = inherited(module, functor);
    }
    return predicate != null ? predicate : fromSystem(functor, autoload);
  }

  private @Nullable Predicate inherited(Atom module, Functor functor) {
    for (Atom above : database.lineage(module)) {
      Predicate predicate =
          above == module || above == Atom.SYSTEM ? null : definedOrImported(above, functor);
      if (predicate != null) {
        return predicate;
      }
    }
    return null;
  }

  private @Nullable Predicate fromSystem(Functor functor, boolean autoload) {
    Program program = session.program();
    Predicate predicate = program.builtins().find(functor);
    if (predicate == null) {
      predicate = database.local(Atom.SYSTEM, functor);
    }
    if (predicate == null || !predicate.isDefined()) {
      Atom exporter = autoload ? program.library().exporterOf(functor) : null;
      if (exporter == null) {
        return null;
      }
      program.loadLibrary(exporter);
      predicate =
          database.isBundled(exporter)
              ? database.local(exporter, functor)
              : program.predicate(exporter, functor);
    }
    return predicate != null && predicate.isDefined() ? predicate : null;
  }

  @Nullable Predicate recent(Atom module, Functor functor) {
    @Nullable Predicate[] cache = recent;
    Predicate known = cache == null ? null : cache[functor.hashCode() & (RECENT - 1)];
    return known != null && known.functor() == functor && known.module() == module ? known : null;
  }

  private record Resolution(Atom module, Functor functor, boolean autoload, Predicate predicate) {}
}
