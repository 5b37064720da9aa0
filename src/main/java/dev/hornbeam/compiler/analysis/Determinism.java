package dev.hornbeam.compiler.analysis;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Mode;
import dev.hornbeam.engine.step.Guard;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.List;

/**
 * Tells whether clause selection can be expected to rule out the clauses after a given one. The
 * answer is a guess, which a function {@linkplain Operation.RequireLastClause checks} as it runs.
 */
final class Determinism {
  private static final int MAX_DEPTH = 3;

  private Determinism() {}

  /** Whether each later clause has another key in some input, or a guard. */
  static boolean excludesLater(List<Body> clauses, int index, Mode mode) {
    Clause clause = clauses.get(index).clause;
    int arity = clause.owner().functor().arity;
    for (Body later : clauses.subList(index + 1, clauses.size())) {
      boolean excluded = !mode.checksBindings() && Guard.of(later.clause, arity) != null;
      for (int i = 0; i < arity && !excluded; i++) {
        excluded =
            !mode.isOutput(i)
                && clash(pattern(clause, i, mode), pattern(later.clause, i, mode), MAX_DEPTH);
      }
      if (!excluded) {
        return false;
      }
    }
    return true;
  }

  private static Term pattern(Clause clause, int argument, Mode mode) {
    return mode.checksBindings() ? clause.headArgument(argument) : clause.pattern(argument);
  }

  private static boolean clash(Term left, Term right, int depth) {
    Object key = StoredClause.keyOf(left);
    Object otherKey = StoredClause.keyOf(right);
    if (key == null || otherKey == null) {
      return false;
    }
    boolean found = !key.equals(otherKey);
    Functor functor = Skeleton.functorOf(left);
    boolean hasParts = functor != null && functor == Skeleton.functorOf(right) && depth > 1;
    for (int i = 0; functor != null && hasParts && i < functor.arity && !found; i++) {
      found = clash(Skeleton.argumentOf(left, i), Skeleton.argumentOf(right, i), depth - 1);
    }
    return found;
  }
}
