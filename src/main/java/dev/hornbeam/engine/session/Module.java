package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a module: its interface and syntax, and the predicates defined or changed in this
 * layer. Only a module from {@link Database#editModule} may be changed.
 */
@SuppressWarnings("JavaLangClash")
public final class Module {
  public final Map<Functor, Predicate> predicates = new LinkedHashMap<>();
  public final Map<Functor, PredicateName> imports = new ConcurrentHashMap<>();

  private final Atom name;
  private final boolean bundled;
  private final Set<Functor> exports = new LinkedHashSet<>();
  private final Set<Functor> pinnedImports = new LinkedHashSet<>();
  private final List<Term> exportedOperators = new ArrayList<>();
  private final Map<Atom, Atom> flags = new ConcurrentHashMap<>();
  private OperatorTable operators = OperatorTable.EMPTY;
  private @Nullable Atom file;
  private List<Atom> bases;
  private @Nullable DeferredPredicates deferred;

  Module(Atom name, boolean bundled) {
    this.name = name;
    this.bundled = bundled;
    bases = defaultBases(name, bundled);
  }

  static List<Atom> defaultBases(Atom name, boolean bundled) {
    return name == Atom.SYSTEM
        ? List.of()
        : List.of(bundled || name == Atom.USER ? Atom.SYSTEM : Atom.USER);
  }

  /** A layer over another, with the same interface and syntax and no predicates yet. */
  Module(Module base) {
    this(base.name, base.bundled);
    imports.putAll(base.imports);
    pinnedImports.addAll(base.pinnedImports);
    exports.addAll(base.exports);
    exportedOperators.addAll(base.exportedOperators);
    flags.putAll(base.flags);
    operators = base.operators;
    file = base.file;
    bases = base.bases;
  }

  /** The modules whose predicates this one inherits, in the order that they are searched. */
  public List<Atom> bases() {
    return bases;
  }

  public void setBases(List<Atom> modules) {
    bases = List.copyOf(modules);
  }

  /** Gives a bundled module its predicates, which then are not in {@link #predicates}. */
  public void setDeferred(DeferredPredicates source) {
    deferred = source;
  }

  /** This layer's predicate of a name, or null. */
  @Nullable Predicate predicate(Functor functor) {
    return deferred != null ? deferred.find(functor) : predicates.get(functor);
  }

  /** Puts all the predicates of this layer in a map. */
  void addPredicatesTo(Map<Functor, Predicate> all) {
    all.putAll(predicates);
    if (deferred != null) {
      for (Functor functor : deferred.functors()) {
        all.put(functor, Objects.requireNonNull(deferred.find(functor)));
      }
    }
  }

  public Atom name() {
    return name;
  }

  /**
   * Whether this is one of our libraries, which see nothing of {@code user} and are never strict.
   */
  public boolean isBundled() {
    return bundled;
  }

  /** The predicates that importing the module brings. */
  public Set<Functor> exports() {
    return Collections.unmodifiableSet(exports);
  }

  public void export(Functor functor) {
    exports.add(functor);
  }

  /** The ground {@code op/3} terms that importing the module brings. */
  public List<Term> exportedOperators() {
    return Collections.unmodifiableList(exportedOperators);
  }

  /** Adds an exported operator, as a ground {@code op/3} term with no variable cells. */
  public void exportOperator(Term operator) {
    exportedOperators.add(operator);
  }

  /** Empties the exports, before the module is loaded again. */
  public void clearExports() {
    exports.clear();
    exportedOperators.clear();
  }

  /** What the module imports, by the name that it has here. */
  public Map<Functor, PredicateName> imports() {
    return Collections.unmodifiableMap(imports);
  }

  /** Notes that {@code import/1} has asked for this name, so that no declaration may hide it. */
  public void pinImport(Functor name) {
    pinnedImports.add(name);
  }

  public boolean isPinnedImport(Functor name) {
    return pinnedImports.contains(name);
  }

  /** The operators declared in this module. */
  public OperatorTable operators() {
    return operators;
  }

  public void setOperators(OperatorTable table) {
    operators = table;
  }

  /** The value that this module gives a flag such as {@code double_quotes}, or null. */
  public @Nullable Atom flag(Atom flag) {
    return flags.get(flag);
  }

  public Map<Atom, Atom> flags() {
    return flags;
  }

  /** Sets a flag for this module. */
  public void setFlag(Atom flag, Atom value) {
    flags.put(flag, value);
  }

  /** The file that declares the module, or null. */
  public @Nullable Atom file() {
    return file;
  }

  public void setFile(Atom path) {
    file = path;
  }
}
