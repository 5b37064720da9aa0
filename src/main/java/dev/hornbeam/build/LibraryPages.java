package dev.hornbeam.build;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The reference pages of the libraries: one for each, and an index. The public modules in a
 * library's own folder, such as {@code clpfd/search}, are sections of that library's page.
 */
final class LibraryPages {
  private static final Pattern TITLE = Pattern.compile("<module> (.*)");

  private LibraryPages() {}

  /** The text of each page, by its path in the folder of the libraries' pages. */
  static Map<String, String> of(List<LibraryFile> modules) {
    List<LibraryFile> visible =
        modules.stream()
            .filter(module -> !module.isSystem() && !module.isInternal())
            .sorted(Comparator.comparing(LibraryFile::path))
            .toList();
    Map<String, String> pages = new TreeMap<>();
    StringBuilder index = new StringBuilder(Reference.heading("Libraries"));
    index
        .append("Most libraries load by themselves when a program first calls one of their")
        .append(
            " predicates. The others\nneed a directive such as `:- use_module(library(clpfd)).`")
        .append("\n[Modules and libraries](../../guide/modules.md) says more.\n\n")
        .append(Reference.MODES)
        .append("\n| Library | Subject | Loads |\n|---|---|---|\n");
    for (LibraryFile library : visible) {
      if (visible.stream().noneMatch(whole -> isPartOf(library, whole))) {
        List<LibraryFile> parts = visible.stream().filter(part -> isPartOf(part, library)).toList();
        pages.put(library.path() + ".md", page(library, parts));
        index.append(rowOf(library));
      }
    }
    pages.put("README.md", index.toString());
    return pages;
  }

  private static boolean isPartOf(LibraryFile part, LibraryFile whole) {
    return part.path().startsWith(whole.path() + "/");
  }

  private static String page(LibraryFile library, List<LibraryFile> parts) {
    Section main = LibraryComments.sectionOf(library);
    String toIndex = library.path().replaceAll("[^/]+/", "../").replaceFirst("[^/]+$", "README.md");
    return Reference.heading(main.title())
        + main.body()
        + parts.stream()
            .map(LibraryComments::sectionOf)
            .filter(section -> !section.entries().isEmpty())
            .map(Section::markdown)
            .collect(joining())
        + "\n[The index of libraries]("
        + toIndex
        + ") explains the notation.\n";
  }

  private static String rowOf(LibraryFile library) {
    Matcher title = TITLE.matcher(library.text());
    return "| [`%1$s`](%1$s.md) | %2$s | %3$s |"
            .formatted(
                library.path(),
                title.find() ? title.group(1).strip() : "",
                library.autoloads() ? "By itself" : "With `use_module/1`")
        + "\n";
  }
}
