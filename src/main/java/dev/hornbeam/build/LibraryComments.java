package dev.hornbeam.build;

import dev.hornbeam.tools.DocComment;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments that document a Prolog module: its header, and the mode lines. */
final class LibraryComments {
  private static final Pattern HEADER =
      Pattern.compile("/\\*\\* <module> ([^\n]*)\n(.*?)\\*/", Pattern.DOTALL);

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
    for (DocComment comment : DocComment.allIn(source)) {
      List<String> templates =
          comment.templates().stream().filter(template -> !template.startsWith("'$")).toList();
      if (!templates.isEmpty()) {
        entries.add(new Section.Entry(templates, comment.description()));
      }
    }
    return entries;
  }
}
