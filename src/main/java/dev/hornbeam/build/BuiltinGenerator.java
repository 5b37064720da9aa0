package dev.hornbeam.build;

import static java.util.stream.Collectors.joining;

import dev.hornbeam.tools.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;

/** Writes an {@link Adapter} for each builtin, and the index by which the table finds them. */
public final class BuiltinGenerator {
  private static final String PACKAGE = "dev.hornbeam.builtin.";

  private BuiltinGenerator() {}

  /** Takes the root of the Java sources and the root of their classes. */
  public static void main(String[] arguments) throws IOException {
    Declarations declarations = Declarations.read(Path.of(arguments[0]));
    Path classes = Path.of(arguments[1]);
    Path folder = classes.resolve(PACKAGE.replace('.', '/'));
    for (Path stale : Folders.filesIn(folder, Adapter.SUFFIX + ".class")) {
      Files.delete(stale);
    }
    SortedSet<String> index = new TreeSet<>();
    for (Declaration declaration : declarations.all()) {
      Adapter adapter = new Adapter(declaration);
      String name = adapter.className();
      Files.write(classes.resolve(name.replace('.', '/') + ".class"), adapter.bytecode());
      index.add(
          indexLine(declaration.template(), name.substring(PACKAGE.length()))
              + "\t"
              + declaration.reach());
    }
    Files.writeString(folder.resolve("INDEX"), String.join("\n", index));
    HelpIndex.write(Reference.javaSections(declarations), classes.resolve(Manual.BUILTINS));
  }

  /** A line in the format that {@code BuiltinTable} describes. */
  private static String indexLine(Template template, String adapter) {
    String marks =
        template.arguments().stream()
            .map(mode -> mode.startsWith(":") ? ":" : "?")
            .collect(joining());
    return String.join("\t", template.name(), String.valueOf(template.arity()), marks, adapter);
  }
}
