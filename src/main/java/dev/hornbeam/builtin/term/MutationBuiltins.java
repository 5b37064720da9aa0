package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.LinkedValues;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.ExceptionHook;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.List;

/** Changing terms in place, and global variables. */
@Needs({})
public final class MutationBuiltins {
  private MutationBuiltins() {}

  /** Replaces argument `N` of `Term` with `Value`, until backtracking. */
  @Deterministic("setarg(+N, +Term, ?Value)")
  public static boolean setarg(Machine machine, Term position, Term term, Term value) {
    int index = changeableIndex(machine, position, term);
    if (index >= 0) {
      machine.setArg((Compound) term, index, value);
    }
    return index >= 0;
  }

  /** Replaces argument `N` of `Term` with a copy of `Value`. Backtracking does not undo it. */
  @Deterministic("nb_setarg(+N, +Term, ?Value)")
  public static boolean nbSetarg(Machine machine, Term position, Term term, Term value) {
    return nbLinkarg(machine, position, term, lastingCopy(machine, value));
  }

  /** The same as `nb_setarg/3`, with no copy. Backtracking may still undo bindings in `Value`. */
  @Deterministic("nb_linkarg(+N, +Term, ?Value)")
  public static boolean nbLinkarg(Machine machine, Term position, Term term, Term value) {
    int index = changeableIndex(machine, position, term);
    if (index >= 0) {
      ((Compound) term).setArg(index, value);
    }
    return index >= 0;
  }

  /** Calls `Goal`, which links a term with this `Outline` that its clause has just built. */
  @Control("$link_new(+Goal, +Outline)")
  public static int linkNew(Machine machine, Term goal, Term outline, int depth) {
    if (Qualified.of(goal).term() instanceof Compound link
        && link.arity() > 0
        && Traversal.isAcyclic(outline)) {
      LinkedValues.settle(link.arg(link.arity() - 1), outline);
    }
    return machine.call(goal, depth);
  }

  /** Sets the global variable `Name` to `Value`, until backtracking. */
  @Deterministic("b_setval(+Name, ?Value)")
  public static boolean setUntilBacktracking(Machine machine, Term name, Term value) {
    Session.of(machine).globals().setUntilBacktracking(machine, Require.atom(name), value);
    return true;
  }

  /** Sets the global variable `Name` to a copy of `Value`. Backtracking does not undo it. */
  @Deterministic("nb_setval(+Name, ?Value)")
  public static boolean set(Machine machine, Term name, Term value) {
    return link(machine, name, lastingCopy(machine, value));
  }

  /** The same as `nb_setval/2`, with no copy. Backtracking may still undo bindings in `Value`. */
  @Deterministic("nb_linkval(+Name, ?Value)")
  public static boolean link(Machine machine, Term name, Term value) {
    Session.of(machine).globals().set(Require.atom(name), value);
    return true;
  }

  /**
   * `Value` is that of the global variable `Name`, which must have one. If it has none,
   * `user:exception(undefined_global_variable, Name, retry)` may first give it one.
   */
  @Deterministic("nb_getval(+Name, ?Value)")
  public static boolean get(Machine machine, Term name, Term value) {
    Term stored = Session.of(machine).globals().get(Require.atom(name));
    return stored == null ? getMissing(machine, (Atom) name, value) : machine.unify(value, stored);
  }

  private static boolean getMissing(Machine machine, Atom name, Term value) {
    if (askHook(machine, name) == ExceptionHook.Action.FAIL) {
      return false;
    }
    Term stored = Session.of(machine).globals().get(name);
    if (stored == null) {
      throw Errors.existence("variable", name);
    }
    return machine.unify(value, stored);
  }

  private static ExceptionHook.Action askHook(Machine machine, Atom name) {
    return ExceptionHook.ask(Session.of(machine), "undefined_global_variable", name);
  }

  /** The same as `nb_getval/2`. */
  @Deterministic("b_getval(+Name, ?Value)")
  public static boolean getBacktrackable(Machine machine, Term name, Term value) {
    return get(machine, name, value);
  }

  /** The global variable `Name` has `Value`. */
  @Backtracking("nb_current(?Name, ?Value)")
  public static Solutions current(Machine machine, Term name, Term value) {
    if (name instanceof Atom wanted && Session.of(machine).globals().get(wanted) == null) {
      askHook(machine, wanted);
    }
    List<Term> pairs = new ArrayList<>();
    for (Atom each :
        name instanceof Atom one ? List.of(one) : Session.of(machine).globals().names()) {
      Term stored = Session.of(machine).globals().get(each);
      if (stored != null) {
        pairs.add(Compound.of(Functor.PAIR, each, stored));
      }
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, name, value), pairs);
  }

  /** Removes the global variable `Name`. */
  @Deterministic("nb_delete(+Name)")
  public static boolean delete(Machine machine, Term name) {
    Session.of(machine).globals().remove(Require.atom(name));
    return true;
  }

  /** The index from 0 of an argument that may be changed, or -1 if there is no such argument. */
  private static int changeableIndex(Machine machine, Term position, Term term) {
    long number = Require.natural(position);
    Compound compound = Require.compound(term);
    if (compound.isShared()) {
      Session.of(machine).makeTermsMutable();
      throw Errors.permission("modify", "shared_term", term)
          .because("it is part of a stored clause; change a copy that duplicate_term/2 has made");
    }
    return number >= 1 && number <= compound.arity() ? (int) number - 1 : -1;
  }

  private static Term lastingCopy(Machine machine, Term value) {
    return value.isAtomic()
        ? value
        : new Copier(VarSource.permanent(machine)).duplicating().unfolding().copy(value);
  }
}
