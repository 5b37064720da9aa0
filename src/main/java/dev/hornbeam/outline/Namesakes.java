package dev.hornbeam.outline;

import dev.hornbeam.outline.Symbol.Origin;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Sorts the predicates of one name and arity in a project into those that are the same. Each load
 * has symbols of its own, and two are joined if one place in a text means both. So a module's
 * predicate is the same for all who import it, while separate programs keep theirs apart. A call
 * that no load could resolve goes to the nearest file that defines the name.
 */
final class Namesakes {
  private final List<Occurrence> own = new ArrayList<>();
  private final List<Occurrence> provided = new ArrayList<>();
  private final Map<Region, Symbol> atPlace = new HashMap<>();

  /** A forest of the symbols that have been joined. */
  private final Map<Symbol, Symbol> parents = new HashMap<>();

  Namesakes(Collection<Outline> outlines, Functor functor) {
    for (Outline outline : outlines) {
      for (FileOutline file : outline.files.values()) {
        for (Occurrence occurrence : file.occurrences) {
          if (occurrence.symbol().functor == functor) {
            (occurrence.symbol().isProvided() ? provided : own).add(occurrence);
          }
        }
      }
    }
    Map<Atom, Symbol> multifile = new HashMap<>();
    for (Occurrence occurrence : own) {
      Symbol symbol = occurrence.symbol();
      join(symbol, atPlace.computeIfAbsent(occurrence.region(), first -> symbol));
      if (symbol.origin == Origin.MULTIFILE) {
        join(symbol, multifile.computeIfAbsent(symbol.module, first -> symbol));
      }
    }
    joinUnresolved();
  }

  private void joinUnresolved() {
    Map<Symbol, Occurrence> firsts = new LinkedHashMap<>();
    Set<Symbol> defined = new HashSet<>();
    List<Occurrence> definitions = new ArrayList<>();
    for (Occurrence occurrence : own) {
      Symbol group = groupOf(occurrence.symbol());
      firsts.putIfAbsent(group, occurrence);
      if (occurrence.role().compareTo(Occurrence.Role.ASSERTION) <= 0 && defined.add(group)) {
        definitions.add(occurrence);
      }
    }
    firsts.keySet().removeAll(defined);
    for (Occurrence call : firsts.values()) {
      definitions.stream()
          .filter(
              each ->
                  each.symbol().module == Atom.USER || each.symbol().module == call.symbol().module)
          .max(Comparator.comparingInt(definition -> sharedFolders(call, definition)))
          .ifPresent(nearest -> join(call.symbol(), nearest.symbol()));
    }
  }

  private static int sharedFolders(Occurrence one, Occurrence other) {
    String[] path = one.region().document().path().split("[/\\\\]", -1);
    int differing = Arrays.mismatch(path, other.region().document().path().split("[/\\\\]", -1));
    return differing < 0 ? path.length : differing;
  }

  private Symbol groupOf(Symbol symbol) {
    Symbol group = symbol;
    for (Symbol parent = parents.get(group); parent != null; parent = parents.get(group)) {
      group = parent;
    }
    return group;
  }

  private void join(Symbol one, Symbol other) {
    if (groupOf(one) != groupOf(other)) {
      parents.put(groupOf(one), groupOf(other));
    }
  }

  /**
   * A part of a program, loaded alone, may seem to call a library where the whole program has a
   * predicate of its own. Then the program's is meant.
   */
  List<Occurrence> sameAs(Occurrence sought) {
    Symbol symbol = atPlace.getOrDefault(sought.region(), sought.symbol());
    Map<Region, Occurrence> found = new TreeMap<>(Region.ORDER);
    for (Occurrence next : symbol.isProvided() ? provided : own) {
      if (symbol.isProvided()
          ? next.symbol().module == symbol.module && !atPlace.containsKey(next.region())
          : groupOf(next.symbol()) == groupOf(symbol)) {
        found.putIfAbsent(next.region(), next);
      }
    }
    return List.copyOf(found.values());
  }
}
