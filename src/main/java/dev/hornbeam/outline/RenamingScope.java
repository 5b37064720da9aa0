package dev.hornbeam.outline;

import dev.hornbeam.outline.Symbol.Origin;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of a project in which the name of a predicate that is being renamed has a meaning. */
final class RenamingScope {
  private static final Set<String> HOOKS =
      Set.of(
          "term_expansion/2",
          "term_expansion/4",
          "goal_expansion/2",
          "goal_expansion/4",
          "portray/1",
          "message_hook/3",
          "exception/3",
          "file_search_path/2",
          "library_directory/1",
          "prolog_file_type/2",
          "prolog_load_file/2",
          "attr_unify_hook/2",
          "attr_portray_hook/2",
          "attribute_goals/3",
          "project_attributes/2");

  /** The symbols for the predicate, in each outline that has it. */
  private final Map<Outline, Set<Symbol>> renamed = new LinkedHashMap<>();

  private final Set<Document> changed = new HashSet<>();

  /** The scope of the predicate whose name stands at these places. */
  RenamingScope(Collection<Outline> outlines, Set<Region> places) {
    places.forEach(place -> changed.add(place.document()));
    for (Outline outline : outlines) {
      for (Occurrence occurrence : occurrencesIn(outline)) {
        if (places.contains(occurrence.region())) {
          renamed.computeIfAbsent(outline, first -> new HashSet<>()).add(occurrence.symbol());
        }
      }
    }
  }

  private static List<Occurrence> occurrencesIn(Outline outline) {
    return outline.files.values().stream().flatMap(file -> file.occurrences.stream()).toList();
  }

  /**
   * The files that change, and those that could call the predicate. A file may read with fewer
   * syntax errors where its program loads it than it does alone, so the best reading is taken.
   */
  Collection<FileOutline> files() {
    Map<Document, FileOutline> best = new LinkedHashMap<>();
    renamed.forEach(
        (outline, symbols) -> {
          boolean isPublic = symbols.stream().anyMatch(outline::isPublic);
          for (FileOutline file : outline.files.values()) {
            if (isPublic || changed.contains(file.document)) {
              best.merge(file.document, file, RenamingScope::betterRead);
            }
          }
        });
    return best.values();
  }

  private static FileOutline betterRead(FileOutline one, FileOutline other) {
    return other.unreadablePassages() < one.unreadablePassages() ? other : one;
  }

  /** Refuses a name that Hornbeam calls of its own accord, since no edit can change that call. */
  void requireNoHook(Functor functor) {
    renamed.forEach(
        (outline, symbols) -> {
          if (HOOKS.contains(functor.name.text() + "/" + functor.arity)
              || symbols.stream().anyMatch(symbol -> symbol.module == Atom.of("prolog"))
              || (functor == Functor.of("main", 1) && usesLibraryMain(outline))) {
            throw new Refusal("Hornbeam calls " + functor + " by its name");
          }
        });
  }

  private static boolean usesLibraryMain(Outline outline) {
    return occurrencesIn(outline).stream()
        .map(Occurrence::symbol)
        .anyMatch(symbol -> symbol.isProvided() && symbol.functor == Functor.of("main", 0));
  }

  /** Refuses a name that is used in a file that changes, or that a module would see twice. */
  void requireUnused(Functor wanted) {
    renamed.forEach(
        (outline, symbols) -> {
          for (Occurrence rival : occurrencesIn(outline)) {
            if (rival.written() == wanted.name
                && rival.symbol().functor.arity == wanted.arity
                && (changed.contains(rival.region().document())
                    || symbols.stream().anyMatch(own -> mayMeet(outline, own, rival.symbol())))) {
              throw new Refusal(wanted + " is already in use at " + rival.region().place());
            }
          }
        });
  }

  private static boolean mayMeet(Outline outline, Symbol own, Symbol rival) {
    return own.module == rival.module
        || (outline.isPublic(own) && (outline.isPublic(rival) || rival.origin == Origin.UNKNOWN));
  }
}
