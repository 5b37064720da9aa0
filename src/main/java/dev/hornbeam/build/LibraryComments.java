package dev.hornbeam.build;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments that document a Prolog module: its header, and the mode lines. */
final class LibraryComments {
  private static final Pattern HEADER =
      Pattern.compile("/\\*\\* <module> ([^\n]*)\n(.*?)\\*/", Pattern.DOTALL);
  private static final Pattern ENTRY = Pattern.compile("(?m)((?:^%!.*\n)++)((?:^%(?!!).*\n)*+)");

  private LibraryComments() {}

  static boolean hasHeader(LibraryFile library) {
    return HEADER.matcher(library.text()).find();
  }

  static Section sectionOf(LibraryFile library) {
    Matcher header = HEADER.matcher(library.text());
    if (!header.find()) {
      throw new BuildFailure(library.file() + ":1: a /** <module> Title comment is missing");
    }
    String title = header.group(1).strip();
    String purpose = header.group(2).replaceAll("(?m)^@.*\n", "").strip();
    List<Section.Entry> entries = entriesOf(library.text());
    if (library.isSystem()) {
      return new Section(title, purpose, entries);
    }
    String loading = library.autoloads() ? "" : " Load it with `use_module/1`.";
    return new Section(
        "library(" + library.path() + ")",
        "**" + title + ".**" + loading + "\n" + purpose,
        entries);
  }

  private static List<Section.Entry> entriesOf(String source) {
    List<Section.Entry> entries = new ArrayList<>();
    for (Matcher entry = ENTRY.matcher(source); entry.find(); ) {
      List<String> templates =
          entry
              .group(1)
              .lines()
              .map(line -> line.replaceAll("^%!\\s*|\\.$", ""))
              .filter(template -> !template.startsWith("'$"))
              .toList();
      if (!templates.isEmpty()) {
        entries.add(
            new Section.Entry(templates, entry.group(2).replaceAll("(?m)^% {0,3}", "").strip()));
      }
    }
    return entries;
  }
}
