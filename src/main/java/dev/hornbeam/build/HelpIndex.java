package dev.hornbeam.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes sections of the reference in the form that {@code tools.Manual} describes. */
final class HelpIndex {
  private static final Pattern LIBRARY = Pattern.compile("library\\((.*)\\)");
  private static final Pattern NAME = Pattern.compile("('[^']+'|[^\\s(]+?)(\\(.*\\))?(//)?");
  private static final Pattern OPERAND = Pattern.compile("[-+?@:]*[A-Z_].*");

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

  /** The name and arity in a template such as {@code f(+X) is det} or {@code ?X #= ?Y}. */
  static String keyOf(String template) {
    String head = template.replaceFirst(" is (det|semidet|nondet|multi|failure|error)\\b.*", "");
    List<String> words = partsOf(head, ' ');
    List<String> names = words.stream().filter(word -> !OPERAND.matcher(word).matches()).toList();
    if (words.size() > 1 && names.size() == 1) {
      return unquoted(names.get(0)) + "\t" + (words.size() - 1);
    }
    Matcher call = NAME.matcher(words.get(0));
    if (!call.matches()) {
      return head + "\t0";
    }
    String arguments = call.group(2);
    int arity =
        arguments == null ? 0 : partsOf(arguments.substring(1, arguments.length() - 1), ',').size();
    return unquoted(call.group(1)) + "\t" + (call.group(3) == null ? arity : arity + 2);
  }

  private static String unquoted(String name) {
    return name.replaceFirst("^'(.+)'$", "$1");
  }

  /** Splits a text at each separator that lies in no brackets. */
  private static List<String> partsOf(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      if (next == separator && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
