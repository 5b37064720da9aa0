package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what unifying two terms would do. It binds variables while it walks and unbinds them
 * before it returns, so it needs no trail and wakes no attributed variable.
 */
public final class TrialUnification extends PairWalk {
  private final BiPredicate<Var, Term> mayBind;
  private final List<Var> bound = new ArrayList<>();
  private Term equations = Atom.NIL;

  private TrialUnification(BiPredicate<Var, Term> mayBind) {
    this.mayBind = mayBind;
  }

  /** The bindings as a list of {@code Variable = Value}, last first; null if there is a clash. */
  public static @Nullable Term unifier(Term left, Term right) {
    return unifier(left, right, (variable, value) -> true);
  }

  /** As {@link #unifier(Term, Term)}, where a binding that {@code mayBind} refuses is a clash. */
  public static @Nullable Term unifier(Term left, Term right, BiPredicate<Var, Term> mayBind) {
    TrialUnification trial = new TrialUnification(mayBind);
    return trial.succeeds(left, right) ? trial.equations : null;
  }

  /** Whether the terms unify without binding any variable of {@code specific}. */
  public static boolean subsumes(Term general, Term specific) {
    Set<Var> fixed = new HashSet<>(Traversal.variables(specific));
    return new TrialUnification((variable, value) -> !fixed.contains(variable))
        .succeeds(general, specific);
  }

  private boolean succeeds(Term left, Term right) {
    try {
      return walk(left, right) == 0;
    } finally {
      for (Var variable : bound) {
        variable.value = null;
      }
    }
  }

  @Override
  protected int leaves(Term left, Term right) {
    return tryBinding(left, right) || tryBinding(right, left) || left.equals(right) ? 0 : 1;
  }

  private boolean tryBinding(Term term, Term value) {
    if (!(term instanceof Var variable) || !mayBind.test(variable, value)) {
      return false;
    }
    bound.add(variable);
    variable.value = value;
    equations = new Cons(new Struct2(Functor.EQUALS, variable, value), equations);
    return true;
  }
}
