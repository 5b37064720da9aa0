package dev.hornbeam.build;

import dev.hornbeam.term.Functor;
import dev.hornbeam.tools.Manual;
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
 * Writes the indexes of {@code lib-prolog}, as sorted lines of fields between tabs. {@code INDEX}
 * has a name, an arity and a module for each predicate that autoloads, and {@code ON_REQUEST} the
 * same, with a path, for the other exports. {@code PATHS} has each module with its path, without
 * {@code .pl}, and {@code MODULES} has the same the other way round, and the short paths.
 */
public final class AutoloadIndex {
  private AutoloadIndex() {}

  /** Takes the folder of the libraries and the root of the classes. */
  public static void main(String[] arguments) throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    Map<Functor, LibraryFile> exporters = new HashMap<>();
    List<String> faults = new ArrayList<>();
    SortedSet<String> paths = new TreeSet<>();
    SortedSet<String> modules = new TreeSet<>();
    List<Section> help = new ArrayList<>();
    SortedSet<String> onRequest = new TreeSet<>();
    for (LibraryFile library : LibraryFile.allIn(Path.of(arguments[0]))) {
      paths.add(library.module() + "\t" + library.path());
      modules.add(library.path() + "\t" + library.module());
      modules.add(library.shortPath() + "\t" + library.module());
      if (LibraryComments.hasHeader(library) && (library.isSystem() || !library.isInternal())) {
        help.add(LibraryComments.sectionOf(library));
      }
      if (!library.autoloads() && !library.isInternal()) {
        library.exports().forEach(export -> onRequest.add(lineOf(export, library.shortPath())));
      }
      for (Functor predicate : library.autoloads() ? library.exports() : List.<Functor>of()) {
        LibraryFile other = exporters.putIfAbsent(predicate, library);
        if (other == null) {
          lines.add(lineOf(predicate, library.module()));
        } else {
          faults.add(
              "%s: %s is already exported by %s; pass it on with reexport/2"
                  .formatted(library.file(), predicate, other.file()));
        }
      }
    }
    Path folder = Files.createDirectories(Path.of(arguments[1], "lib-prolog"));
    Files.writeString(folder.resolve("INDEX"), String.join("\n", lines));
    Files.writeString(folder.resolve("PATHS"), String.join("\n", paths));
    Files.writeString(folder.resolve("MODULES"), String.join("\n", modules));
    Files.writeString(folder.resolve("ON_REQUEST"), String.join("\n", onRequest));
    HelpIndex.write(help, Path.of(arguments[1], Manual.LIBRARIES));
    BuildFailure.unlessEmpty(faults);
  }

  private static String lineOf(Functor predicate, String home) {
    String arity = String.valueOf(predicate.arity);
    return String.join("\t", predicate.name.text(), arity, home);
  }
}
