package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hides the reloading of a file from the other threads, which then see all of it at one instant.
 *
 * <p>Each of the file's predicates is replaced in its module by a copy, which the loader empties
 * and fills. The other threads keep the original, so a call that has just reached it is safe too.
 * What they assert and retract meanwhile is carried over at the end.
 */
public final class Reload {
  private final Session loader;
  private final SessionGroup group;
  private final Map<PredicateName, Original> originals = new HashMap<>();

  /** The members that see the copies: the loader, and those that its directives start. */
  private final Set<Session> insiders = new HashSet<>();

  private Reload(Session loader) {
    this.loader = loader;
    group = loader.group();
    insiders.add(loader);
  }

  /** Whether there is another thread or engine to hide changes from. */
  public static boolean isNeeded(Session loader) {
    SessionGroup group = loader.groupIfAny();
    loader.lock();
    try {
      return group != null && group.size() > 1;
    } finally {
      loader.unlock();
    }
  }

  /** Begins to hide changes to some predicates. */
  public static Reload begin(Session loader, Collection<PredicateName> names) {
    loader.lock();
    try {
      Reload reload = new Reload(loader);
      reload.group.reloads.add(reload);
      names.forEach(reload::setAside);
      loader.database().invalidation().relink(null);
      return reload;
    } finally {
      loader.unlock();
    }
  }

  private void setAside(PredicateName name) {
    Database database = loader.database();
    Predicate visible = database.local(name.module(), name.functor());
    if (visible == null
        || visible.isBuiltin()
        || group.reloads.stream().anyMatch(other -> other.originals.containsKey(name))) {
      return;
    }
    Predicate original = database.editCommon(name.module(), name.functor());
    originals.put(name, new Original(original, original.clauses()));
    database.enter(database.editModule(name.module()), original.copy(false));
    database.invalidation().retire(original);
    loader.clausesChanged(original, null);
  }

  /** Lets a new member see what the one that starts it sees. */
  void admit(Session member, Session creator) {
    if (insiders.contains(creator)) {
      insiders.add(member);
    }
  }

  /** What a member sees in place of a predicate of a module. */
  Predicate seenBy(Session member, Predicate current) {
    Original original = originals.get(new PredicateName(current.module(), current.functor()));
    return original == null || insiders.contains(member) ? current : original.predicate;
  }

  /** Shows the other threads the new predicates. */
  public void publish() {
    Database database = loader.database();
    loader.lock();
    try {
      group.reloads.remove(this);
      for (Original original : originals.values()) {
        Predicate old = original.predicate;
        carryOver(original, database.editCommon(old.module(), old.functor()));
        database.invalidation().retire(old);
        database.invalidation().notifyTables(old, null, false);
      }
      group.noteChange();
      database.invalidation().relink(null);
    } finally {
      loader.unlock();
    }
  }

  /** Repeats in the new predicate what the other threads have done to the original. */
  private void carryOver(Original original, Predicate target) {
    Set<Clause> gone = new HashSet<>(original.clauses);
    List<Clause> added = new ArrayList<>();
    for (Clause clause : original.predicate.clauses()) {
      if (!gone.remove(clause)) {
        added.add(clause);
        continue;
      }
      // The new clauses that stand in front of an old one came from asserta/1.
      while (!added.isEmpty()) {
        add(target, added.remove(added.size() - 1), Transaction.Update.ASSERTA);
      }
    }
    added.forEach(clause -> add(target, clause, Transaction.Update.ASSERTZ));
    for (Clause clause : gone) {
      Clause copy = target.versionOf(clause);
      if (copy != null) {
        GroupUpdates.apply(loader, target, copy, Transaction.Update.ERASED);
      }
    }
  }

  private void add(Predicate target, Clause clause, Transaction.Update place) {
    if (clause.file() == null && !target.isDynamic()) {
      loader.database().declare(target, Predicate.Property.DYNAMIC, true);
    }
    GroupUpdates.apply(loader, target, clause.copyFor(target), place);
  }

  /** A predicate that the other threads keep, with the clauses that it had at the start. */
  private record Original(Predicate predicate, List<Clause> clauses) {}
}
