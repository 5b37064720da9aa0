package dev.hornbeam.term.walk;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VariableIndex;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Gives the nodes of a term as a tree, parents first and left to right. The sequence is the same
 * for all variants of a term, however their parts are shared. For a cyclic term it never ends, so
 * the caller sets the bound.
 */
public final class Preorder {
  private final ArrayDeque<Place> path = new ArrayDeque<>();
  private final VariableIndex variables = new VariableIndex();
  private @Nullable Term root;

  /** Starts at the root of a term. */
  public Preorder(Term root) {
    this.root = root;
  }

  /** Whether a node is left. */
  public boolean hasNext() {
    return root != null || !path.isEmpty();
  }

  /** The next node. A variable comes as a stand-in, numbered by its first occurrence. */
  public Term next() {
    Term node = root == null ? nextArgument() : root.deref();
    root = null;
    if (node instanceof Compound compound && compound.arity() > 0) {
      path.push(new Place(compound));
    }
    return node instanceof Var variable ? new Var(variables.add(variable)) : node;
  }

  private Term nextArgument() {
    Place place = path.element();
    Term argument = place.parent.arg(place.index++);
    if (place.index == place.parent.arity()) {
      path.pop();
    }
    return argument;
  }

  /** A compound, and the index of its next argument. */
  private static final class Place {
    final Compound parent;
    int index;

    Place(Compound parent) {
      this.parent = parent;
    }
  }
}
