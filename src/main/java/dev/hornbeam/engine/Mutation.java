package dev.hornbeam.engine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;

/**
 * Notices code that may change terms in place. Until a session has seen any, activations share the
 * ground terms of their clauses; from then on each gets its own.
 */
final class Mutation {
  private static final Atom SETARG = Atom.of("setarg");
  private static final Atom NB_SETARG = Atom.of("nb_setarg");
  private static final Atom NB_LINKARG = Atom.of("nb_linkarg");

  /** Anything larger or deeper is data rather than code, and is not searched to its end. */
  private static final int BUDGET = 100_000;

  private static final int MAX_DEPTH = 100;

  private int budget = BUDGET;

  private Mutation() {}

  /** Whether a term names {@code setarg/3} or its kin, as a goal or as a closure. */
  static boolean isMentionedIn(Term term) {
    return new Mutation().search(term.deref(), MAX_DEPTH);
  }

  private boolean search(Term root, int depth) {
    Term term = root;
    while (term instanceof Compound compound && depth > 0 && --budget > 0) {
      if (isMutator(compound.name())) {
        return true;
      }
      int last = compound.arity() - 1;
      for (int i = 0; i < last; i++) {
        if (search(compound.arg(i), depth - 1)) {
          return true;
        }
      }
      term = compound.arg(last);
    }
    return isMutator(term);
  }

  private static boolean isMutator(Term name) {
    return name == SETARG || name == NB_SETARG || name == NB_LINKARG;
  }
}
