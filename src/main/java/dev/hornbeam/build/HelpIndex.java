package dev.hornbeam.build;

import dev.hornbeam.term.Functor;
import dev.hornbeam.tools.DocComment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes sections of the reference in the form that {@code tools.Manual} describes. */
final class HelpIndex {
  private static final Pattern LIBRARY = Pattern.compile("library\\((.*)\\)");

  private HelpIndex() {}

  static void write(List<Section> sections, Path file) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Section section : sections) {
      Matcher title = LIBRARY.matcher(section.title());
      String library = title.matches() ? title.group(1) : "";
      if (!library.isEmpty()) {
        lines.append(line("\t-1", library, section.title(), section.introduction()));
      }
      for (Section.Entry entry : section.entries()) {
        Set<String> keys = new LinkedHashSet<>();
        entry.templates().forEach(template -> keys.add(keyOf(template)));
        for (String key : keys) {
          lines.append(
              line(key, library, String.join("\n", entry.templates()), entry.description()));
        }
      }
    }
    Files.writeString(file, lines);
  }

  private static String line(String key, String library, String templates, String description) {
    String text = templates.replace('\t', ' ') + "\t" + description.replace('\t', ' ');
    return key + "\t" + library + "\t" + text.replace('\n', '\f') + "\n";
  }

  /** The name and the arity in a template, with a tab between them. */
  static String keyOf(String template) {
    Functor predicate = DocComment.predicateOf(template);
    return predicate.name.text() + "\t" + predicate.arity;
  }
}
