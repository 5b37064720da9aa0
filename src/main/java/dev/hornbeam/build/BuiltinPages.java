package dev.hornbeam.build;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The reference pages of the builtins: one for each package under {@code builtin}, and an index. A
 * module in {@code lib-prolog/system} joins the page that the {@code @group} line of its header
 * names.
 */
final class BuiltinPages {
  private static final Pattern GROUP = Pattern.compile("(?m)^@group (\\w+)$");
  private static final Pattern DOC_COMMENT = Pattern.compile("(?s)/\\*\\*(.*?)\\*/");

  private BuiltinPages() {}

  /** The text of each page, by its file name. */
  static Map<String, String> of(Path sourceRoot, List<LibraryFile> modules) throws IOException {
    Map<String, String> pages = new TreeMap<>();
    StringBuilder index = new StringBuilder(Reference.heading("Built-in predicates"));
    index
        .append("These predicates are always defined. [The libraries](../libraries/README.md) have")
        .append(" the others.\n\n")
        .append(Reference.MODES);
    for (Map.Entry<String, List<Section>> group : groups(sourceRoot, modules).entrySet()) {
      String name = group.getKey();
      List<Section> sections = group.getValue();
      sections.sort(Comparator.comparing(Section::title, String.CASE_INSENSITIVE_ORDER));
      String purpose = purposeOf(sourceRoot.resolve("dev/hornbeam/builtin").resolve(name));
      pages.put(name + ".md", page(name, purpose, sections));
      index.append("\n## [" + name + "](" + name + ".md)\n\n" + purpose + "\n\n");
      sections.forEach(
          section ->
              index.append(
                  "- " + section.link(name + ".md") + ": " + indicatorsIn(section) + "\n"));
    }
    pages.put("README.md", index.toString());
    return pages;
  }

  private static Map<String, List<Section>> groups(Path sourceRoot, List<LibraryFile> modules)
      throws IOException {
    Map<String, List<Section>> groups = new TreeMap<>();
    Reference.sectionsByClass(Declarations.read(sourceRoot))
        .forEach(
            (owner, section) -> {
              String group = owner.replaceFirst(".*\\.(\\w+)\\.\\w+$", "$1");
              groups.computeIfAbsent(group, name -> new ArrayList<>()).add(section);
            });
    for (LibraryFile module : modules) {
      if (module.isSystem() && LibraryComments.hasHeader(module)) {
        Section section = LibraryComments.sectionOf(module);
        if (!section.entries().isEmpty()) {
          String group = groupOf(module, groups.keySet());
          groups.computeIfAbsent(group, name -> new ArrayList<>()).add(section);
        }
      }
    }
    return groups;
  }

  /** The group that a system module names, which must be one of these. */
  static String groupOf(LibraryFile module, Set<String> groups) {
    Matcher tag = GROUP.matcher(module.text());
    if (!tag.find() || !groups.contains(tag.group(1))) {
      throw new BuildFailure(
          module.file() + ":1: the header needs a line @group NAME, with one of " + groups);
    }
    return tag.group(1);
  }

  private static String purposeOf(Path folder) throws IOException {
    Path file = folder.resolve("package-info.java");
    Matcher comment = DOC_COMMENT.matcher(Files.readString(file));
    if (!comment.find()) {
      throw new BuildFailure(file + ":1: the package needs a doc comment for the reference");
    }
    return Reference.summaryOf(comment.group(1).replaceAll("(?m)^ \\*", "").strip());
  }

  private static String page(String group, String purpose, List<Section> sections) {
    return Reference.heading("Built-in predicates: " + group)
        + purpose
        + "\n[The index](README.md) explains the notation.\n\n"
        + sections.stream().map(section -> section.link("")).collect(joining(" ·\n", "", "\n"))
        + sections.stream().map(Section::markdown).collect(joining());
  }

  private static String indicatorsIn(Section section) {
    return section.entries().stream()
        .flatMap(entry -> entry.templates().stream())
        .map(template -> "`" + HelpIndex.keyOf(template).replace('\t', '/') + "`")
        .distinct()
        .collect(joining(", "));
  }
}
