package dev.hornbeam.builtin.chr;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Bindings;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of one query. The store is the value of a backtrackable global variable, and its
 * changes are trailed as bindings are: only if the changed object is older than the newest choice
 * point. A long run that leaves no choice points therefore needs no more memory than its store.
 */
final class Store extends Handle {
  private static final Atom GLOBAL = Atom.of("$chr_store");

  private final Session session;
  private final long born;

  /** An empty relation is as good as none, so adding one need not be undone. */
  private final Map<Term, Relation> relations = new IdentityHashMap<>();

  /** Holds the list of the watches whose variables have been bound since {@link #refresh}. */
  private final Compound outdated = Compound.of("outdated", Atom.NIL);

  /** Holds the time at which the running guard began. The guard may bind no older variable. */
  private final Compound lock = Compound.of("lock", Int.of(-1));

  private Store(Machine machine) {
    session = Session.of(machine);
    born = machine.clock;
  }

  /** The store of a query, or null. One that a worker has inherited is not its own. */
  static @Nullable Store find(Machine machine) {
    Session session = Session.of(machine);
    return session.globals().get(GLOBAL) instanceof Store store && store.session == session
        ? store
        : null;
  }

  /** The store of a query, which is made if there is none. */
  static Store of(Machine machine) {
    Store store = find(machine);
    if (store == null) {
      store = new Store(machine);
      store.session.globals().setUntilBacktracking(machine, GLOBAL, store);
    }
    return store;
  }

  @Nullable Relation relation(Term key) {
    return relations.get(key);
  }

  /** The relation with a {@linkplain Relation#Relation description}, made if there is none. */
  Relation described(Compound description) {
    Relation relation = relations.get(description.arg(0));
    if (relation == null) {
      relation = new Relation(description, born);
      relations.put(Require.atom(description.arg(0)), relation);
    }
    return relation;
  }

  /** The relations, by module and then in the order of their declarations. */
  List<Relation> relations() {
    List<Relation> sorted = new ArrayList<>(relations.values());
    sorted.sort(
        Comparator.<Relation, String>comparing(relation -> relation.module.text())
            .thenComparingLong(relation -> relation.rank));
    return sorted;
  }

  /** Has a constraint woken by each variable of a dereferenced term. */
  void watch(Machine machine, Suspension suspension, Term term) {
    if (term instanceof Var variable) {
      Watch.attach(machine, this, variable, suspension);
    } else if (term instanceof Compound compound && !compound.isShared()) {
      for (Var variable : Traversal.variables(compound)) {
        Watch.attach(machine, this, variable, suspension);
      }
    }
  }

  void noteBinding(Bindings bindings, Watch watch) {
    bindings.setArg(outdated, 0, new Cons(watch, outdated.rawArg(0)));
  }

  /** Brings the indexes and the watches up to date with the bindings that have been made. */
  void refresh(Machine machine) {
    Term watches = outdated.rawArg(0);
    if (watches == Atom.NIL) {
      return;
    }
    machine.setArg(outdated, 0, Atom.NIL);
    for (Term rest = watches; rest instanceof Cons cell; rest = cell.tail) {
      Watch watch = (Watch) cell.head;
      List<Var> variables = Traversal.variables(watch.variable);
      for (Suspension suspension : watch.suspensions()) {
        suspension.relation.rehash(machine, suspension);
        for (Var variable : variables) {
          Watch.attach(machine, this, variable, suspension);
        }
      }
    }
  }

  /** Sets the time before which variables are locked, and returns the old one. */
  Term swapLock(Machine machine, long time) {
    Term old = lock.arg(0);
    machine.setArg(lock, 0, Int.of(time));
    return old;
  }

  boolean isLocked(Watch watch) {
    return watch.variable.serial() < ((Int) lock.arg(0)).value;
  }

  @Override
  public String kind() {
    return "chr_store";
  }

  @Override
  public Iterable<Term> contents() {
    return relations.values().stream().map(relation -> relation.all.entries()).toList();
  }
}
