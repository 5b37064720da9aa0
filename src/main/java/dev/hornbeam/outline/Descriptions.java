package dev.hornbeam.outline;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.NearNames;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.tools.DocComment;
import dev.hornbeam.tools.Manual;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the reference and the program's own comments say of predicates. */
public final class Descriptions {
  private static final int MAX_CLAUSE_LENGTH = 200;

  /**
   * The documentation of one predicate or library.
   *
   * @param templates its modes, one on each line
   * @param text the rest, in Markdown
   * @param origin where it is defined, or nothing for a builtin
   */
  public record Description(String templates, String text, String origin) {}

  private record Entry(String library, Description description) {}

  /** The builtins, and the library predicates that load on their first call. */
  final Set<Functor> provided;

  final Map<String, Description> libraries = new TreeMap<>();
  private final Map<Functor, List<Entry>> reference = new HashMap<>();
  private final Workspace workspace;

  /** Reads the reference. */
  public Descriptions(Workspace workspace) {
    this.workspace = workspace;
    Session session = workspace.newSession();
    provided = NearNames.provided(session);
    session.close();
    for (Term item : Lists.items(Manual.entries())) {
      Compound entry = (Compound) item;
      Compound indicator = (Compound) entry.arg(0);
      int arity = (int) ((Int) indicator.arg(1)).value;
      String library = ((Text) entry.arg(1)).text();
      Description description =
          new Description(
              ((Text) entry.arg(2)).text(),
              ((Text) entry.arg(3)).text(),
              library.isEmpty() || arity < 0 ? "" : "library(" + library + ")");
      if (arity < 0) {
        libraries.put(library, description);
      } else {
        reference
            .computeIfAbsent(((Atom) indicator.arg(0)).functor(arity), first -> new ArrayList<>())
            .add(new Entry(library, description));
      }
    }
  }

  /** The descriptions of the library or the predicates that are named at an index. */
  public List<Description> at(Outline outline, int index) {
    for (FileOutline.Link link : outline.root.links) {
      if (link.region().touches(index)) {
        Description library = libraries.get(link.target().replaceAll("^lib-prolog/|\\.pl$", ""));
        return library == null ? List.of() : List.of(library);
      }
    }
    List<Description> found = new ArrayList<>();
    for (Occurrence occurrence : Navigation.meant(outline, index)) {
      Symbol symbol = occurrence.symbol();
      Description description = symbol.isProvided() ? inReference(symbol) : null;
      if (description != null) {
        found.add(description);
        continue;
      }
      for (Occurrence first : new Navigation(workspace).definitionsOf(outline, occurrence)) {
        found.add(inProgram(outline, first));
      }
    }
    FileOutline.Passage passage = outline.root.passageAt(index);
    if (found.isEmpty() && passage != null && !passage.isReadable()) {
      String word = outline.root.document.wordAt(index).text();
      provided.stream()
          .filter(functor -> functor.name.text().equals(word))
          .sorted((one, other) -> one.arity - other.arity)
          .forEach(functor -> found.add(ofProvided(functor)));
    }
    return found.stream().distinct().toList();
  }

  /** The description of a builtin, or of a predicate that loads on its first call. */
  Description ofProvided(Functor functor) {
    Atom exporter = new BundledLibrary().exporterOf(functor);
    Description found =
        inReference(
            exporter == null
                ? new Symbol(Atom.SYSTEM, functor, Symbol.Origin.BUILTIN)
                : new Symbol(exporter, functor, Symbol.Origin.LIBRARY));
    return found != null ? found : new Description(functor.toString(), "", "");
  }

  /** Several libraries may have one name, and one may document what a part of it defines. */
  @Nullable Description inReference(Symbol symbol) {
    List<Entry> entries = reference.getOrDefault(symbol.functor, List.of());
    for (Entry entry : entries) {
      if (symbol.origin == Symbol.Origin.BUILTIN
          ? entry.library().isEmpty()
          : BundledLibrary.moduleAt(entry.library()) == symbol.module) {
        return entry.description();
      }
    }
    return entries.isEmpty() ? null : entries.get(0).description();
  }

  /** A predicate with no {@code %!} comment shows its first line and the comment above that. */
  Description inProgram(Outline outline, Occurrence definition) {
    Document document = definition.region().document();
    Collection<Outline> outlines = new ArrayList<>(List.of(outline));
    outlines.addAll(workspace.known());
    FileOutline file = Navigation.fileOf(outlines, document);
    String origin = definition.region().place();
    DocComment comment = file == null ? null : file.commentOn(definition.symbol().functor);
    if (comment != null) {
      return new Description(String.join("\n", comment.templates()), comment.description(), origin);
    }
    int start = definition.clause().start();
    int end = Math.min(document.endOfLine(start), start + MAX_CLAUSE_LENGTH);
    String above =
        document.text().substring(document.startOfCommentAbove(start), document.startOfLine(start));
    return new Description(
        document.text().substring(start, end), above.replaceAll("(?m)^%+\\h*", "").strip(), origin);
  }
}
