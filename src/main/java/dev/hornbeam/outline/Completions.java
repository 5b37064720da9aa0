package dev.hornbeam.outline;

import dev.hornbeam.outline.Descriptions.Description;
import dev.hornbeam.syntax.CharacterClass;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that may finish the word before the cursor, the program's own first. */
public final class Completions {
  /** After this many, the editor asks again when more has been typed. */
  public static final int MAX_CHOICES = 200;

  private static final int REACH = 200;
  private static final Pattern LIBRARY = Pattern.compile("\\blibrary\\(([\\w/]*)\\z");
  private static final Pattern QUALIFIER = Pattern.compile("(?U)(\\w+):\\w*\\z");
  private static final Pattern WORD = Pattern.compile("(?U)%.*|\\w+");
  private static final Comparator<Functor> BY_NAME =
      Comparator.comparing((Functor functor) -> functor.name.text())
          .thenComparingInt(functor -> functor.arity);

  /** What a choice names. */
  public enum Kind {
    VARIABLE,
    PREDICATE,
    LIBRARY
  }

  /** One way to go on, with the edit that takes it. */
  public record Choice(Kind kind, String label, Edit edit, @Nullable Description description) {}

  private final Descriptions descriptions;
  private final Outline outline;
  private final Region typed;
  private final List<Choice> choices = new ArrayList<>();

  private Completions(Descriptions descriptions, Outline outline, int start, int end) {
    this.descriptions = descriptions;
    this.outline = outline;
    typed = new Region(outline.root.document, start, end);
  }

  /** The choices for a cursor at this index. */
  public static List<Choice> at(Descriptions descriptions, Outline outline, int index) {
    Document document = outline.root.document;
    String before = document.text().substring(Math.max(index - REACH, 0), index);
    Matcher library = LIBRARY.matcher(before);
    if (library.find()) {
      int start = index - library.group(1).length();
      return new Completions(descriptions, outline, start, index).libraries();
    }
    Completions completions =
        new Completions(descriptions, outline, document.wordAt(index).start(), index);
    String prefix = completions.typed.text();
    if (!prefix.isEmpty() && CharacterClass.isVariableName(prefix)) {
      return completions.variables();
    }
    Matcher qualifier = QUALIFIER.matcher(before);
    List<Symbol> exports = qualifier.find() ? outline.exports.get(qualifier.group(1)) : null;
    if (exports == null) {
      return completions.predicates(outline.visible, descriptions.provided);
    }
    Map<Functor, Symbol> exported = new HashMap<>();
    exports.forEach(symbol -> exported.put(symbol.functor, symbol));
    return completions.predicates(exported, Set.of());
  }

  private List<Choice> libraries() {
    descriptions.libraries.forEach(
        (name, description) -> {
          if (name.startsWith(typed.text())) {
            choices.add(new Choice(Kind.LIBRARY, name, new Edit(typed, name), description));
          }
        });
    return choices;
  }

  /** The clause is most often half typed, so its variables are found as words. */
  private List<Choice> variables() {
    FileOutline.Passage passage = outline.root.passageAt(typed.end());
    Set<String> names = new LinkedHashSet<>();
    Region clause = passage == null ? typed : passage.region();
    Matcher word = WORD.matcher(clause.document().text()).region(clause.start(), clause.end());
    while (word.find()) {
      if (word.start() != typed.start() && word.group().startsWith(typed.text())) {
        names.add(word.group());
      }
    }
    names.forEach(
        name -> choices.add(new Choice(Kind.VARIABLE, name, new Edit(typed, name), null)));
    return choices;
  }

  private List<Choice> predicates(Map<Functor, Symbol> own, Set<Functor> provided) {
    Map<Symbol, Occurrence> definitions = new HashMap<>();
    for (FileOutline file : outline.files.values()) {
      file.definitions().forEach(first -> definitions.putIfAbsent(first.symbol(), first));
    }
    for (Functor functor : matching(own.keySet())) {
      Symbol symbol = own.get(functor);
      Occurrence definition = definitions.get(symbol);
      if (definition != null) {
        String label =
            functor == definition.symbol().functor ? definition.symbol().indicator() : null;
        add(functor, label, descriptions.inProgram(outline, definition));
      } else if (symbol != null && symbol.origin != Symbol.Origin.UNKNOWN) {
        add(functor, null, symbol.isProvided() ? descriptions.inReference(symbol) : null);
      }
    }
    for (Functor functor : matching(provided)) {
      if (!own.containsKey(functor)) {
        add(functor, null, descriptions.ofProvided(functor));
      }
    }
    return choices;
  }

  private List<Functor> matching(Set<Functor> functors) {
    String prefix = typed.text();
    return functors.stream()
        .filter(functor -> functor.name.text().startsWith(prefix))
        .filter(functor -> !functor.name.text().isEmpty())
        .filter(functor -> Character.isLetter(functor.name.text().codePointAt(0)))
        .sorted(BY_NAME)
        .limit(Math.max(MAX_CHOICES - choices.size(), 0))
        .toList();
  }

  private void add(Functor functor, @Nullable String label, @Nullable Description description) {
    Atom name = functor.name;
    Edit edit = new Edit(typed, Renaming.written(name, Syntax.standard(Dialect.DEFAULT)));
    String shown = label != null ? label : name.text() + "/" + functor.arity;
    choices.add(new Choice(Kind.PREDICATE, shown, edit, description));
  }
}
