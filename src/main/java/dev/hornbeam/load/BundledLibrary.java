package dev.hornbeam.load;

import dev.hornbeam.engine.code.Coverage;
import dev.hornbeam.engine.image.LibraryImage;
import dev.hornbeam.engine.session.Library;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Input;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The modules of {@code lib-prolog}, which the build puts in the jar as images, with indexes. */
public final class BundledLibrary implements Library {
  /** What the name of a bundled source starts with, as a clause or a message gives it. */
  static final String PREFIX = "lib-prolog/";

  private static final String SYSTEM = "system/";
  private static final ResourceIndex EXPORTS = new ResourceIndex(PREFIX + "INDEX");
  private static final ResourceIndex PATHS = new ResourceIndex(PREFIX + "PATHS");
  private static final ResourceIndex MODULES = new ResourceIndex(PREFIX + "MODULES");

  private final Map<Functor, Atom> exporters = new ConcurrentHashMap<>();

  /** The libraries in this jar. */
  public BundledLibrary() {}

  /** The module that {@code library(Path)} means, or null. */
  public static @Nullable Atom moduleAt(String path) {
    String name = path.endsWith(".pl") ? path.substring(0, path.length() - 3) : path;
    String[] entry = MODULES.find(name);
    return entry == null ? null : Atom.of(entry[1]);
  }

  /** The path in the jar of a bundled module's source, without its extension. */
  public static String pathOf(Atom module) {
    return PREFIX + Objects.requireNonNull(PATHS.find(module.text()))[1];
  }

  /** The name of a bundled module's source, as its clauses give it. */
  public static String sourceOf(Atom module) {
    return pathOf(module) + ".pl";
  }

  /** Whether a source is that of a bundled module. */
  public static boolean isBundled(String source) {
    return source.startsWith(PREFIX);
  }

  /** All the bundled modules. */
  public static List<Atom> modules() {
    return PATHS.entries().stream().map(fields -> Atom.of(fields[0])).toList();
  }

  /** Whether a file is named as the one from which a bundled module was built. */
  static boolean isSourceOf(Atom module, String file) {
    String[] entry = PATHS.find(module.text());
    return entry != null && file.endsWith("/" + PREFIX + entry[1] + ".pl");
  }

  /** Whether a module defines builtins. One in a folder below {@code system} is only a part. */
  public static boolean isSystem(Atom module) {
    String[] entry = PATHS.find(module.text());
    return entry != null
        && entry[1].startsWith(SYSTEM)
        && entry[1].indexOf('/', SYSTEM.length()) < 0;
  }

  /** The short name of a library that exports a predicate and does not autoload, or null. */
  static @Nullable String libraryWith(Functor functor) {
    String[] entry = new ResourceIndex(PREFIX + "ON_REQUEST").find(functor);
    return entry == null ? null : entry[2];
  }

  /** The predicates that are loaded on first call. */
  public static List<Functor> autoloaded() {
    return EXPORTS.functors();
  }

  @Override
  public @Nullable Atom exporterOf(Functor functor) {
    Atom known = exporters.get(functor);
    String[] entry = known == null ? EXPORTS.find(functor) : null;
    if (entry == null) {
      return known;
    }
    Atom exporter = Atom.of(entry[2]);
    exporters.put(functor, exporter);
    return exporter;
  }

  @Override
  public boolean hasModule(Atom name) {
    return PATHS.find(name.text()) != null;
  }

  @Override
  public void load(Session session, Atom module) {
    Coverage coverage = session.program().coverage();
    if (coverage != null && coverage.includes(Atom.of(sourceOf(module)))) {
      loadSource(session, module);
    } else {
      LibraryImage.open(EmbeddedText.read(pathOf(module)), session.database());
    }
  }

  /** Loads a module from its text. That is slower than its image, but tells where its goals are. */
  public static void loadSource(Session session, Atom module) {
    String file = sourceOf(module);
    new Loader(session, Atom.of(file), Atom.USER).load(Input.of(ResourceIndex.read(file)));
  }
}
