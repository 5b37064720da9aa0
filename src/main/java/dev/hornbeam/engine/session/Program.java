package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.CodeGenerator;
import dev.hornbeam.engine.code.CostModel;
import dev.hornbeam.engine.code.Coverage;
import dev.hornbeam.engine.code.Jit;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.control.GoalShapes;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loaded code and its bytecode, which any number of sessions on any threads can share. What a
 * program means never changes: it only loads libraries, builds indexes and compiles as it is used.
 */
public final class Program {
  private final Common common;
  private final Map<Atom, Module> modules;
  private final Flags flags;
  private final Map<Class<?>, Term> snapshots;

  /** A program with no clauses of its own. */
  public Program(Builtins builtins, Library library, CodeGenerator generator) {
    this(builtins, library, new Jit(generator, CostModel.HOTSPOT));
  }

  /** The same, with a choice of when to compile. */
  public Program(Builtins builtins, Library library, Jit jit) {
    this(new Common(builtins, library, jit), Map.of(), new Flags(), Map.of());
  }

  private Program(
      Common common, Map<Atom, Module> modules, Flags flags, Map<Class<?>, Term> snapshots) {
    this.snapshots = snapshots;
    this.common = common;
    this.modules = modules;
    this.flags = flags;
  }

  /** A session that starts with this program's clauses, operators and flags. */
  public Session newSession() {
    return new Session(this, flags, false);
  }

  /** The predicates written in Java. */
  public Builtins builtins() {
    return common.builtins;
  }

  /** The source of the bundled modules. */
  public Library library() {
    return common.library;
  }

  /** Counts what runs of the clauses that are loaded from now on. No session may be running yet. */
  public void cover(Coverage coverage) {
    common.jit.setCoverage(coverage);
  }

  /** What counts the clauses and goals that run, or null. */
  public @Nullable Coverage coverage() {
    return common.jit.coverage();
  }

  /** Loads a bundled module unless it is loaded. Returns it, or null if there is none yet. */
  public @Nullable Module loadLibrary(Atom name) {
    Module module = common.libraries.get(name);
    return module != null || !common.library.hasModule(name) ? module : common.load(name);
  }

  /** This program with a session's layer on top. */
  public Program extendedWith(
      Map<Atom, Module> layer, Flags newFlags, Map<Class<?>, Term> newSnapshots) {
    Map<Atom, Module> merged = new LinkedHashMap<>(modules);
    for (Module module : layer.values()) {
      Module whole = new Module(module);
      Module base = modules.get(module.name());
      if (base != null) {
        whole.predicates.putAll(base.predicates);
      }
      whole.predicates.putAll(module.predicates);
      merged.put(module.name(), whole);
    }
    Map<Class<?>, Term> inherited = new LinkedHashMap<>(snapshots);
    inherited.putAll(newSnapshots);
    return new Program(common, merged, newFlags, inherited);
  }

  /** The modules that this program has defined or changed. */
  public Collection<Module> ownModules() {
    return modules.values();
  }

  /** For each kind of {@link SessionState}, the snapshot that a new session inherits. */
  public Map<Class<?>, Term> snapshots() {
    return snapshots;
  }

  @Nullable Module module(Atom name) {
    Module module = modules.get(name);
    return module != null ? module : common.libraries.get(name);
  }

  Set<Atom> moduleNames() {
    Set<Atom> names = new LinkedHashSet<>(modules.keySet());
    names.addAll(common.libraries.keySet());
    return names;
  }

  @Nullable Predicate predicate(Atom module, Functor functor) {
    Predicate predicate = predicateOf(modules.get(module), functor);
    return predicate != null ? predicate : predicateOf(common.libraries.get(module), functor);
  }

  private static @Nullable Predicate predicateOf(@Nullable Module module, Functor functor) {
    return module == null ? null : module.predicate(functor);
  }

  /** The predicates of a module, in a new map. */
  Map<Functor, Predicate> predicates(Atom module) {
    Map<Functor, Predicate> all = new LinkedHashMap<>();
    Module library = common.libraries.get(module);
    if (library != null) {
      library.addPredicatesTo(all);
    }
    Module own = modules.get(module);
    if (own != null) {
      own.addPredicatesTo(all);
    }
    return all;
  }

  GoalShapes shapes() {
    return common.shapes;
  }

  Jit jit() {
    return common.jit;
  }

  /** What a program shares with those that extend it. */
  private static final class Common {
    final Builtins builtins;
    final Library library;
    final Jit jit;

    final GoalShapes shapes = new GoalShapes();
    final Map<Atom, Module> libraries = new ConcurrentHashMap<>();
    private final Set<Atom> loading = new HashSet<>();

    Common(Builtins builtins, Library library, Jit jit) {
      this.builtins = builtins;
      this.library = library;
      this.jit = jit;
    }

    /** A library is read in a session of its own, so nothing that a user has done can affect it. */
    synchronized @Nullable Module load(Atom name) {
      if (!libraries.containsKey(name) && loading.add(name)) {
        try {
          Flags defaults = new Flags();
          Session session =
              new Session(new Program(this, Map.of(), defaults, Map.of()), defaults, true);
          library.load(session, name);
          Module module = session.database().detachLayer().get(name);
          if (module != null) {
            libraries.put(name, module);
          }
        } finally {
          loading.remove(name);
        }
      }
      return libraries.get(name);
    }
  }
}
