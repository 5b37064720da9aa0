package dev.hornbeam.build;

import java.util.Arrays;
import java.util.List;

/**
 * How a builtin is called, as in {@code atom_length(+Atom, ?Length)}.
 *
 * @param text the template as written
 * @param name the name of the predicate
 * @param arguments the mode and name of each argument
 */
record Template(String text, String name, List<String> arguments) {
  static Template of(String text) {
    int open = text.lastIndexOf('(');
    if (open < 0) {
      return new Template(text, text, List.of());
    }
    String inside = text.substring(open + 1).replaceFirst("\\)$", "");
    List<String> arguments = Arrays.stream(inside.split(",", -1)).map(String::strip).toList();
    return new Template(text, text.substring(0, open), arguments);
  }

  boolean isWellFormed() {
    return name.matches("\\S+")
        && !arguments.contains("")
        && text.endsWith(")") != arguments.isEmpty();
  }

  int arity() {
    return arguments.size();
  }

  String indicator() {
    return name + "/" + arity();
  }

  /** Whether the builtin is for the bundled libraries alone. */
  boolean isPrivate() {
    return name.startsWith("$") && name.length() > 1;
  }
}
