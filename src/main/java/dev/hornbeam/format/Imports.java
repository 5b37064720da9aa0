package dev.hornbeam.format;

import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the operators that come from loading a file or a library, by reading its text once. What
 * cannot be found or read gives none.
 */
final class Imports {
  /**
   * Where a text lies, which decides what its relative paths mean.
   *
   * @param file its file, or null if it may load nothing but bundled libraries
   */
  record Origin(@Nullable Path file) {}

  /** As deep as the loader lets files load one another. */
  private static final int MAX_DEPTH = 100;

  private final Syntax start;
  private final Map<String, List<Path>> searchPaths;
  private final Map<Object, List<Operator>> known = new HashMap<>();
  private int depth;

  Imports(Syntax start, Map<String, List<Path>> searchPaths) {
    this.start = start;
    this.searchPaths = searchPaths;
  }

  /** The operators of what a directive names, as {@code lists} or {@code library(dcg/basics)}. */
  List<Operator> operatorsOf(Term spec, Origin origin) {
    String alias = spec instanceof Compound named && named.arity() == 1 ? named.name().text() : "";
    String name = pathText(alias.isEmpty() ? spec : ((Compound) spec).arg(0));
    if (name == null) {
      return List.of();
    }
    Path file = origin.file() == null ? null : find(name, folders(alias, origin.file()));
    if (file != null) {
      return operatorsOf(file);
    }
    Atom module = alias.equals("library") ? BundledLibrary.moduleAt(name) : null;
    if (module == null) {
      return List.of();
    } else if (!known.containsKey(module)) {
      String text = ResourceIndex.read(BundledLibrary.pathOf(module) + ".pl");
      scan(module, text, new Notation(Syntax.standard(Dialect.DEFAULT), this, new Origin(null)));
    }
    return known.getOrDefault(module, List.of());
  }

  List<Operator> operatorsOf(Path file) {
    try {
      Path real = file.toRealPath();
      if (!known.containsKey(real) && depth < MAX_DEPTH) {
        scan(real, SourceFile.read(real).text(), new Notation(start, this, new Origin(real)));
      }
      return known.getOrDefault(real, List.of());
    } catch (IOException | Refusal unreadable) {
      return List.of();
    }
  }

  private void scan(Object key, String text, Notation notation) {
    // Files may load each other in a circle.
    known.put(key, List.of());
    depth++;
    List<Operator> operators = notation.exportsOf(text);
    depth--;
    known.put(key, Formatter.lastOfEach(operators));
  }

  /** A pack keeps its libraries in {@code prolog}, beside its {@code pack.pl}. */
  private List<Path> folders(String alias, Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (alias.isEmpty()) {
      return folder == null ? List.of() : List.of(folder, Path.of(""));
    }
    List<Path> folders = new ArrayList<>(searchPaths.getOrDefault(alias, List.of()));
    for (; folder != null && alias.equals("library"); folder = folder.getParent()) {
      if (Files.exists(folder.resolve("pack.pl"))) {
        folders.add(folder.resolve("prolog"));
      }
    }
    return folders;
  }

  private static @Nullable Path find(String name, List<Path> folders) {
    try {
      for (Path folder : folders) {
        for (String extension : List.of(".pl", ".prolog", "")) {
          if (Files.isRegularFile(folder.resolve(name + extension))) {
            return folder.resolve(name + extension);
          }
        }
      }
      return null;
    } catch (InvalidPathException noFileName) {
      return null;
    }
  }

  private static @Nullable String pathText(Term spec) {
    StringBuilder tail = new StringBuilder();
    while (spec instanceof Compound path
        && path.is(Functor.SLASH)
        && path.arg(1) instanceof Atom last) {
      tail.insert(0, "/" + last.text());
      spec = path.arg(0);
    }
    if (spec instanceof Atom atom) {
      return atom.text() + tail;
    }
    return spec instanceof Str string ? string.text() + tail : null;
  }
}
