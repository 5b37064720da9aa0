package dev.hornbeam.outline;

import dev.hornbeam.syntax.Operator;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one load has found in a file, and in all the files that this one loads. */
public final class Outline {
  /**
   * What the rest of a project gives to a file that is only one of its parts.
   *
   * @param defined the predicates that other files define or import for it
   * @param operators those in force where another file loads this one
   * @param disabledChecks the style checks that are off there
   */
  record Context(Set<Functor> defined, Set<Operator> operators, Set<String> disabledChecks) {}

  final FileOutline root;
  final Context context;
  final Map<String, FileOutline> files = new LinkedHashMap<>();
  final List<Fault> faults = new ArrayList<>();

  /** The predicates that the root's modules define or import, by their names there. */
  final Map<Functor, Symbol> visible = new HashMap<>();

  /** The exports of each module that was loaded from a file. */
  final Map<String, List<Symbol>> exports = new HashMap<>();

  /** The names that were looked for, and at which there was no file. */
  final Set<String> absent = new HashSet<>();

  /** Whether a limit ended the load. */
  boolean isCutShort;

  Outline(Document document, Context context) {
    this.context = context;
    root = new FileOutline(document);
    files.put(document.path(), root);
  }

  /** The file that the load began with. */
  public FileOutline root() {
    return root;
  }

  /** The faults in that file. */
  public List<Fault> faults() {
    return faults;
  }

  /** The names of the visible predicates, apart from those that one file defines. */
  Set<Functor> definedOutside(@Nullable FileOutline part) {
    if (part == null) {
      return visible.keySet();
    }
    Set<Symbol> own = new HashSet<>();
    part.definitions().forEach(definition -> own.add(definition.symbol()));
    Set<Functor> names = new HashSet<>(visible.keySet());
    names.removeIf(name -> own.contains(visible.get(name)));
    return names;
  }

  /** Whether modules other than its own can call a predicate without naming that module. */
  boolean isPublic(Symbol symbol) {
    return symbol.isProvided()
        || symbol.module == Atom.USER
        || exports.getOrDefault(symbol.module(), List.of()).contains(symbol);
  }

  boolean isCurrent(Documents documents) {
    return files.values().stream()
            .allMatch(file -> documents.find(file.document.path()) == file.document)
        && absent.stream().allMatch(name -> documents.find(name) == null);
  }
}
