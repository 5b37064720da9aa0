package dev.hornbeam.term.walk;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VariableIndex;
import org.jspecify.annotations.Nullable;

/** The hash of one term, which all its variants share. It is the same in every run. */
public final class VariantHash {
  /** Hashing only this many nodes makes cyclic and heavily shared terms finite. */
  private static final int MAX_NODES = 1 << 16;

  /** A term with no more arguments than this in all is hashed by recursion. */
  private static final int SMALL = 200;

  private static final int ROTATION = 24;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final Term term;
  private long mixed;
  private int budget = SMALL;
  private @Nullable VariableIndex variables;

  /** Hashes a dereferenced term. */
  public VariantHash(Term term) {
    this.term = term;
    addSmall(term);
    if (budget < 0) {
      hashLarge();
    }
  }

  /** The hash, whose high bits are the best mixed. */
  public int value() {
    return (int) (mixed >>> Integer.SIZE);
  }

  /** Whether the term has no variable. For a small term this takes no second walk. */
  public boolean isGround() {
    return variables == null && (budget >= 0 || Traversal.isGround(term));
  }

  /** Whether the term is a finite tree. For a small term this takes no second walk. */
  public boolean isAcyclic() {
    return budget >= 0 || Traversal.isAcyclic(term);
  }

  private void addSmall(Term root) {
    Term node = root;
    while (node instanceof Compound compound) {
      Functor functor = compound.functor();
      budget -= functor.arity;
      if (budget < 0) {
        return;
      }
      add(functor.hashCode());
      for (int i = 0; i < functor.arity - 1 && budget >= 0; i++) {
        addSmall(compound.arg(i));
      }
      node = functor.arity == 0 ? functor.name : compound.arg(functor.arity - 1);
    }
    if (node instanceof Var variable) {
      variables = variables != null ? variables : new VariableIndex();
      add(variables.add(variable));
    } else {
      add(node.hashCode());
    }
  }

  private void hashLarge() {
    mixed = 0;
    Preorder nodes = new Preorder(term);
    for (int count = 0; count < MAX_NODES && nodes.hasNext(); count++) {
      Term node = nodes.next();
      add(node instanceof Compound compound ? compound.functor().hashCode() : node.hashCode());
    }
  }

  private void add(int next) {
    mixed = (Long.rotateLeft(mixed, ROTATION) + next + 1) * GOLDEN_RATIO;
  }
}
