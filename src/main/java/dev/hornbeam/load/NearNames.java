package dev.hornbeam.load;

import dev.hornbeam.engine.Database;
import dev.hornbeam.engine.Module;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.engine.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the names that a person may have meant by one that is unknown. */
public final class NearNames {
  private static final int MAX_SUGGESTIONS = 4;
  private static final int MAX_LENGTH = 100;
  private static final int FAR = Integer.MAX_VALUE;

  private NearNames() {}

  /** The predicates that the program has defined in a module, or brought into it. */
  public static Set<Functor> defined(Session session, Atom name) {
    Database database = session.database();
    Set<Functor> functors = new LinkedHashSet<>();
    for (Atom scope = name; scope != null; scope = database.baseOf(scope)) {
      Module module = database.findModule(scope);
      if (module != null && !module.isBundled()) {
        for (Predicate predicate : database.predicates(scope)) {
          if (predicate.isDefined()) {
            functors.add(predicate.functor());
          }
        }
        functors.addAll(module.imports().keySet());
      }
    }
    return functors;
  }

  /** The builtins, and the library predicates that load on their first call. */
  public static Set<Functor> provided(Session session) {
    Set<Functor> functors = new LinkedHashSet<>(session.program().builtins().all());
    functors.addAll(BundledLibrary.autoloaded());
    functors.removeIf(functor -> functor.name.text().startsWith("$"));
    return functors;
  }

  /** Other arities of a predicate, and similar names: the program's own, if it has any. */
  public static List<Functor> of(Session session, Atom module, Functor unknown) {
    List<Functor> own = among(defined(session, module), unknown);
    return own.isEmpty() ? among(provided(session), unknown) : own;
  }

  /** The candidates that are nearest to a predicate, the likeliest first. */
  public static List<Functor> among(Collection<Functor> candidates, Functor unknown) {
    List<Functor> near = new ArrayList<>();
    int least = FAR - 1;
    for (Functor candidate : candidates) {
      int distance = distance(unknown.name.text(), candidate.name.text());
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

  /** Whether one name is a likely slip for another. */
  static boolean areNear(String typed, String name) {
    return distance(typed, name) != FAR;
  }

  /** The number of slips between two names, whatever their case and underscores, or FAR. */
  private static int distance(String typed, String name) {
    if (typed.length() > MAX_LENGTH || name.length() > MAX_LENGTH) {
      return FAR;
    }
    String from = typed.toLowerCase(Locale.ROOT).replace("_", "");
    String to = name.toLowerCase(Locale.ROOT).replace("_", "");
    int allowed = Math.min(from.length() / 3, 2);
    if (Math.abs(from.length() - to.length()) > allowed) {
      return FAR;
    }
    int edits = edits(from, to);
    return edits > allowed ? FAR : edits;
  }

  /** Counts insertions, deletions, replacements, and swaps of neighbours. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
