package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VariableIndex;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what unifying two terms would do. It binds variables while it walks and unbinds them
 * before it returns, so it needs no trail and wakes no attributed variable.
 */
public final class TrialUnification extends PairWalk {
  private final @Nullable BiPredicate<Var, Term> mayBind;
  private final @Nullable VariableIndex fixed;
  private Term equations = Atom.NIL;

  private TrialUnification(
      @Nullable BiPredicate<Var, Term> mayBind, @Nullable VariableIndex fixed) {
    this.mayBind = mayBind;
    this.fixed = fixed;
  }

  /** The bindings as a list of {@code Variable = Value}, last first; null if there is a clash. */
  public static @Nullable Term unifier(Term left, Term right) {
    return unifier(left, right, null);
  }

  /** As {@link #unifier(Term, Term)}, where a binding that {@code mayBind} refuses is a clash. */
  public static @Nullable Term unifier(
      Term left, Term right, @Nullable BiPredicate<Var, Term> mayBind) {
    TrialUnification trial = new TrialUnification(mayBind, null);
    return trial.succeeds(left, right) ? trial.equations : null;
  }

  /** Whether the terms unify without binding any variable of {@code specific}. */
  public static boolean subsumes(Term general, Term specific) {
    return new TrialUnification(null, Traversal.addVariables(specific, new VariableIndex()))
        .succeeds(general, specific);
  }

  private boolean succeeds(Term left, Term right) {
    try {
      return walk(left, right) == 0;
    } finally {
      for (Term rest = equations; rest instanceof Cons cell; rest = cell.tail) {
        ((Var) ((Struct2) cell.head).arg0).value = null;
      }
    }
  }

  @Override
  protected int leaves(Term left, Term right) {
    return tryBinding(left, right) || tryBinding(right, left) || left.equals(right) ? 0 : 1;
  }

  private boolean tryBinding(Term term, Term value) {
    if (!(term instanceof Var variable)
        || (fixed != null && fixed.indexOf(variable) >= 0)
        || (mayBind != null && !mayBind.test(variable, value))) {
      return false;
    }
    equations = new Cons(new Struct2(Functor.EQUALS, variable, value), equations);
    variable.value = value;
    return true;
  }
}
