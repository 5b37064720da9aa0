package dev.hornbeam.outline;

import dev.hornbeam.load.Definitions;
import dev.hornbeam.syntax.CharacterClass;
import dev.hornbeam.syntax.Span;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Var;
import dev.hornbeam.tools.DocComment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The edits that rename a variable or a predicate. A renaming that is seen to change the program's
 * meaning is refused.
 *
 * @param remarks what the user should look at afterwards
 */
public record Renaming(List<Edit> edits, List<String> remarks) {
  private static final int MAX_PLACES_SHOWN = 5;

  /** The name at an index, if it is one that can be renamed. */
  public static Region subject(Outline outline, int index) {
    if (!outline.root.variableAt(index).isEmpty()) {
      return outline.root.document.wordAt(index);
    }
    return predicateAt(outline, index).region();
  }

  private static Occurrence predicateAt(Outline outline, int index) {
    Occurrence occurrence = outline.root.occurrenceAt(index);
    FileOutline.Passage passage = outline.root.passageAt(index);
    if (occurrence == null) {
      throw new Refusal(
          passage == null || passage.isReadable()
              ? "There is no variable or predicate here"
              : "Mend the syntax error in this clause first");
    } else if (occurrence.symbol().isProvided()
        && occurrence.written() == occurrence.symbol().functor.name) {
      throw new Refusal(occurrence.symbol().indicator() + " is part of Hornbeam");
    } else if (occurrence.symbol().isTest()) {
      throw new Refusal("plunit knows a test by this name");
    }
    return occurrence;
  }

  /** Gives a new name, as the user has typed it, to what stands at an index. */
  public static Renaming of(Workspace workspace, Outline outline, int index, String name) {
    List<Region> variable = outline.root.variableAt(index);
    return variable.isEmpty()
        ? ofPredicate(workspace, outline, predicateAt(outline, index), name)
        : ofVariable(outline.root, variable, name);
  }

  private static Renaming ofVariable(FileOutline file, List<Region> places, String name) {
    if (name.isEmpty() || !CharacterClass.isVariableName(name)) {
      throw new Refusal(
          "A variable starts with a capital or _, and has only letters, digits and _");
    } else if (name.equals("_") && places.size() > 1) {
      throw new Refusal("Each _ is a variable of its own, but this one is used more than once");
    }
    FileOutline.Passage clause = Objects.requireNonNull(file.passageAt(places.get(0).end()));
    for (Region other : FileOutline.variablesOf(clause)) {
      if (!name.equals("_") && other.text().equals(name) && !places.contains(other)) {
        throw new Refusal("This clause already has a variable " + name);
      }
    }
    return new Renaming(places.stream().map(place -> new Edit(place, name)).toList(), List.of());
  }

  private static Renaming ofPredicate(
      Workspace workspace, Outline outline, Occurrence subject, String typed) {
    Syntax syntax = Objects.requireNonNull(outline.root.passageAt(subject.region().end())).syntax();
    Functor old = subject.written().functor(subject.symbol().functor.arity);
    Functor wanted = atomOf(typed, syntax).functor(old.arity);
    if (wanted == old) {
      return new Renaming(List.of(), List.of());
    } else if (Definitions.isProtected(wanted)) {
      throw new Refusal(wanted + " is built in");
    }
    Set<Region> places = new LinkedHashSet<>();
    Set<Document> documents = new LinkedHashSet<>();
    for (Occurrence occurrence : new Navigation(workspace).references(outline, subject)) {
      if (occurrence.written() == old.name) {
        requireEditable(workspace, occurrence, old);
        places.add(occurrence.region());
        documents.add(occurrence.region().document());
      }
    }
    Collection<Outline> outlines = new ArrayList<>(workspace.known());
    outlines.add(outline);
    RenamingScope scope = new RenamingScope(outlines, places);
    scope.requireNoHook(old);
    scope.requireNoHook(wanted);
    scope.requireUnused(wanted);
    List<Region> data = new ArrayList<>();
    for (FileOutline file : scope.files()) {
      data.addAll(dataNamed(file, old));
      if (documents.contains(file.document)) {
        places.addAll(namesInTemplates(file, old));
      }
    }
    String name = written(wanted.name, syntax);
    return new Renaming(
        places.stream().sorted(Region.ORDER).map(place -> new Edit(place, name)).toList(),
        remarks(workspace, old, data));
  }

  private static List<Region> namesInTemplates(FileOutline file, Functor old) {
    DocComment comment = file.commentOn(old);
    List<Region> names = new ArrayList<>();
    String name = Pattern.quote(old.name.text());
    Matcher line =
        Pattern.compile(
                "(?m)(?:%[!%]|/\\*\\*|^ *\\*)\\h*((?:\\w+:)?(" + name + "|'" + name + "').*)")
            .matcher(file.document.text());
    while (comment != null && line.find()) {
      String start = line.group(1).strip().replaceFirst("\\.$", "");
      if (comment.templates().stream()
          .filter(template -> DocComment.predicateOf(template) == old)
          .anyMatch(
              template ->
                  start.matches(".*[,(]") ? template.startsWith(start) : template.equals(start))) {
        names.add(new Region(file.document, line.start(2), line.end(2)));
      }
    }
    return names;
  }

  private static Atom atomOf(String typed, Syntax syntax) {
    try {
      TermReader reader = TermReader.ofText(typed, syntax, () -> new Var(0));
      if (reader.read().term() instanceof Atom name
          && name != Atom.END_OF_FILE
          && name != Atom.NIL
          && reader.read().term() == Atom.END_OF_FILE) {
        if (syntax.operators().isOperator(name)) {
          throw new Refusal(typed + " is an operator");
        }
        return name;
      }
    } catch (SyntaxError malformed) {
      // This is refused below, as any other text is that is no name.
    }
    throw new Refusal("The name of a predicate starts with a small letter, or stands in quotes");
  }

  /** A name of symbols is quoted too, so that it cannot join the symbols beside it. */
  static String written(Atom name, Syntax syntax) {
    String text = TermWriter.text(name, WriteOptions.writeq(syntax));
    return text.startsWith("'") || Character.isLetter(text.codePointAt(0))
        ? text
        : "'" + text.replace("\\", "\\\\") + "'";
  }

  private static void requireEditable(Workspace workspace, Occurrence occurrence, Functor old) {
    Region region = occurrence.region();
    if (workspace.libraries.holds(region.document().path())) {
      throw new Refusal(old + " is part of Hornbeam");
    } else if (occurrence.isOperator()) {
      throw new Refusal(old + " is written as an operator at " + region.place());
    }
  }

  /**
   * The terms with this name that are not seen to be called, although the program may call them.
   */
  private static List<Region> dataNamed(FileOutline file, Functor old) {
    Set<Region> known = new HashSet<>();
    file.occurrences.forEach(occurrence -> known.add(occurrence.region()));
    String name = old.name.text();
    List<Region> data = new ArrayList<>();
    for (FileOutline.Passage passage : file.passages) {
      String text = passage.region().text();
      for (int at = text.indexOf(name);
          at >= 0 && at < text.length();
          at = text.indexOf(name, at + 1)) {
        Region word = file.document.wordAt(passage.region().start() + at);
        if (passage.isReadable() && !known.contains(word)) {
          data.addAll(passage.find(span -> mayCall(span, old)));
          break;
        } else if (!passage.isReadable() && word.text().equals(name)) {
          throw new Refusal("Mend the syntax error in the clause at " + word.place() + " first");
        }
      }
    }
    data.removeAll(known);
    return data;
  }

  private static boolean mayCall(Span span, Functor functor) {
    return span.shape() == Span.Shape.COMPOUND
        ? span.term() instanceof Compound term
            && term.name() == functor.name
            && term.arity() <= functor.arity
        : span.shape() == Span.Shape.PRIMITIVE && span.term() == functor.name;
  }

  private static List<String> remarks(Workspace workspace, Functor old, List<Region> data) {
    List<String> remarks = new ArrayList<>();
    if (!data.isEmpty()) {
      List<String> places = data.stream().map(Region::place).distinct().toList();
      remarks.add(
          "%s is left as it was where it seems to be data: %s%s"
              .formatted(
                  old.name.text(),
                  String.join(", ", places.subList(0, Math.min(places.size(), MAX_PLACES_SHOWN))),
                  places.size() > MAX_PLACES_SHOWN ? ", ..." : ""));
    }
    if (!workspace.isComplete()) {
      remarks.add("Some files were not searched, since they are too many, too large or unreadable");
    }
    return remarks;
  }
}
