package dev.hornbeam.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes the predicate reference from the doc comments in the sources. {@link BuiltinPages} and
 * {@link LibraryPages} lay out its two parts.
 */
public final class Reference {
  /** The command that runs this class. */
  static final String COMMAND = "mvn -Pquick compile exec:java@reference";

  /** How to read the templates of predicates. Each index page says it. */
  static final String MODES =
      """
      The sign before an argument says how the predicate uses it:

      | Sign | The argument |
      |---|---|
      | `+` | Must be given |
      | `-` | Is a result |
      | `?` | May be given or be a result |
      | `@` | Is only looked at, and never bound |
      | `:` | Is a goal, or another term whose meaning depends on the calling module |

      Where a template ends in `is det`, the predicate succeeds exactly once. `semidet` means at most
      once, `multi` at least once, and `nondet` any number of times. `//` marks a grammar rule.
      """;

  private static final String BUILTINS = "docs/reference/builtins";
  private static final String LIBRARIES = "docs/reference/libraries";

  private Reference() {}

  /** Takes the root of the project. Deletes the pages of libraries and packages that are gone. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    Map<Path, String> pages = pages(root);
    for (Path page : pagesOnDisk(root)) {
      if (!pages.containsKey(page)) {
        Files.delete(page);
      }
    }
    for (Map.Entry<Path, String> page : pages.entrySet()) {
      Files.createDirectories(page.getKey().getParent());
      Files.writeString(page.getKey(), page.getValue());
    }
  }

  /** The text that each page under this root should have. */
  static Map<Path, String> pages(Path root) throws IOException {
    List<LibraryFile> modules = LibraryFile.allIn(root.resolve("lib-prolog"));
    Map<Path, String> pages = new TreeMap<>();
    BuiltinPages.of(root.resolve("src/main/java"), modules)
        .forEach((name, text) -> pages.put(root.resolve(BUILTINS).resolve(name), text));
    LibraryPages.of(modules)
        .forEach((name, text) -> pages.put(root.resolve(LIBRARIES).resolve(name), text));
    return pages;
  }

  /** The pages that lie under this root now. */
  static List<Path> pagesOnDisk(Path root) throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String folder : List.of(BUILTINS, LIBRARIES)) {
      pages.addAll(Folders.filesIn(root.resolve(folder), ".md"));
    }
    return pages;
  }

  static List<Section> javaSections(Declarations declarations) {
    return List.copyOf(sectionsByClass(declarations).values());
  }

  /** A section for each class that declares public builtins, by the class's qualified name. */
  static Map<String, Section> sectionsByClass(Declarations declarations) {
    Map<String, List<Section.Entry>> entriesByClass = new LinkedHashMap<>();
    for (Declaration builtin : declarations.all()) {
      if (!builtin.template().isPrivate()) {
        entriesByClass
            .computeIfAbsent(builtin.owner(), owner -> new ArrayList<>())
            .add(
                new Section.Entry(List.of(builtin.template().text()), markdown(builtin.comment())));
      }
    }
    Map<String, Section> sections = new LinkedHashMap<>();
    entriesByClass.forEach(
        (owner, entries) -> {
          String purpose = summaryOf(declarations.commentOfClass(owner));
          sections.put(owner, new Section(topicOf(owner), purpose, entries));
        });
    return sections;
  }

  /** The class {@code TypeTestBuiltins} is on the topic "Type test". */
  private static String topicOf(String owner) {
    String name = owner.substring(owner.lastIndexOf('.') + 1).replaceFirst("(?<=.)Builtins$", "");
    String rest = name.substring(1).replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    return name.charAt(0) + rest.toLowerCase(Locale.ROOT);
  }

  /** The first sentence of a doc comment, in Markdown. */
  static String summaryOf(String javadoc) {
    return markdown(javadoc).replaceFirst("(?s)(?<=\\.)\\s.*", "");
  }

  private static String markdown(String javadoc) {
    return javadoc
        .replaceAll("(?m)^ ", "")
        .replaceAll("\\{@(?:code|link)\\s+((?:[^{}]|\\{[^{}]*})*)}", "`$1`")
        .replace("<p>", "")
        .replaceAll("(?<!\n)\n(?!\n)", " ");
  }

  /** The top of a generated page: its title, and a note that it is not to be edited. */
  static String heading(String title) {
    return "# " + title + "\n\n<!-- Written from the sources' comments by: " + COMMAND + " -->\n\n";
  }
}
