package dev.hornbeam.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes the predicate reference: a page of builtins, from the doc comments of their methods and of
 * {@code lib-prolog/system}, and a page of libraries, from their {@code %!} comments.
 */
public final class Reference {
  /** The command that runs this class. */
  static final String COMMAND = "mvn -Pquick compile exec:java@reference";

  private Reference() {}

  /** Takes the root of the project. */
  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<Path, String> page : pages(Path.of(arguments[0])).entrySet()) {
      Files.createDirectories(page.getKey().getParent());
      Files.writeString(page.getKey(), page.getValue());
    }
  }

  /** The text that each page under this root should have. */
  static Map<Path, String> pages(Path root) throws IOException {
    List<Section> builtins = javaSections(Declarations.read(root.resolve("src/main/java")));
    List<Section> libraries = new ArrayList<>();
    for (LibraryFile library : LibraryFile.allIn(root.resolve("lib-prolog"))) {
      if (library.isSystem()) {
        builtins.add(LibraryComments.sectionOf(library));
      } else if (!library.isInternal()) {
        libraries.add(LibraryComments.sectionOf(library));
      }
    }
    return Map.of(
        root.resolve("docs/reference/builtins/README.md"), page("Built-in predicates", builtins),
        root.resolve("docs/reference/libraries/README.md"), page("Libraries", libraries));
  }

  static List<Section> javaSections(Declarations declarations) {
    Map<String, List<Section.Entry>> entriesByClass = new LinkedHashMap<>();
    for (Declaration builtin : declarations.all()) {
      if (!builtin.template().isPrivate()) {
        entriesByClass
            .computeIfAbsent(builtin.owner(), owner -> new ArrayList<>())
            .add(
                new Section.Entry(List.of(builtin.template().text()), markdown(builtin.comment())));
      }
    }
    List<Section> sections = new ArrayList<>();
    entriesByClass.forEach(
        (owner, entries) -> {
          String purpose = firstSentence(markdown(declarations.commentOfClass(owner)));
          sections.add(new Section(topicOf(owner), purpose, entries));
        });
    return sections;
  }

  /** The class {@code TypeTestBuiltins} is on the topic "Type test". */
  private static String topicOf(String owner) {
    String name = owner.substring(owner.lastIndexOf('.') + 1).replaceFirst("(?<=.)Builtins$", "");
    String rest = name.substring(1).replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    return name.charAt(0) + rest.toLowerCase(Locale.ROOT);
  }

  private static String firstSentence(String text) {
    return text.replaceFirst("(?s)(?<=\\.)\\s.*", "");
  }

  private static String markdown(String javadoc) {
    return javadoc
        .replaceAll("(?m)^ ", "")
        .replaceAll("\\{@(?:code|link)\\s+((?:[^{}]|\\{[^{}]*})*)}", "`$1`")
        .replace("<p>", "")
        .replaceAll("(?<!\n)\n(?!\n)", " ");
  }

  private static String page(String title, List<Section> unsorted) {
    List<Section> sections =
        unsorted.stream()
            .filter(section -> !section.entries().isEmpty())
            .sorted(Comparator.comparing(Section::title, String.CASE_INSENSITIVE_ORDER))
            .toList();
    StringBuilder page = new StringBuilder("# " + title + "\n\n");
    page.append("<!-- Written from the sources' comments by: " + COMMAND + " -->\n\n");
    page.append("An argument marked `+` is given, `-` is returned, `?` may be either, `@` is only")
        .append(" looked at,\nand `:` is a goal or belongs to a module.\n\n");
    page.append(String.join(" ·\n", sections.stream().map(Section::link).toList())).append('\n');
    sections.forEach(section -> page.append(section.markdown()));
    return page.toString();
  }
}
