package dev.hornbeam.load;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.diagnostic.EditDistance;
import dev.hornbeam.load.diagnostic.NameIndex;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that a person may have meant by one that is unknown. */
public final class NearNames {
  private static final int MAX_SUGGESTIONS = 4;

  /** The names in all of the program's modules, some of which may be undefined by now. */
  private final NameIndex programs;

  private @Nullable NameIndex provided;

  private NearNames(Session session) {
    Set<Functor> functors = new LinkedHashSet<>();
    Database database = session.database();
    for (Atom name : database.moduleNames()) {
      addNames(database, name, functors);
    }
    programs = new NameIndex(functors);
  }

  /** The indexes are made for the first unknown name, so a correct program never pays for them. */
  private static NearNames in(Session session) {
    Sources sources = session.state(Sources.class);
    NearNames names = sources.nearNames;
    if (names == null) {
      names = new NearNames(session);
      sources.nearNames = names;
    }
    return names;
  }

  /** Notes a name that the program has just defined or imported. */
  void add(Functor functor) {
    programs.add(functor);
  }

  /** The predicates that the program has defined in a module, or brought into it. */
  public static Set<Functor> defined(Session session, Atom name) {
    Database database = session.database();
    Set<Functor> functors = new LinkedHashSet<>();
    for (Atom scope = name; scope != null; scope = database.baseOf(scope)) {
      addNames(database, scope, functors);
    }
    return functors;
  }

  private static void addNames(Database database, Atom name, Set<Functor> functors) {
    Module module = database.findModule(name);
    if (module != null && !module.isBundled()) {
      for (Predicate predicate : database.predicates(name)) {
        functors.add(predicate.functor());
      }
      functors.addAll(module.imports().keySet());
    }
  }

  /** Whether {@link #defined} has this predicate. */
  static boolean isDefined(Session session, Atom name, Functor functor) {
    Database database = session.database();
    for (Atom scope = name; scope != null; scope = database.baseOf(scope)) {
      Module module = database.findModule(scope);
      Predicate predicate = database.local(scope, functor);
      if (module != null
          && !module.isBundled()
          && ((predicate != null && predicate.isDefined())
              || module.imports().containsKey(functor))) {
        return true;
      }
    }
    return false;
  }

  /** The builtins, and the library predicates that load on their first call. */
  public static Set<Functor> provided(Session session) {
    Set<Functor> functors = new LinkedHashSet<>(session.program().builtins().all());
    functors.addAll(BundledLibrary.autoloaded());
    functors.removeIf(functor -> functor.name.text().startsWith("$"));
    return functors;
  }

  /** Other arities of a predicate, and similar names, among those of the program. */
  public static List<Functor> own(Session session, Atom module, Functor unknown) {
    List<Functor> candidates = in(session).programs.near(unknown.name.text());
    candidates.removeIf(candidate -> !isDefined(session, module, candidate));
    return nearest(candidates, unknown);
  }

  /** The same, among the builtins and the libraries that load on their first call. */
  static List<Functor> ours(Session session, Functor unknown) {
    NearNames names = in(session);
    NameIndex index = names.provided != null ? names.provided : new NameIndex(provided(session));
    names.provided = index;
    return nearest(index.near(unknown.name.text()), unknown);
  }

  /** The candidates that are nearest to a predicate, the likeliest first. */
  private static List<Functor> nearest(List<Functor> candidates, Functor unknown) {
    List<Functor> near = new ArrayList<>();
    int least = EditDistance.FAR - 1;
    for (Functor candidate : candidates) {
      int distance = EditDistance.between(unknown.name.text(), candidate.name.text());
      if (distance <= least && candidate != unknown) {
        if (distance < least) {
          near.clear();
        }
        near.add(candidate);
        least = distance;
      }
    }
    near.sort(Comparator.comparingInt(functor -> Math.abs(functor.arity - unknown.arity)));
    return near.subList(0, Math.min(near.size(), MAX_SUGGESTIONS));
  }

  /** Whether one name is a likely misspelling of another. */
  static boolean areNear(String typed, String name) {
    return EditDistance.between(typed, name) != EditDistance.FAR;
  }
}
