package dev.hornbeam.load;

import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the file that a specification means, and loads it if need be. */
public final class SourceFiles {
  private static final Functor LIBRARY = Functor.of("library", 1);
  private static final Functor LOAD_HOOK = Functor.of("prolog_load_file", 2);
  private static final List<String> EXTENSIONS = List.of(".pl", "", ".prolog", ".pro");

  /** Libraries of SWI-Prolog whose predicates are builtins here, or load on first call. */
  private static final Set<String> ALWAYS_PRESENT =
      Set.of("apply_macros", "dialect", "iso_ext", "format", "between", "dcgs", "time");

  /** Bundled libraries for the prompt, which give way to a program's library of the same name. */
  private static final Set<String> REPLACEABLE =
      Set.of("check", "edit", "toplevel", "prolog_trace");

  private SourceFiles() {}

  /**
   * Loads a source into a module, or finds it loaded.
   *
   * @param again whether to load it even if it is loaded and unchanged
   * @return the module that the source declares, for the caller to import from, or null
   */
  public static @Nullable Atom load(
      Session session, Atom module, Term specification, boolean again) {
    return load(session, module, specification, again, LoadOptions.USUAL);
  }

  /** The same, with options. */
  public static @Nullable Atom load(
      Session session, Atom module, Term specification, boolean again, LoadOptions options) {
    if (specification == Atom.USER) {
      Input typed = session.state(Streams.class).userInput();
      Atom name = Atom.of("user://" + (session.state(Sources.class).all().size() + 1));
      return new Loader(session, name, module, options).load(typed);
    }
    if (specification instanceof Compound alias && alias.is(LIBRARY)) {
      String name = segments(alias.arg(0));
      Atom bundled = BundledLibrary.moduleAt(name);
      if (bundled != null && !(REPLACEABLE.contains(name) && isFound(session, specification))) {
        session.program().loadLibrary(bundled);
        return bundled;
      } else if (ALWAYS_PRESENT.contains(name)) {
        return null;
      }
    }
    Atom path = find(session, specification);
    Sources sources = session.state(Sources.class);
    boolean claimed = sources.claim(path, session);
    try {
      Source known = sources.find(path);
      if (known != null
          && (known.isLoading
              || (!again && (known.declaredModule != null || known.context() == module)))) {
        return known.declaredModule;
      }
      Input input = open(session, path);
      try {
        return new Loader(session, path, module, options).load(input);
      } finally {
        session.state(Streams.class).close(input);
      }
    } finally {
      if (claimed) {
        sources.release(path);
      }
    }
  }

  /** Offers a load to {@code user:prolog_load_file/2}, and tells whether that has done it. */
  public static boolean isLoadedByHook(
      Session session, Atom module, Term specification, Term options) {
    if (!Expansion.hasHook(session.database(), Atom.USER, LOAD_HOOK)
        || session.state(Sources.class).isChecking()) {
      return false;
    }
    Term goal = Compound.of(LOAD_HOOK, Qualified.term(module, specification), options);
    return Query.holds(session, Qualified.term(Atom.USER, goal));
  }

  static Input open(Session session, Atom path) {
    Resources resources = session.state(Sources.class).resources;
    Input text =
        resources != null && resources.has(path)
            ? resources.open(path)
            : session.state(Disk.class).openSource(path.text());
    return session.state(Streams.class).add(text);
  }

  /** The loaded source that a specification means, even if it is no file or is gone; or null. */
  public static @Nullable Source loaded(Session session, Term specification) {
    Sources sources = session.state(Sources.class);
    if (specification instanceof Text name) {
      Source named = sources.find(Atom.of(name.text()));
      if (named != null) {
        return named;
      }
    }
    try {
      return sources.find(find(session, specification));
    } catch (PrologError missing) {
      return specification instanceof Text name
          ? loadedAt(sources, session.state(Disk.class).absolute(name.text()))
          : null;
    }
  }

  private static @Nullable Source loadedAt(Sources sources, String place) {
    for (String extension : EXTENSIONS) {
      Source source = sources.find(Atom.of(place + extension));
      if (source != null) {
        return source;
      }
    }
    return null;
  }

  /** The names that a pattern with wildcards, {@code $VAR} or {@code ~} stands for. */
  public static List<Term> expanded(Session session, Term specification) {
    if (!(specification instanceof Text name)
        || !isPattern(name.text())
        || exists(session, specification)) {
      return List.of(specification);
    }
    Term names = session.newVar();
    Term goal = Qualified.term(Atom.SYSTEM, Compound.of("expand_file_name", specification, names));
    Term found = Query.first(session, goal, names);
    return found == null || found == Atom.NIL ? List.of(specification) : Lists.items(found);
  }

  private static boolean isPattern(String name) {
    for (char special : "*?[{$~".toCharArray()) {
      if (name.indexOf(special) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a specification names something that can be loaded. */
  public static boolean exists(Session session, Term specification) {
    if (specification instanceof Compound alias
        && alias.is(LIBRARY)
        && (BundledLibrary.moduleAt(segments(alias.arg(0))) != null
            || ALWAYS_PRESENT.contains(segments(alias.arg(0))))) {
      return true;
    }
    boolean found = isFound(session, specification);
    if (!found && !specification.is(LIBRARY)) {
      session.require(Access.READ_FILES);
    }
    return found;
  }

  private static boolean isFound(Session session, Term specification) {
    try {
      find(session, specification);
      return true;
    } catch (PrologError missing) {
      return false;
    }
  }

  /** Loads a source unless it is loaded, and imports all that it exports. */
  public static void use(Session session, Atom module, Term specification, boolean again) {
    importAll(session, load(session, module, specification, again), module);
  }

  /** Loads an open stream as the source of this name, and imports all that it exports. */
  public static void use(Session session, Atom module, Atom name, Input text) {
    importAll(session, new Loader(session, name, module).load(text), module);
  }

  private static void importAll(Session session, @Nullable Atom exporter, Atom importer) {
    if (exporter != null) {
      new Imports(session, exporter, importer, false).all();
    }
  }

  /** Loads and imports a file that the host names, unless it is loaded. */
  public static void useGiven(Session session, String file) {
    Atom path = findGiven(session, file);
    if (session.state(Sources.class).find(path) != null) {
      use(session, Atom.USER, path, false);
    } else {
      useGiven(session, path, session.state(Disk.class).unguarded().openSource(path.text()));
    }
  }

  /** Loads and imports a text that the host gives, which takes no permission to read files. */
  public static void useGiven(Session session, Atom name, Input text) {
    Streams streams = session.state(Streams.class);
    try {
      use(session, Atom.USER, name, streams.add(text));
    } finally {
      streams.close(text);
    }
  }

  /** The absolute name of a source: beside the file that is being loaded, or else from here. */
  public static Atom find(Session session, Term specification) {
    return find(session, specification, session.state(Disk.class));
  }

  /** As {@link #find}, for a file that the host names, which takes no permission to read files. */
  public static Atom findGiven(Session session, String file) {
    return find(session, Atom.of(file), session.state(Disk.class).unguarded());
  }

  private static Atom find(Session session, Term specification, Disk disk) {
    if (specification instanceof Compound alias && alias.arity() == 1) {
      Term path = session.newVar();
      Term options =
          Lists.of(
              Compound.of("file_type", Atom.of("prolog")),
              Compound.of("access", Atom.of("read")),
              Compound.of("file_errors", Atom.FAIL));
      Term search = Compound.of("absolute_file_name", alias, path, options);
      if (Query.first(session, Qualified.term(Atom.SYSTEM, search), path) instanceof Atom found) {
        return found;
      }
      throw Errors.existence("source_sink", specification);
    }
    String name = segments(specification);
    Loader loader = session.state(Sources.class).current();
    Resources resources = session.state(Sources.class).resources;
    boolean isOnClassPath = loader != null && resources != null && resources.has(loader.file());
    if (loader != null && resources != null && isOnClassPath) {
      Atom resource = resources.findFrom(loader.file(), name);
      if (resource != null) {
        return resource;
      }
    }
    List<String> places = new ArrayList<>();
    if (loader != null && FileNames.isAbsolute(loader.file().text())) {
      places.add(FileNames.absolute(name, FileNames.directory(loader.file().text())));
    }
    places.add(disk.absolute(name));
    Sources sources = session.state(Sources.class);
    for (String place : session.flags().allows(Access.READ_FILES) ? List.<String>of() : places) {
      // Loaded sources are looked up first, without the disk, so that a sandboxed program can use
      // what its host has loaded.
      Source known = loadedAt(sources, place);
      if (known != null) {
        return known.path();
      }
    }
    if (isOnClassPath && !session.flags().allows(Access.READ_FILES)) {
      throw Errors.existence("source_sink", specification).because("it is not on the class path");
    }
    for (String place : places) {
      for (String extension : EXTENSIONS) {
        if (disk.exists(place + extension) && !disk.isDirectory(place + extension)) {
          return Atom.of(place + extension);
        }
      }
    }
    PrologError missing = Errors.existence("source_sink", specification);
    throw disk.isDirectory(name) ? missing.because("it is a folder") : missing;
  }

  private static String segments(Term name) {
    StringBuilder below = new StringBuilder();
    Term rest = name;
    while (rest instanceof Compound slash
        && slash.is(Functor.SLASH)
        && slash.arg(1) instanceof Text last
        && (rest != name || Traversal.isAcyclic(name))) {
      below.insert(0, "/" + last.text());
      rest = slash.arg(0);
    }
    if (rest instanceof Text first) {
      return first.text() + below;
    }
    throw rest instanceof Var ? Errors.instantiation() : Errors.domain("source_sink", name);
  }
}
