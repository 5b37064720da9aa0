package dev.hornbeam.builtin.chr;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.List;

/** What `library(chr)` and the clauses that it generates need of the store. */
@Needs({})
public final class ConstraintStoreBuiltins {
  private ConstraintStoreBuiltins() {}

  /** Stores `Constraint` in the relation that `Description` describes. */
  @Control("$chr_insert(+Description, +Constraint, -Suspension)")
  public static int insert(
      Machine machine, Term description, Term constraint, Term suspension, int depth) {
    if (!description.is(Relation.DESCRIPTION)) {
      throw Errors.expected("chr_relation", description);
    }
    Store store = Store.of(machine);
    Relation relation = store.described((Compound) description);
    int arity = constraint instanceof Compound compound ? compound.arity() : 0;
    if (arity + 1 != relation.entryFunctor.arity) {
      throw Errors.expected("chr_constraint", constraint);
    }
    if (machine.checksBindings() || !hasWatchedVariable(relation, constraint)) {
      return Status.of(machine.unify(suspension, add(machine, store, relation, constraint)));
    }
    return machine.unwound(
        resumed -> {
          Session.of(resumed).flags().startCheckingBindings();
          return resumed.unify(suspension, add(resumed, store, relation, constraint));
        });
  }

  private static boolean hasWatchedVariable(Relation relation, Term constraint) {
    for (int position : relation.watched) {
      Term argument = ((Compound) constraint).arg(position - 1);
      if (!argument.isAtomic() && !Traversal.isGround(argument)) {
        return true;
      }
    }
    return false;
  }

  private static Suspension add(Machine machine, Store store, Relation relation, Term constraint) {
    Suspension suspension = new Suspension(relation, machine.clock++, constraint);
    relation.add(machine, suspension);
    if (machine.checksBindings()) {
      for (int position : relation.watched) {
        store.watch(machine, suspension, suspension.entry.arg(position));
      }
    }
    return suspension;
  }

  /** Removes a constraint, if it is in the store. */
  @Deterministic("$chr_remove(+Suspension)")
  public static boolean remove(Machine machine, Term suspension) {
    if (suspension instanceof Suspension stored && stored.isAlive()) {
      stored.relation.remove(machine, stored);
    }
    return true;
  }

  /** The constraint is in the store. */
  @Deterministic("$chr_alive(+Suspension)")
  public static boolean alive(Machine machine, Term suspension) {
    return suspension instanceof Suspension stored && stored.isAlive();
  }

  /** `Entries` has those of all constraints of the `Relation`, and perhaps of removed ones. */
  @Deterministic("$chr_entries(+Relation, -Entries)")
  public static boolean entries(Machine machine, Term relation, Term entries) {
    Store store = Store.find(machine);
    Relation found = store == null ? null : store.relation(relation);
    return machine.unify(entries, found == null ? Atom.NIL : found.all.entries());
  }

  /** `Entries` has those of all constraints that have `Key` in an index, and perhaps others. */
  @Deterministic("$chr_entries(+Relation, +Index, +Key, -Entries)")
  public static boolean lookUp(Machine machine, Term relation, Term index, Term key, Term entries) {
    Store store = Store.find(machine);
    Relation found = store == null ? null : store.relation(relation);
    if (store == null || found == null) {
      return machine.unify(entries, Atom.NIL);
    }
    store.refresh(machine);
    return machine.unify(entries, found.candidates(index, key));
  }

  /** Records `firing(Rule, Suspension, ...)`, and fails if it has been recorded before. */
  @Deterministic("$chr_fires_first(+Firing)")
  public static boolean firesFirst(Machine machine, Term firing) {
    Compound parts = Require.compound(firing);
    long[] key = new long[parts.arity()];
    key[0] = Require.integer(parts.arg(0));
    Suspension newest = null;
    for (int i = 1; i < key.length; i++) {
      if (!(parts.arg(i) instanceof Suspension suspension)) {
        throw Errors.expected("chr_suspension", parts.arg(i));
      }
      key[i] = suspension.id;
      newest = newest == null || suspension.id > newest.id ? suspension : newest;
    }
    return newest == null || newest.firesFirst(machine, key);
  }

  /** From now on, binding a variable of a constraint fails, unless the variable is newer. */
  @Deterministic("$chr_lock(-Old)")
  public static boolean lock(Machine machine, Term old) {
    return machine.unify(old, Store.of(machine).swapLock(machine, machine.clock));
  }

  /** Ends the lock that gave `Old`. */
  @Deterministic("$chr_unlock(+Old)")
  public static boolean unlock(Machine machine, Term old) {
    Store.of(machine).swapLock(machine, Require.integer(old));
    return true;
  }

  /**
   * `Goals` try the rules again for the constraints of a variable that has been bound, and for
   * those of the variable that it is bound to. Fails if the variable is locked.
   */
  @Deterministic("$chr_woken(+Attribute, -Goals)")
  public static boolean woken(Machine machine, Term attribute, Term goals) {
    if (!(attribute instanceof Watch watch)
        || watch.store != Store.find(machine)
        || watch.variable.value == null) {
      return machine.unify(goals, Atom.NIL);
    }
    if (watch.store.isLocked(watch)) {
      return false;
    }
    watch.store.refresh(machine);
    Watch merged = watch.variable.deref() instanceof Var other ? Watch.of(other) : null;
    List<Term> calls = new ArrayList<>();
    for (Suspension suspension : (merged != null ? merged : watch).suspensions()) {
      Relation relation = suspension.relation;
      Term call = Compound.of(relation.waker.text(), suspension.entry);
      calls.add(Qualified.term(relation.module, call));
    }
    return machine.unify(goals, Lists.of(calls));
  }

  /** `Constraints` are the stored ones that have the name of `Pattern`, with their modules. */
  @Deterministic("$chr_constraints(?Pattern, -Constraints)")
  public static boolean constraints(Machine machine, Term pattern, Term constraints) {
    Store store = Store.find(machine);
    List<Term> found = new ArrayList<>();
    for (Relation relation : store == null ? List.<Relation>of() : store.relations()) {
      if (pattern instanceof Var
          || relation.name == (pattern instanceof Compound compound ? compound.name() : pattern)) {
        for (Suspension suspension : relation.suspensions()) {
          found.add(Compound.of(Functor.COLON, relation.module, suspension.constraint()));
        }
      }
    }
    return machine.unify(constraints, Lists.of(found));
  }
}
