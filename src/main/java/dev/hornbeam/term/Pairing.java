package dev.hornbeam.term;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Walks two terms side by side, left to right, until a pair of leaves differs. Unification, the
 * standard order and the variant test are each a pairing with their own rule for leaves.
 *
 * <p>An instance serves one walk at a time.
 */
public abstract class Pairing {
  private static final int MAX_DEPTH = 200;
  private static final int BUDGET = 1 << 21;

  private int budget;

  /** The steps granted so far, or all there are once the walk must remember what it meets. */
  private int granted;

  /** Where the search for a cycle starts. A walk is endless only if both terms are cyclic. */
  private Term origin = Atom.NIL;

  /** For each rule. */
  protected Pairing() {}

  /**
   * Judges two dereferenced terms that are not both compounds of one functor.
   *
   * @return 0 to go on, or the result of the whole walk
   */
  protected abstract int leaves(Term left, Term right);

  /** Whether a term paired with itself can be passed over. */
  protected boolean skipsIdentical() {
    return true;
  }

  /** The first result other than 0 that {@link #leaves} gives, or 0. */
  protected final int walk(Term left, Term right) {
    budget = Budget.FIRST;
    granted = Budget.FIRST;
    origin = left;
    int result = recurse(left, right, MAX_DEPTH);
    origin = Atom.NIL;
    return result;
  }

  /** Takes a step from the budget, unless it is spent. */
  private boolean affordsStep() {
    return --budget >= 0 || renew();
  }

  private boolean renew() {
    budget = Budget.next(origin, granted, BUDGET);
    granted = budget == 0 ? BUDGET : granted + budget;
    return budget > 0;
  }

  private int recurse(Term leftTerm, Term rightTerm, int depth) {
    Term left = leftTerm.deref();
    Term right = rightTerm.deref();
    while (left != right || !skipsIdentical()) {
      if (left instanceof Cons a && right instanceof Cons b) {
        if (depth == 0 || !affordsStep()) {
          return iterate(a, b);
        }
        int result = recurse(a.head, b.head, depth - 1);
        if (result != 0) {
          return result;
        }
        left = a.tail.deref();
        right = b.tail.deref();
      } else if (left instanceof Struct a && right instanceof Struct b && a.functor == b.functor) {
        int last = a.functor.arity - 1;
        if (depth == 0 || !affordsStep()) {
          return iterate(a, b);
        }
        for (int i = 0; i < last; i++) {
          int result = recurse(a.rawArg(i), b.rawArg(i), depth - 1);
          if (result != 0) {
            return result;
          }
        }
        left = a.arg(last);
        right = b.arg(last);
      } else {
        return leaves(left, right);
      }
    }
    return 0;
  }

  /** Once the budget is spent, a pair of compounds that was met before counts as matching. */
  private int iterate(Compound leftRoot, Compound rightRoot) {
    Map<Compound, Compound> merged = new IdentityHashMap<>();
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(rightRoot);
    pending.push(leftRoot);
    while (!pending.isEmpty()) {
      Term left = pending.pop().deref();
      Term right = pending.pop().deref();
      if (left == right && skipsIdentical()) {
        continue;
      }
      if (left instanceof Compound a && right instanceof Compound b && a.functor() == b.functor()) {
        if (affordsStep() || merge(merged, a, b)) {
          for (int i = a.arity() - 1; i >= 0; i--) {
            pending.push(b.rawArg(i));
            pending.push(a.rawArg(i));
          }
        }
      } else {
        int result = leaves(left, right);
        if (result != 0) {
          return result;
        }
      }
    }
    return 0;
  }

  /** Union-find. Returns false if the two were in one class already. */
  private static boolean merge(Map<Compound, Compound> merged, Compound left, Compound right) {
    Compound leftRoot = root(merged, left);
    Compound rightRoot = root(merged, right);
    if (leftRoot != rightRoot) {
      merged.put(leftRoot, rightRoot);
      return true;
    }
    return false;
  }

  private static Compound root(Map<Compound, Compound> merged, Compound member) {
    Compound root = member;
    for (Compound parent = merged.get(root); parent != null; parent = merged.get(root)) {
      root = parent;
    }
    for (Compound step = member; step != null && step != root; ) {
      step = merged.put(step, root);
    }
    return root;
  }
}
