package dev.hornbeam.build;

import dev.hornbeam.term.Functor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Writes {@code lib-prolog/INDEX}, which tells the autoloader where each predicate is. Its lines
 * are sorted, and hold a name, an arity, a module and a path without {@code .pl}, between tabs.
 */
public final class AutoloadIndex {
  private AutoloadIndex() {}

  /** Takes the folder of the libraries and the root of the classes. */
  public static void main(String[] arguments) throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    Map<Functor, LibraryFile> exporters = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (LibraryFile library : LibraryFile.allIn(Path.of(arguments[0]))) {
      for (Functor predicate : library.autoloads() ? library.exports() : List.<Functor>of()) {
        LibraryFile other = exporters.putIfAbsent(predicate, library);
        if (other == null) {
          lines.add(lineOf(predicate, library));
        } else {
          faults.add(
              "%s: %s is already exported by %s; pass it on with reexport/2"
                  .formatted(library.file(), predicate, other.file()));
        }
      }
    }
    Path folder = Files.createDirectories(Path.of(arguments[1], "lib-prolog"));
    Files.writeString(folder.resolve("INDEX"), String.join("\n", lines));
    BuildFailure.unlessEmpty(faults);
  }

  private static String lineOf(Functor predicate, LibraryFile library) {
    String arity = String.valueOf(predicate.arity);
    return String.join("\t", predicate.name.text(), arity, library.module(), library.path());
  }
}
