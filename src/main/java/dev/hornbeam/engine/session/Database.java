package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.BuiltinProcedure;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The modules and predicates of a session, in three layers: the session's own changes, the shared
 * program, and the bundled libraries. A shared predicate is copied into the session's layer when
 * the session first changes it.
 *
 * <p>This class keeps the layers and the session's links consistent. It does not check permissions:
 * the builtins and the loader do.
 */
public final class Database {

  /** Roughly what a module, an operator or a predicate takes, without clauses. */
  private static final int ENTRY_BYTES = 500;

  private final Session session;
  private final NameResolver names;
  private final Map<Atom, Module> own = new LinkedHashMap<>();

  Database(Session session) {
    this.session = session;
    this.names = new NameResolver(session, this);
  }

  /** The module of this name, for reading only, or null if nothing has made or loaded it. */
  public @Nullable Module findModule(Atom name) {
    Module module = own.get(name);
    return module != null ? module : session.program().module(name);
  }

  /** The names of the modules that exist. */
  public List<Atom> moduleNames() {
    Set<Atom> all = new LinkedHashSet<>(List.of(Atom.USER, Atom.SYSTEM));
    all.addAll(own.keySet());
    all.addAll(session.program().moduleNames());
    return new ArrayList<>(all);
  }

  /**
   * The session's own version of a module, which may be changed. If the name is that of a bundled
   * library, the library is loaded first.
   */
  public Module editModule(Atom name) {
    Module module = own.get(name);
    if (module == null) {
      Module base = loadedModule(name);
      module = base == null ? new Module(name, false) : new Module(base);
      own.put(name, module);
    }
    return module;
  }

  /** The module that a {@code module/2} directive opens, even if a library has the same name. */
  public Module declareModule(Atom name, boolean bundled) {
    Module existing = findModule(name);
    if (existing == null || existing.isBundled() != bundled) {
      own.put(name, new Module(name, bundled));
      relink();
    }
    return editModule(name);
  }

  /** Whether a module is one of our libraries. */
  public boolean isBundled(Atom name) {
    Module module = findModule(name);
    return module != null && module.isBundled();
  }

  /** Makes a predicate of another module visible in this one. A local definition still wins. */
  public void addImport(Atom module, Functor name, PredicateName source) {
    editModule(module).imports.put(name, source);
    relink(name);
  }

  /** The predicate in a module's own table, which may be only declared, or null. */
  public @Nullable Predicate local(Atom module, Functor functor) {
    Module layer = own.get(module);
    Predicate predicate = layer == null ? null : layer.predicates.get(functor);
    return predicate != null ? predicate : session.program().predicate(module, functor);
  }

  /** The defined predicates in a module's own table. */
  public List<Predicate> predicates(Atom module) {
    Map<Functor, Predicate> all = session.program().predicates(module);
    Module layer = own.get(module);
    if (layer != null) {
      all.putAll(layer.predicates);
    }
    List<Predicate> defined = new ArrayList<>();
    for (Predicate predicate : all.values()) {
      if (predicate.isDefined()) {
        defined.add(predicate);
      }
    }
    return defined;
  }

  /** What a module defines or imports under a name, or null. */
  public @Nullable Predicate definedOrImported(Atom module, Functor functor) {
    return names.definedOrImported(module, functor);
  }

  /**
   * The predicate that a call from a module refers to, or null. The search order is: the module's
   * own or imported predicate; that of {@code user}, unless the module is bundled; a builtin; a
   * library's predicate.
   */
  public @Nullable Predicate resolve(Atom module, Functor functor, boolean autoload) {
    return names.resolve(module, functor, autoload);
  }

  /** The modules that this one inherits from directly, in the order that they are searched. */
  public List<Atom> basesOf(Atom name) {
    Module module = findModule(name);
    return module == null ? Module.defaultBases(name, false) : module.bases();
  }

  /** A module, and then all that it inherits from, depth first. */
  public Collection<Atom> lineage(Atom name) {
    List<Atom> bases = basesOf(name);
    if (bases.size() == 1 && bases.get(0) == Atom.SYSTEM) {
      return List.of(name, Atom.SYSTEM);
    } else if (bases.size() == 1 && bases.get(0) == Atom.USER) {
      List<Atom> above = basesOf(Atom.USER);
      if (above.size() == 1 && above.get(0) == Atom.SYSTEM) {
        return List.of(name, Atom.USER, Atom.SYSTEM);
      }
    }
    Set<Atom> found = new LinkedHashSet<>();
    Deque<Atom> pending = new ArrayDeque<>();
    pending.push(name);
    while (!pending.isEmpty()) {
      Atom next = pending.pop();
      List<Atom> above = found.add(next) ? basesOf(next) : List.of();
      for (int i = above.size() - 1; i >= 0; i--) {
        pending.push(above.get(i));
      }
    }
    return found;
  }

  /** The module whose syntax and flags this one inherits, or null if it has the system's. */
  public @Nullable Atom baseOf(Atom name) {
    List<Atom> bases = basesOf(name);
    if (name == Atom.USER || bases.isEmpty()) {
      return null;
    }
    Atom base = bases.contains(Atom.USER) ? Atom.USER : bases.get(0);
    return base == Atom.SYSTEM ? null : base;
  }

  /** Makes a module inherit from one other. */
  public void setBase(Atom module, Atom base) {
    setBases(module, List.of(base));
  }

  /** Makes a module inherit from others, which are searched in this order. */
  public void setBases(Atom module, List<Atom> bases) {
    for (Atom base : bases) {
      loadedModule(base);
      if (lineage(base).contains(module)) {
        throw Errors.permission("add_import", "module", base).because("it would make a cycle");
      }
    }
    editModule(module).setBases(bases);
    relink();
  }

  /** The session's own version of a predicate in a module's table, which is made if need be. */
  public Predicate edit(Atom module, Functor functor) {
    Predicate known = names.recent(module, functor);
    if (known != null) {
      return known;
    }
    Module layer = editModule(module);
    Predicate predicate = layer.predicates.get(functor);
    if (predicate == null || predicate.isBuiltin()) {
      requireNotBuiltin(module, functor);
      Predicate shared = session.program().predicate(module, functor);
      retire(shared);
      predicate = shared == null ? new Predicate(module, functor) : shared.copy();
      layer.predicates.put(functor, predicate);
      relink(functor);
    } else if (predicate.isDynamic()) {
      names.noteEdited(predicate);
    }
    return predicate;
  }

  /** Empties the cache of resolved links, because a name may now refer to another predicate. */
  private void relink() {
    names.forget();
    session.linker().relink();
  }

  /** The same, after a change to one name. A source mostly defines names not yet called. */
  private void relink(Functor changed) {
    names.forget();
    if (names.hasFollowedRenaming() || session.linker().hasLinked(changed)) {
      session.linker().relink();
    }
  }

  /** Sets or clears a declaration of a predicate from {@link #edit}. */
  public void declare(Predicate predicate, Predicate.Property property, boolean value) {
    if (predicate.has(property) != value) {
      predicate.set(property, value);
      invalidate(predicate);
    }
  }

  /** Tables a predicate from {@link #edit}, or with null makes it ordinary. */
  public void declareTabled(Predicate predicate, @Nullable AnswerModes modes) {
    predicate.declareTabled(modes);
    session.tables().abolish(new ArrayList<>(session.tables().of(predicate).values()));
    invalidate(predicate);
  }

  /** Declares which arguments of a predicate from {@link #edit} arrive module-qualified. */
  public void declareMeta(Predicate predicate, Compound specification, boolean[] qualified) {
    predicate.declareMeta((Compound) session.copy(specification), qualified);
    invalidate(predicate);
  }

  /**
   * Adds the clause {@code head :- body} to a predicate from {@link #edit}.
   *
   * @param head the dereferenced head, with the predicate's functor
   * @param guard null, or else the guard of a rule {@code Head, Guard => Body}
   * @param body the body, which runs in the predicate's module unless it names another
   * @param file the source of the clause, or null if it is asserted
   * @throws dev.hornbeam.term.PrologError if the body is not callable, or the clause is cyclic
   */
  public Clause add(
      Predicate predicate,
      Term head,
      @Nullable Term guard,
      Term body,
      boolean atFront,
      @Nullable Atom file,
      int line) {
    Term code = guard == null ? body : Compound.of(Functor.COMMA, guard, body);
    boolean shares = !session.noteMutation(head, code).changesTerms();
    SkeletonBuilder builder = new SkeletonBuilder(shares, session);
    Clause clause =
        guard == null
            ? new Clause(predicate, builder, head, body, file, line)
            : SingleSidedRule.of(predicate, builder, head, guard, body, file, line);
    if (builder.metMutableContainer() && !session.isLoadingLibrary()) {
      session.makeTermsMutable();
    }
    predicate.add(clause, atFront);
    if (file == null && !predicate.isDynamic()) {
      // This is the first assertion, which is about to make the predicate dynamic.
      invalidate(predicate);
    } else {
      clausesChanged(predicate, clause);
    }
    return clause;
  }

  /** Removes a clause. Returns false if it was gone already. */
  public boolean erase(Clause clause) {
    Predicate owner = clause.owner();
    Predicate predicate = edit(owner.module(), owner.functor());
    Clause version = predicate.versionOf(clause);
    if (version == null) {
      return false;
    }
    predicate.erase(version);
    if (predicate.isWornOut()) {
      editModule(owner.module()).predicates.put(owner.functor(), predicate.copy());
      relink();
    }
    clausesChanged(predicate, clause);
    return true;
  }

  /** Whether this session has removed a clause. Calls that began earlier still see it. */
  public boolean isErased(Clause clause) {
    Predicate predicate = local(clause.owner().module(), clause.owner().functor());
    return predicate == null || predicate.versionOf(clause) == null;
  }

  /** Adds an embedder's predicate to a module. No program can change it. */
  public void define(Atom module, BuiltinProcedure code) {
    editModule(module).predicates.put(code.functor, Predicate.builtin(code, new boolean[0]));
    relink();
  }

  /** Counts the memory of what this session has added. */
  void addTo(Footprint footprint) {
    for (Module module : own.values()) {
      footprint.addName(module.name());
      footprint.add(ENTRY_BYTES);
      module.operators().addTo(footprint);
    }
    for (Predicate predicate : ownPredicates()) {
      footprint.add(ENTRY_BYTES);
      footprint.addName(predicate.functor().name);
      for (Clause clause : predicate.ownClauses()) {
        clause.addTo(footprint);
      }
    }
  }

  /** Removes a predicate with its clauses and declarations. Running calls are not affected. */
  public void abolish(Atom module, Functor functor) {
    requireNotBuiltin(module, functor);
    Predicate visible = local(module, functor);
    retire(visible);
    if (visible != null && visible.isDefined()) {
      session.clausesChanged(visible, null);
    }
    Predicate old = editModule(module).predicates.put(functor, new Predicate(module, functor));
    if (old != null) {
      for (Clause clause : old.ownClauses()) {
        old.erase(clause);
      }
    }
    relink();
  }

  /** Removes all that this session has put into a module, and the module too if it made it. */
  public void removeModule(Atom name) {
    Module module = own.remove(name);
    if (module != null) {
      for (Predicate predicate : module.predicates.values()) {
        retire(predicate);
      }
      relink();
    }
  }

  Map<Atom, Module> layer() {
    return own;
  }

  /** The predicates that this session has made or changed. */
  List<Predicate> ownPredicates() {
    List<Predicate> all = new ArrayList<>();
    for (Module module : own.values()) {
      all.addAll(module.predicates.values());
    }
    return all;
  }

  /** Adds a clause from another session's version of a dynamic predicate. */
  void adopt(Predicate predicate, Clause clause) {
    predicate.add(clause.copyFor(predicate), false);
    clausesChanged(predicate, clause);
  }

  /**
   * Removes the session's own layer and returns it, so that a program can share it. The session
   * goes on with an empty layer.
   */
  Map<Atom, Module> detachLayer() {
    Map<Atom, Module> layer = new LinkedHashMap<>(own);
    own.clear();
    names.forget();
    for (Module module : layer.values()) {
      for (Predicate predicate : module.predicates.values()) {
        predicate.freeze();
      }
    }
    return layer;
  }

  private void requireNotBuiltin(Atom module, Functor functor) {
    Predicate predicate = local(module, functor);
    if (predicate != null && predicate.isBuiltin()) {
      throw Errors.permission("modify", "static_procedure", functor.indicator())
          .because("it is written in Java");
    }
  }

  @Nullable Module loadedModule(Atom name) {
    Module module = findModule(name);
    if (module == null && name != Atom.USER && name != Atom.SYSTEM) {
      module = session.program().loadLibrary(name);
    }
    return module;
  }

  private void clausesChanged(Predicate predicate, @Nullable Clause clause) {
    if (!predicate.isDynamic() || predicate.isCompiled()) {
      invalidate(predicate);
    } else {
      predicate.discardCode();
    }
    if (!predicate.isDynamic() || predicate.has(Predicate.Property.INCREMENTAL)) {
      session.clausesChanged(predicate, clause);
    }
  }

  private void invalidate(Predicate predicate) {
    retire(predicate);
    predicate.discardCode();
    relink(predicate.functor());
  }

  /** Notes that this session no longer uses the code of a predicate, which may be running. */
  private void retire(@Nullable Predicate predicate) {
    if (predicate != null && predicate.isCompiled()) {
      session.scheduler().outdateCode();
    }
  }
}
