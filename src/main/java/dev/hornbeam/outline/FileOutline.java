package dev.hornbeam.outline;

import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Var;
import dev.hornbeam.tools.DocComment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one load of a program has found in one of its files. */
public final class FileOutline {
  /**
   * The text of a clause or directive, with the comments before it.
   *
   * @param syntax what it was read with
   */
  record Passage(Region region, Syntax syntax, boolean isReadable, boolean isDirective) {
    /** The subterms that pass a test, as the regions of their names. */
    List<Region> find(Predicate<Span> wanted) {
      String text = region.text();
      Document alone = new Document(region.document().path(), text);
      TermReader reader = TermReader.ofText(text, syntax, () -> new Var(0));
      reader.keepSpans();
      List<Region> found = new ArrayList<>();
      try {
        Span whole = reader.read().span();
        for (Span span = whole; span != null && whole != null; span = span.nextIn(whole)) {
          if (wanted.test(span)) {
            Region name = alone.name(span);
            int shift = region.start();
            found.add(new Region(region.document(), shift + name.start(), shift + name.end()));
          }
        }
      } catch (SyntaxError unreadable) {
        return List.of();
      }
      found.sort(Region.ORDER);
      return found;
    }
  }

  /** The name of a file that is loaded. The target is an absolute name, or that of a resource. */
  record Link(Region region, String target) {}

  final Document document;
  final List<Passage> passages = new ArrayList<>();
  final List<Occurrence> occurrences = new ArrayList<>();
  final List<Link> links = new ArrayList<>();

  /** The operators that were in force where the file began, and the style checks that were off. */
  List<Operator> operators = List.of();

  Set<String> disabledChecks = Set.of();
  boolean isModule;

  private @Nullable Map<Functor, DocComment> comments;

  FileOutline(Document document) {
    this.document = document;
  }

  public Document document() {
    return document;
  }

  @Nullable DocComment commentOn(Functor predicate) {
    if (comments == null) {
      comments = new HashMap<>();
      for (DocComment comment : DocComment.allIn(document.text())) {
        for (Functor documented : comment.predicates()) {
          comments.putIfAbsent(documented, comment);
        }
      }
    }
    return comments.get(predicate);
  }

  /** The name of a predicate under the cursor, or else one that ends there. */
  public @Nullable Occurrence occurrenceAt(int index) {
    Occurrence ending = null;
    for (Occurrence occurrence : occurrences) {
      if (occurrence.region().end() == index) {
        ending = occurrence;
      } else if (occurrence.region().touches(index)) {
        return occurrence;
      }
    }
    return ending;
  }

  long unreadablePassages() {
    return passages.stream().filter(passage -> !passage.isReadable()).count();
  }

  @Nullable Passage passageAt(int index) {
    return passages.stream().filter(each -> each.region().touches(index)).findFirst().orElse(null);
  }

  /** The places in its clause of the variable at an index, or none if no variable is there. */
  public List<Region> variableAt(int index) {
    Region word = document.wordAt(index);
    Passage passage = passageAt(word.end());
    if (passage == null || word.start() == word.end()) {
      return List.of();
    }
    List<Region> variables = variablesOf(passage);
    if (!variables.contains(word)) {
      return List.of();
    }
    String name = word.text();
    return name.equals("_")
        ? List.of(word)
        : variables.stream().filter(other -> other.text().equals(name)).toList();
  }

  static List<Region> variablesOf(Passage passage) {
    return passage.find(span -> span.shape() == Span.Shape.PRIMITIVE && span.term() instanceof Var);
  }

  /** The places in this file that name a predicate. */
  public List<Occurrence> occurrencesOf(Symbol symbol) {
    return occurrences.stream().filter(each -> each.symbol() == symbol).toList();
  }

  /**
   * The first head of each predicate that the file defines, or else its declaration. The clause of
   * each reaches to the end of the clauses that follow it directly.
   */
  public List<Occurrence> definitions() {
    Map<Symbol, Occurrence> firsts = new LinkedHashMap<>();
    Symbol latest = null;
    boolean isFirstRun = false;
    for (Occurrence next : occurrences) {
      Occurrence first = firsts.get(next.symbol());
      if (next.role() == Occurrence.Role.DECLARATION) {
        firsts.putIfAbsent(next.symbol(), next);
      } else if (next.role() == Occurrence.Role.HEAD) {
        if (first == null || first.role() != Occurrence.Role.HEAD) {
          firsts.put(next.symbol(), next);
          isFirstRun = true;
        } else if (isFirstRun && latest == next.symbol()) {
          Region run = new Region(document, first.clause().start(), next.clause().end());
          firsts.put(
              next.symbol(),
              new Occurrence(
                  next.symbol(),
                  first.role(),
                  first.region(),
                  first.written(),
                  first.isOperator(),
                  run));
        } else {
          isFirstRun = false;
        }
        latest = next.symbol();
      }
    }
    List<Occurrence> definitions = new ArrayList<>(firsts.values());
    definitions.sort((one, other) -> Region.ORDER.compare(one.region(), other.region()));
    return definitions;
  }
}
