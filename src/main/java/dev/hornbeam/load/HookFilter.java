package dev.hornbeam.load;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells from the heads of the expansion hooks that none of them can match a term. Most hooks want a
 * few kinds of term, and all the others are then spared the walk that expansion makes in Prolog.
 */
public final class HookFilter {
  /** A term with more compounds than this may be cyclic, and is left to the hooks. */
  private static final int BUDGET = 10_000;

  private final Session session;
  private final Database database;
  private final List<Atom> modules;

  /** A filter for the hooks that apply to the source that is being loaded. */
  public HookFilter(Session session) {
    this.session = session;
    database = session.database();
    modules = Expansion.modules(session);
  }

  /** Whether there are any hooks. */
  boolean hasHooks() {
    return !modules.isEmpty();
  }

  /** Whether {@code term_expansion} has a clause that may match a term. */
  boolean mayExpandTerm(Term term) {
    for (Atom module : modules) {
      if (mayMatch(module, Expansion.TERM_HOOK, term)
          || mayMatch(module, Expansion.PLACED_TERM_HOOK, term)) {
        return true;
      }
    }
    return false;
  }

  private boolean mayMatch(Atom module, Functor hook, Term term) {
    Predicate predicate = database.local(module, hook);
    if (predicate == null) {
      return false;
    }
    Term[] arguments = ((Compound) hook.mostGeneral(session)).arguments();
    arguments[0] = term;
    return predicate.select(arguments).hasNext();
  }

  /**
   * Whether {@code goal_expansion} has a clause that may match some part of a term. Only names are
   * compared, since a closure is offered to the hooks with more arguments than it has.
   */
  public boolean mayExpandGoalsIn(Term term) {
    Set<Atom> names = new HashSet<>();
    for (Atom module : modules) {
      if (!addNames(module, Expansion.GOAL_HOOK, names)
          || !addNames(module, Expansion.PLACED_GOAL_HOOK, names)) {
        return true;
      }
    }
    return mentions(term, names);
  }

  /** Adds the names of the goals that a hook takes. Returns false if it takes others too. */
  private boolean addNames(Atom module, Functor hook, Set<Atom> names) {
    Predicate predicate = database.local(module, hook);
    for (Clause clause : predicate == null ? List.<Clause>of() : predicate.clauses()) {
      Term goal = clause.headArgument(0);
      if (goal instanceof Atom name) {
        names.add(name);
      } else if (!(goal instanceof Skeleton.Slot)
          && StoredClause.keyOf(goal) instanceof Functor functor) {
        names.add(functor.name);
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean mentions(Term root, Set<Atom> names) {
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(root.deref());
    for (int budget = BUDGET; !pending.isEmpty(); ) {
      Term term = pending.pop();
      if (term instanceof Compound compound) {
        if (--budget < 0 || names.contains(compound.name()) || namesOtherHooks(compound)) {
          return true;
        }
        for (int i = compound.arity() - 1; i >= 0; i--) {
          pending.push(compound.arg(i));
        }
      } else if (term instanceof Atom name && names.contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a term is qualified by a module in which more hooks apply. */
  private boolean namesOtherHooks(Compound term) {
    Atom module = term.is(Functor.COLON) && term.arg(0) instanceof Atom name ? name : null;
    for (; module != null; module = database.baseOf(module)) {
      if (!modules.contains(module) && Expansion.hasGoalHook(database, module)) {
        return true;
      }
    }
    return false;
  }
}
