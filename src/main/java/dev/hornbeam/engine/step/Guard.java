package dev.hornbeam.engine.step;

import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.StoredClause;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import org.jspecify.annotations.Nullable;

/**
 * The test with which a body starts, if the arguments of a call can settle it before the head is
 * matched. So clauses that tests tell apart leave no choice point, and a head is not built only to
 * be undone. Both tiers drop the same clauses by it.
 */
public final class Guard {
  public final Inline test;
  public final Source left;

  /** The second operand, or the first again if the test has only one. */
  public final Source right;

  private Guard(Inline test, Source left, Source right) {
    this.test = test;
    this.left = left;
    this.right = right;
  }

  /** The guard of a clause whose head has this arity, or null if it has none. */
  public static @Nullable Guard of(StoredClause clause, int arity) {
    Term goal = clause.storedBody();
    while (Skeleton.functorOf(goal) == Functor.COMMA) {
      goal = Skeleton.argumentOf(goal, 0);
    }
    Functor functor = Skeleton.functorOf(goal);
    Inline test = functor == null ? null : Inline.of(functor);
    if (functor == null || test == null || !test.isTest() || test.kind == Inline.Kind.CALLED_TEST) {
      return null;
    }
    Source left = find(Skeleton.argumentOf(goal, 0), clause, arity);
    Source right = find(Skeleton.argumentOf(goal, functor.arity - 1), clause, arity);
    return left == null || right == null ? null : new Guard(test, left, right);
  }

  /** Whether the test looks inside an argument. */
  public boolean readsParts() {
    return left.parent != null || right.parent != null;
  }

  /** Whether the test must fail for these arguments, whatever the head binds. */
  public boolean refutes(Term[] arguments) {
    Term x = left.valueIn(arguments);
    Term y = right.valueIn(arguments);
    if (x == null || y == null) {
      return false;
    }
    if (test.kind == Inline.Kind.TYPE) {
      return !(x instanceof Var) && !test.holdsOf(x);
    }
    if (test.kind == Inline.Kind.COMPARISON) {
      return x instanceof Int a && y instanceof Int b && !test.holdsOf(a.value, b.value);
    }
    return TermRoutines.isIdentitySettled(x, y)
        && StandardOrder.identical(x, y) != (test == Inline.IDENTICAL);
  }

  /** Where an operand of a test is to be had before the head is matched, or null. */
  private static @Nullable Source find(Term stored, StoredClause clause, int arity) {
    if (!(stored instanceof Skeleton.Slot)) {
      boolean atomic = !(stored instanceof Skeleton) && stored.isAtomic();
      return atomic ? new Source(stored, 0, null, 0) : null;
    }
    Source inside = null;
    for (int i = arity - 1; i >= 0; i--) {
      Term argument = clause.headArgument(i);
      if (argument == stored) {
        return new Source(null, i, null, 0);
      }
      Functor parent = Skeleton.functorOf(argument);
      for (int part = 0; parent != null && part < parent.arity; part++) {
        if (Skeleton.argumentOf(argument, part) == stored) {
          inside = new Source(null, i, parent, part);
        }
      }
    }
    return inside;
  }

  /**
   * Where the value of an operand comes from.
   *
   * @param constant the value itself, or null if it is in an argument of the call
   * @param argument the position of that argument
   * @param parent null if it is the whole argument, and else the functor that this must have
   * @param part its position under that functor
   */
  public record Source(@Nullable Term constant, int argument, @Nullable Functor parent, int part) {
    private @Nullable Term valueIn(Term[] arguments) {
      if (constant != null) {
        return constant;
      }
      Term whole = arguments[argument].deref();
      if (parent == null) {
        return whole;
      }
      return whole instanceof Compound compound && compound.functor() == parent
          ? compound.arg(part)
          : null;
    }
  }
}
