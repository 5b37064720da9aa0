package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.CycleDetector;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks two terms side by side, left to right, until a pair of leaves differs. Unification, the
 * standard order and the variant test are each a subclass with their own rule for leaves.
 *
 * <p>An instance serves one walk at a time.
 */
public abstract class PairWalk extends CycleDetector {
  private static final int MAX_DEPTH = 200;

  /**
   * The classes of compounds that have been paired, as a union-find forest. It is made only once
   * the walk has spent its {@linkplain CycleDetector budget}.
   */
  private @Nullable Map<Object, Object> merged;

  /**
   * A stand-in for each compound of the right term, for walks that must tell it from the same
   * compound in the left term.
   */
  private @Nullable Map<Compound, Object> rightNodes;

  protected PairWalk() {
    super(READING);
  }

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
  public final int walk(Term left, Term right) {
    renew();
    try {
      return recurse(left, right, MAX_DEPTH);
    } finally {
      merged = null;
      rightNodes = null;
    }
  }

  private int part(Term left, Term right, int depth) {
    return left == right && skipsIdentical() ? 0 : recurse(left, right, depth - 1);
  }

  private int recurse(Term leftTerm, Term rightTerm, int depth) {
    Term left = leftTerm.deref();
    Term right = rightTerm.deref();
    while (left != right || !skipsIdentical()) {
      if (left instanceof Cons a && right instanceof Cons b) {
        if (depth == 0 || !affords(a, 2)) {
          return iterate(a, b);
        }
        left = a.tail.deref();
        right = b.tail.deref();
        if (left == Atom.NIL && right == Atom.NIL) {
          // Lists that nest in their last items are as long as any, so this takes no stack either.
          left = a.head.deref();
          right = b.head.deref();
          continue;
        }
        int result = part(a.head, b.head, depth);
        if (result != 0) {
          return result;
        }
        left = left.deref();
        right = right.deref();
      } else if (left instanceof Struct a && right instanceof Struct b && a.functor == b.functor) {
        if (depth == 0 || !affords(a, a.functor.arity)) {
          return iterate(a, b);
        }
        int result = 0;
        if (a instanceof Struct2 x && b instanceof Struct2 y) {
          result = part(x.arg0, y.arg0, depth);
          left = x.arg1.deref();
          right = y.arg1.deref();
        } else if (a.functor.arity == 0) {
          return 0;
        } else {
          int last = a.functor.arity - 1;
          for (int i = 0; i < last && result == 0; i++) {
            result = part(a.rawArg(i), b.rawArg(i), depth);
          }
          left = a.arg(last);
          right = b.arg(last);
        }
        if (result != 0) {
          return result;
        }
      } else {
        return leaves(left, right);
      }
    }
    return 0;
  }

  /** Once the budget is spent, a pair of compounds that was met before counts as matching. */
  private int iterate(Compound leftRoot, Compound rightRoot) {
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
        if (affords(a, a.arity()) || merge(a, rightNode(b))) {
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

  private Object rightNode(Compound right) {
    if (skipsIdentical()) {
      return right;
    }
    rightNodes = rightNodes != null ? rightNodes : new IdentityHashMap<>();
    return rightNodes.computeIfAbsent(right, unused -> new Object());
  }

  /** Returns false if the two were in one class already. */
  private boolean merge(Object left, Object right) {
    merged = merged != null ? merged : new IdentityHashMap<>();
    Object leftRoot = root(merged, left);
    Object rightRoot = root(merged, right);
    if (leftRoot != rightRoot) {
      merged.put(leftRoot, rightRoot);
      return true;
    }
    return false;
  }

  private static Object root(Map<Object, Object> merged, Object member) {
    Object root = member;
    for (Object parent = merged.get(root); parent != null; parent = merged.get(root)) {
      root = parent;
    }
    for (Object step = member; step != null && step != root; ) {
      step = merged.put(step, root);
    }
    return root;
  }
}
