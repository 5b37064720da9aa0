package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.BuiltinProcedure;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.engine.store.StoreLock;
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
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * The modules and predicates of a session, in three layers: the session's own changes, the shared
 * program, and the bundled libraries. A shared predicate is copied into the session's layer when
 * the session first changes it.
 *
 * <p>This class keeps the layers and the session's links consistent. It does not check permissions:
 * the builtins and the loader do.
 *
 * <p>Each thread of a session has an object of this class. They have the same layer of their own,
 * which they use under {@link Session#lock}.
 */
public final class Database {

  /** Roughly what a module, an operator or a predicate takes, without clauses. */
  private static final int ENTRY_BYTES = 500;

  private final Session session;
  private final NameResolver names;
  private final Invalidation invalidation;
  private final PrivateVersions versions;
  private final Map<Atom, Module> own;

  /** The database of a session, or of a thread that shares that of the main one. */
  Database(Session session, @Nullable Database main) {
    this.own = main == null ? new LinkedHashMap<>() : main.own;
    this.session = session;
    this.names = new NameResolver(session, this);
    this.invalidation = new Invalidation(session, names);
    this.versions = new PrivateVersions(session);
  }

  Invalidation invalidation() {
    return invalidation;
  }

  /** Takes in what other threads have changed, without waiting for the next poll. */
  public void catchUp() {
    invalidation.catchUpIfBehind();
  }

  PrivateVersions versions() {
    return versions;
  }

  /** Readies the session's own predicates for several threads, whose writers hold this lock. */
  void guardWith(Lock lock) {
    for (Module module : own.values()) {
      for (Map.Entry<Functor, Predicate> entry : module.predicates.entrySet()) {
        if (entry.getValue().store().liesOverAnother()) {
          invalidation.retire(entry.getValue());
          entry.setValue(entry.getValue().copy(false));
        }
        entry.getValue().store().guardWith(new StoreLock(lock));
      }
    }
    relink();
  }

  /** Puts a new predicate in a module's table, and returns the one that was there. */
  @Nullable Predicate enter(Module layer, Predicate predicate) {
    SessionGroup group = session.groupIfAny();
    if (group != null) {
      predicate.store().guardWith(new StoreLock(group.lock));
    }
    return layer.predicates.put(predicate.functor(), predicate);
  }

  /** The module of this name, for reading only, or null if nothing has made or loaded it. */
  public @Nullable Module findModule(Atom name) {
    SessionGroup group = session.groupIfAny();
    Module module = (group == null ? own : group.copyOf(own)).get(name);
    return module != null ? module : session.program().module(name);
  }

  private void modulesChanged() {
    SessionGroup group = session.groupIfAny();
    if (group != null) {
      group.modulesChanged();
    }
  }

  /** The names of the modules that exist. */
  public List<Atom> moduleNames() {
    session.lock();
    try {
      Set<Atom> all = new LinkedHashSet<>(List.of(Atom.USER, Atom.SYSTEM));
      all.addAll(own.keySet());
      all.addAll(session.program().moduleNames());
      return new ArrayList<>(all);
    } finally {
      session.unlock();
    }
  }

  /**
   * The session's own version of a module, which may be changed. If the name is that of a bundled
   * library, the library is loaded first.
   */
  public Module editModule(Atom name) {
    session.lock();
    try {
      Module module = own.get(name);
      if (module == null) {
        Module base = loadedModule(name);
        module = base == null ? new Module(name, false) : new Module(base);
        own.put(name, module);
        modulesChanged();
      }
      return module;
    } finally {
      session.unlock();
    }
  }

  /** The module that a {@code module/2} directive opens, even if a library has the same name. */
  public Module declareModule(Atom name, boolean bundled) {
    session.lock();
    try {
      Module existing = findModule(name);
      if (existing == null || existing.isBundled() != bundled) {
        own.put(name, new Module(name, bundled));
        modulesChanged();
        relink();
      }
      return editModule(name);
    } finally {
      session.unlock();
    }
  }

  /** Whether a module is one of our libraries. */
  public boolean isBundled(Atom name) {
    Module module = findModule(name);
    return module != null && module.isBundled();
  }

  /** Makes a predicate of another module visible in this one. A local definition still wins. */
  public void addImport(Atom module, Functor name, PredicateName source) {
    session.lock();
    try {
      editModule(module).imports.put(name, source);
      relink(name);
    } finally {
      session.unlock();
    }
  }

  /** The predicate in a module's own table, which may be only declared, or null. */
  public @Nullable Predicate local(Atom module, Functor functor) {
    session.lock();
    try {
      Module layer = own.get(module);
      Predicate predicate = layer == null ? null : layer.predicates.get(functor);
      predicate = predicate != null ? predicate : session.program().predicate(module, functor);
      return predicate == null ? null : versions.of(predicate);
    } finally {
      session.unlock();
    }
  }

  /** The defined predicates in a module's own table. */
  public List<Predicate> predicates(Atom module) {
    session.lock();
    try {
      Map<Functor, Predicate> all = session.program().predicates(module);
      Module layer = own.get(module);
      if (layer != null) {
        all.putAll(layer.predicates);
      }
      List<Predicate> defined = new ArrayList<>();
      for (Predicate predicate : all.values()) {
        if (versions.beforeReload(predicate).isDefined()) {
          defined.add(versions.of(predicate));
        }
      }
      return defined;
    } finally {
      session.unlock();
    }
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
    session.lock();
    try {
      for (Atom base : bases) {
        loadedModule(base);
        if (lineage(base).contains(module)) {
          throw Errors.permission("add_import", "module", base).because("it would make a cycle");
        }
      }
      editModule(module).setBases(bases);
      relink();
    } finally {
      session.unlock();
    }
  }

  /** The session's own version of a predicate in a module's table, which is made if need be. */
  public Predicate edit(Atom module, Functor functor) {
    Predicate known = names.recent(module, functor);
    if (known != null) {
      return known;
    }
    session.lock();
    try {
      Predicate predicate = versions.of(editCommon(module, functor));
      if (predicate.isDynamic()) {
        names.noteEdited(predicate);
      }
      return predicate;
    } finally {
      session.unlock();
    }
  }

  /** As {@link #edit}, but the version that the session's threads have in common. */
  Predicate editCommon(Atom module, Functor functor) {
    Module layer = editModule(module);
    Predicate predicate = layer.predicates.get(functor);
    if (predicate == null || predicate.isBuiltin()) {
      requireNotBuiltin(module, functor);
      Predicate shared = session.program().predicate(module, functor);
      invalidation.retire(shared);
      if (shared == null) {
        predicate = new Predicate(module, functor);
      } else {
        predicate = session.groupIfAny() == null ? shared.copy() : shared.copy(false);
      }
      enter(layer, predicate);
      relink(functor);
    }
    return predicate;
  }

  /** Empties the cache of resolved links, because a name may now refer to another predicate. */
  private void relink() {
    invalidation.relink(null);
  }

  /** The same, after a change to one name. */
  private void relink(Functor changed) {
    invalidation.relink(changed);
  }

  /** Sets or clears a declaration of a predicate from {@link #edit}. */
  public void declare(Predicate predicate, Predicate.Property property, boolean value) {
    if (predicate.has(property) == value) {
      return;
    }
    session.lock();
    try {
      if (versions.isPrivate(predicate)) {
        Predicate common = editCommon(predicate.module(), predicate.functor());
        common.set(property, value);
        invalidate(common);
      }
      predicate.set(property, value);
      invalidate(predicate);
    } finally {
      session.unlock();
    }
  }

  /** Tables a predicate from {@link #edit}, or with null makes it ordinary. */
  public void declareTabled(Predicate predicate, @Nullable AnswerModes modes) {
    session.lock();
    try {
      predicate.declareTabled(modes);
      session.tables().abolish(new ArrayList<>(session.tables().of(predicate).values()));
      invalidate(predicate);
    } finally {
      session.unlock();
    }
  }

  /** Declares which arguments of a predicate from {@link #edit} arrive module-qualified. */
  public void declareMeta(Predicate predicate, Compound specification, boolean[] qualified) {
    session.lock();
    try {
      predicate.declareMeta((Compound) session.copy(specification), qualified);
      invalidate(predicate);
    } finally {
      session.unlock();
    }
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
    if (session.groupIfAny() != null) {
      return GroupUpdates.add(session, predicate, clause, atFront);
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

  /**
   * Removes a clause for {@code retract/1}, and returns whether it counts as an answer. By the
   * logical update view it does even if it has gone since the call began, unless another thread
   * took it.
   */
  public boolean retract(Clause clause) {
    return erase(clause)
        || session.groupIfAny() == null
        || (versions.transaction != null && versions.isTransactional(clause.owner()))
        || (clause.isErased() && clause.erasedBy == session.number());
  }

  /** Removes a clause. Returns false if it was gone already. */
  public boolean erase(Clause clause) {
    session.lock();
    try {
      Predicate owner = clause.owner();
      Predicate predicate = edit(owner.module(), owner.functor());
      Clause version = predicate.versionOf(clause);
      if (version == null) {
        return false;
      }
      if (session.groupIfAny() != null) {
        GroupUpdates.apply(session, predicate, version, Transaction.Update.ERASED);
        return true;
      }
      predicate.erase(version);
      if (predicate.isCheaperToCopy()) {
        editModule(owner.module()).predicates.put(owner.functor(), predicate.copy());
        relink();
      }
      clausesChanged(predicate, clause);
      return true;
    } finally {
      session.unlock();
    }
  }

  /** Whether this session has removed a clause. Calls that began earlier still see it. */
  public boolean isErased(Clause clause) {
    session.lock();
    try {
      Predicate predicate = local(clause.owner().module(), clause.owner().functor());
      return predicate == null || predicate.versionOf(clause) == null;
    } finally {
      session.unlock();
    }
  }

  /** Adds an embedder's predicate to a module. No program can change it. */
  public void define(Atom module, BuiltinProcedure code) {
    session.lock();
    try {
      editModule(module).predicates.put(code.functor, Predicate.builtin(code, new boolean[0]));
      relink();
    } finally {
      session.unlock();
    }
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
    session.lock();
    try {
      requireNotBuiltin(module, functor);
      Predicate visible = local(module, functor);
      invalidation.retire(visible);
      if (visible != null && visible.isDefined()) {
        invalidation.notifyTables(visible, null, false);
      }
      if (versions.transaction != null) {
        versions.transaction.forget(module, functor);
      }
      Predicate old = enter(editModule(module), new Predicate(module, functor));
      // Other threads and their transactions may still be reading the old clauses.
      if (old != null && session.groupIfAny() == null) {
        for (Clause clause : old.ownClauses()) {
          old.erase(clause);
        }
      }
      relink();
    } finally {
      session.unlock();
    }
  }

  /** Removes all that this session has put into a module, and the module too if it made it. */
  public void removeModule(Atom name) {
    session.lock();
    try {
      Module module = own.remove(name);
      modulesChanged();
      if (module != null) {
        for (Predicate predicate : module.predicates.values()) {
          invalidation.retire(predicate);
        }
        relink();
      }
    } finally {
      session.unlock();
    }
  }

  /** The predicates that this session has made or changed. */
  List<Predicate> ownPredicates() {
    List<Predicate> all = new ArrayList<>();
    for (Module module : own.values()) {
      all.addAll(module.predicates.values());
    }
    return all;
  }

  /**
   * Removes the session's own layer and returns it, so that a program can share it. The session
   * goes on with an empty layer.
   */
  Map<Atom, Module> detachLayer() {
    Map<Atom, Module> layer = new LinkedHashMap<>(own);
    own.clear();
    modulesChanged();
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

  void clausesChanged(Predicate predicate, @Nullable Clause clause) {
    if (!predicate.isDynamic() || predicate.isCompiled()) {
      invalidate(predicate);
    } else {
      predicate.discardCode();
    }
    if (!predicate.isDynamic() || predicate.has(Predicate.Property.INCREMENTAL)) {
      invalidation.notifyTables(predicate, clause, versions.isPrivate(predicate));
    }
  }

  private void invalidate(Predicate predicate) {
    invalidation.retire(predicate);
    predicate.discardCode();
    relink(predicate.functor());
  }
}
