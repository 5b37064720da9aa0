package dev.hornbeam.outline;

import dev.hornbeam.io.FileNames;
import dev.hornbeam.outline.Occurrence.Role;
import dev.hornbeam.outline.Symbol.Origin;
import dev.hornbeam.term.Atom;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds definitions and references in a workspace. */
public final class Navigation {
  private static final int MAX_MATCHES = 500;

  /** A table of facts has too many heads to choose from. */
  private static final int MAX_DEFINITIONS = 100;

  private final Workspace workspace;

  /** Searches this workspace. */
  public Navigation(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Where the variable, file or predicate at an index is defined. */
  public List<Region> definitions(Outline outline, int index) {
    List<Region> variable = outline.root.variableAt(index);
    if (!variable.isEmpty()) {
      return variable.subList(0, 1);
    }
    for (FileOutline.Link link : outline.root.links) {
      if (link.region().touches(index)) {
        String target = link.target();
        Document document =
            workspace
                .documents()
                .find(FileNames.isAbsolute(target) ? target : workspace.libraries.copyOf(target));
        return document == null ? List.of() : List.of(new Region(document, 0, 0));
      }
    }
    List<Region> found = new ArrayList<>();
    for (Occurrence occurrence : meant(outline, index)) {
      definitionsOf(outline, occurrence).forEach(definition -> found.add(definition.region()));
    }
    return found.stream().limit(MAX_DEFINITIONS).toList();
  }

  /**
   * The occurrence at an index. A half-typed clause has none, so there a word stands for each
   * predicate of that name which the file can call.
   */
  static List<Occurrence> meant(Outline outline, int index) {
    Occurrence occurrence = outline.root.occurrenceAt(index);
    FileOutline.Passage passage = outline.root.passageAt(index);
    if (occurrence != null || passage == null || passage.isReadable()) {
      return occurrence == null ? List.of() : List.of(occurrence);
    }
    Region word = outline.root.document.wordAt(index);
    Atom name = Atom.of(word.text());
    return outline.visible.entrySet().stream()
        .filter(entry -> entry.getKey().name == name)
        .sorted(Comparator.comparingInt(entry -> entry.getKey().arity))
        .map(
            entry ->
                new Occurrence(entry.getValue(), Role.CALL, word, name, false, passage.region()))
        .toList();
  }

  /** The first clause of a predicate in each file that has one, or else what declares it. */
  List<Occurrence> definitionsOf(Outline outline, Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    if (symbol.origin == Origin.BUILTIN) {
      return List.of();
    } else if (symbol.origin == Origin.LIBRARY) {
      Outline library =
          workspace.outline(workspace.libraries.copyOf(LibrarySources.resourceOf(symbol.module)));
      return library == null
          ? List.of()
          : library.root.definitions().stream()
              .filter(definition -> definition.symbol().functor == symbol.functor)
              .toList();
    }
    List<Occurrence> near = new ArrayList<>();
    outline.files.values().forEach(file -> near.addAll(file.occurrencesOf(symbol)));
    boolean isSettled = symbol.origin != Origin.MULTIFILE && !firsts(near).isEmpty();
    return firsts(isSettled ? near : references(outline, occurrence));
  }

  private static List<Occurrence> firsts(List<Occurrence> occurrences) {
    for (Role role : List.of(Role.HEAD, Role.DECLARATION, Role.ASSERTION)) {
      Map<String, Occurrence> byFile = new TreeMap<>();
      for (Occurrence occurrence : occurrences) {
        if (occurrence.role() == role) {
          byFile.putIfAbsent(occurrence.region().document().path(), occurrence);
        }
      }
      if (!byFile.isEmpty()) {
        return List.copyOf(byFile.values());
      }
    }
    return List.of();
  }

  /** Every place in the project that names the same predicate as one in this outline, in order. */
  public List<Occurrence> references(Outline outline, Occurrence occurrence) {
    List<Outline> outlines = new ArrayList<>(workspace.all());
    if (!outlines.contains(outline)) {
      outlines.add(outline);
    }
    return new Namesakes(outlines, occurrence.symbol().functor).sameAs(occurrence);
  }

  /** The definitions whose indicators have this text, in any case. */
  public List<Occurrence> search(String query) {
    String wanted = query.toLowerCase(Locale.ROOT);
    Map<Region, Occurrence> found = new TreeMap<>(Region.ORDER);
    for (Outline outline : workspace.all()) {
      for (FileOutline file : outline.files.values()) {
        for (Occurrence definition : file.definitions()) {
          if (definition.symbol().indicator().toLowerCase(Locale.ROOT).contains(wanted)) {
            found.putIfAbsent(definition.region(), definition);
          }
        }
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingInt(definition -> definition.written().text().length()))
        .limit(MAX_MATCHES)
        .toList();
  }

  /** What some outline knows of a document. */
  static @Nullable FileOutline fileOf(Collection<Outline> outlines, Document document) {
    for (Outline outline : outlines) {
      FileOutline file = outline.files.get(document.path());
      if (file != null && file.document == document) {
        return file;
      }
    }
    return null;
  }
}
