package dev.hornbeam.engine.store;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides from the text of a clause or query which terms it may change in place.
 *
 * <p>Activations normally share the ground terms of their clauses, which therefore cannot be
 * changed. Most code that calls {@code setarg/3} changes a term that it has just made, as in {@code
 * State = count(0), ..., nb_setarg(1, State, N)}. That costs nothing but building the clause's own
 * terms anew. Only for code that changes terms from elsewhere does the session start to hand out
 * {@linkplain dev.hornbeam.term.PrivateCopy private copies}.
 */
public final class Mutation {
  /** Which terms some code may change. */
  public enum Reach {
    /** It changes none. */
    NONE,
    /** It changes only terms that it makes itself. */
    OWN_TERMS,
    /** It holds the name of a mutator as a word, from which other code might make a goal. */
    NAMES_MUTATOR,
    /** It makes goals from names that it is given. */
    BUILDS_GOALS,
    /** It may change any term. */
    ANY_TERM;

    /** Whether the code itself calls a mutator. */
    public boolean changesTerms() {
      return this == OWN_TERMS || this == ANY_TERM;
    }
  }

  private static final Atom SETARG = Atom.of("setarg");
  private static final Atom B_SET_DICT = Atom.of("b_set_dict");
  private static final Atom NB_SET_DICT = Atom.of("nb_set_dict");
  private static final Atom NB_LINK_DICT = Atom.of("nb_link_dict");
  private static final Atom NB_SETARG = Atom.of("nb_setarg");
  private static final Atom NB_LINKARG = Atom.of("nb_linkarg");
  private static final Functor FUNCTOR = Functor.of("functor", 3);
  private static final Functor DUPLICATE_TERM = Functor.of("duplicate_term", 2);
  private static final Functor UNIV = Functor.of("=..", 2);
  private static final Functor APPLY = Functor.of("apply", 2);
  private static final Functor COMPOUND_NAME_ARGUMENTS = Functor.of("compound_name_arguments", 3);
  private static final Atom MAPLIST = Atom.of("maplist");
  private static final Functor ASSERT = Functor.of("assert", 1);
  private static final Functor ASSERTA = Functor.of("asserta", 1);
  private static final Functor ASSERTZ = Functor.of("assertz", 1);

  /** Anything larger or deeper is data rather than code, and is not searched to its end. */
  private static final int BUDGET = 100_000;

  private static final int MAX_DEPTH = 100;

  /** The clause is searched again for each variable that it changes, up to this many. */
  private static final int MAX_TARGETS = 16;

  private int budget = BUDGET;
  private boolean changesAnyTerm;
  private boolean namesMutator;
  private boolean buildsGoals;

  /** The variables that are the second argument of a call of a mutator. */
  private @Nullable Set<Var> targets;

  private Mutation() {}

  /** The reach of the clause {@code head :- body}. A query has an atom as its head. */
  public static Reach reachOf(Term head, Term body) {
    Mutation found = new Mutation();
    found.search(head.deref(), body == Atom.TRUE, MAX_DEPTH);
    found.search(body.deref(), false, MAX_DEPTH);
    Set<Var> targets = found.targets;
    if (found.changesAnyTerm || (targets != null && targets.size() > MAX_TARGETS)) {
      return Reach.ANY_TERM;
    }
    if (found.namesMutator && (found.buildsGoals || targets != null)) {
      return Reach.ANY_TERM;
    }
    if (targets == null) {
      return found.namesMutator
          ? Reach.NAMES_MUTATOR
          : found.buildsGoals ? Reach.BUILDS_GOALS : Reach.NONE;
    }
    for (Var target : targets) {
      if (Traversal.occurs(target, head) || !isMadeBy(body.deref(), target)) {
        return Reach.ANY_TERM;
      }
    }
    return Reach.OWN_TERMS;
  }

  /** In a fact, the bare name of a mutator is a word. Elsewhere it may be a closure. */
  private void search(Term root, boolean isFact, int depth) {
    boolean inFact = isFact;
    Term term = root;
    while (term instanceof Compound compound && depth > 0 && --budget > 0) {
      if (isMutator(compound.name())) {
        noteCall(compound);
      }
      inFact |= assertsFact(compound);
      buildsGoals |= !inFact && buildsGoal(compound.functor());
      int last = compound.arity() - 1;
      for (int i = 0; i < last; i++) {
        Term part = compound.arg(i);
        if (part instanceof Compound || isMutator(part)) {
          search(part, inFact, depth - 1);
        }
      }
      term = last < 0 ? Atom.NIL : compound.arg(last);
    }
    if (isMutator(term)) {
      namesMutator = true;
      changesAnyTerm |= !inFact;
    }
  }

  private void noteCall(Compound call) {
    if (call.arity() == 3 && call.arg(1) instanceof Var target) {
      targets = targets != null ? targets : new HashSet<>();
      targets.add(target);
    } else {
      changesAnyTerm = true;
    }
  }

  private static boolean assertsFact(Compound goal) {
    Functor functor = goal.functor();
    return (functor == ASSERT || functor == ASSERTA || functor == ASSERTZ)
        && !goal.arg(0).is(Functor.RULE);
  }

  private static boolean buildsGoal(Functor functor) {
    return functor == UNIV
        || functor == APPLY
        || functor == COMPOUND_NAME_ARGUMENTS
        || (functor.name == Functor.CALL.name && functor.arity > 1)
        || (functor.name == MAPLIST && functor.arity > 2);
  }

  private static boolean isMutator(Term name) {
    return name == SETARG
        || name == NB_SETARG
        || name == NB_LINKARG
        || name == B_SET_DICT
        || name == NB_SET_DICT
        || name == NB_LINK_DICT;
  }

  /**
   * Whether the first goal of a conjunction that mentions a variable binds it to a new compound.
   */
  private static boolean isMadeBy(Term body, Var target) {
    Term rest = body;
    for (int i = 0; i < MAX_DEPTH && rest instanceof Compound both && both.is(Functor.COMMA); i++) {
      if (both.arg(0) instanceof Compound goal && Traversal.occurs(target, goal)) {
        return goal.is(Functor.EQUALS)
            ? goal.arg(0) == target && goal.arg(1) instanceof Compound
            : (goal.is(FUNCTOR) && goal.arg(0) == target)
                || (goal.is(DUPLICATE_TERM) && goal.arg(1) == target);
      }
      rest = both.arg(1);
    }
    return false;
  }
}
