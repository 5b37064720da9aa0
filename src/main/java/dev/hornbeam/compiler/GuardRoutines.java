package dev.hornbeam.compiler;

import dev.hornbeam.engine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** What generated code calls to see that a test must fail, whatever is bound before it runs. */
final class GuardRoutines {
  private GuardRoutines() {}

  /** An argument of a term, or a variable if it is not there or {@code setarg/3} may change it. */
  static Term part(Term term, Functor functor, int index, Machine machine) {
    return term instanceof Compound compound
            && compound.functor() == functor
            && !machine.termsAreMutable()
        ? compound.arg(index)
        : new Var(0);
  }

  /** Whether these are integers whose order is none of some {@link Inline#orders}. */
  static boolean areOutOfOrder(Term left, Term right, int orders) {
    if (!(left instanceof Int x && right instanceof Int y)) {
      return false;
    }
    int order = x.value == y.value ? 0b010 : 0b100;
    return (orders & (x.value < y.value ? 0b001 : order)) == 0;
  }

  static boolean areSame(Term left, Term right) {
    return left == right || (left instanceof Int x && right instanceof Int y && x.value == y.value);
  }

  static boolean areDifferent(Term left, Term right) {
    return (left instanceof Atom || left instanceof Int)
        && !(right instanceof Var)
        && !areSame(left, right);
  }
}
