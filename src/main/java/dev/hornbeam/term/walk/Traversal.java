package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.CycleDetector;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrivateCopy;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.StructN;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VariableIndex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Searches one term, left to right, for its variables or for a cycle. */
public abstract class Traversal extends CycleDetector {
  private static final int MAX_DEPTH = 200;

  private @Nullable Set<Compound> visited;

  protected Traversal() {
    super(READING);
  }

  /** Looks at an unbound variable, perhaps more than once. Returns true to end the search. */
  protected abstract boolean visit(Var variable);

  /** Whether the term has no variable. */
  public static boolean isGround(Term term) {
    return !new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        return true;
      }
    }.search(term);
  }

  /** Whether the term has a variable with attributes. */
  public static boolean hasAttributedVariable(Term term) {
    return new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        return variable.attributed() != null;
      }
    }.search(term);
  }

  /** Whether an unbound variable occurs in the term. */
  public static boolean occurs(Var wanted, Term term) {
    return new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        return variable == wanted;
      }
    }.search(term);
  }

  /** The variables of the term, each once, in the order of their first occurrences. */
  public static List<Var> variables(Term term) {
    VariableIndex found = addVariables(term, new VariableIndex());
    List<Var> variables = new ArrayList<>(found.size());
    for (int i = 0; i < found.size(); i++) {
      variables.add(found.get(i));
    }
    return variables;
  }

  /** Adds the variables of the term to an index, from left to right, and returns the index. */
  public static VariableIndex addVariables(Term term, VariableIndex found) {
    new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        found.add(variable);
        return false;
      }
    }.search(term);
    return found;
  }

  /** Whether the term is a finite tree. */
  public static boolean isAcyclic(Term term) {
    Traversal whole =
        new Traversal() {
          @Override
          protected boolean visit(Var variable) {
            return false;
          }
        };
    whole.search(term);
    // A walk round a cycle would have spent its budget, so a walk that did not has found no cycle.
    return whole.visited == null || !hasCycle((Compound) term.deref());
  }

  /** Whether {@link #visit} accepts some variable of the term. */
  public final boolean search(Term term) {
    return recurse(term, MAX_DEPTH);
  }

  private boolean recurse(Term root, int depth) {
    Term term = PrivateCopy.peek(root);
    while (term instanceof Compound compound && !compound.isShared()) {
      if (depth == 0 || !affords(compound, compound.arity())) {
        return iterate(compound);
      }
      Term last;
      // Fields are read by class, because rawArg would be a virtual call for each argument.
      if (compound instanceof Cons cell) {
        if (searchPart(cell.head, depth)) {
          return true;
        }
        last = cell.tail;
      } else if (compound instanceof Struct2 pair) {
        if (searchPart(pair.arg0, depth)) {
          return true;
        }
        last = pair.arg1;
      } else if (compound instanceof Struct1 single) {
        last = single.arg0;
      } else {
        return searchWide(compound, depth);
      }
      term = PrivateCopy.peek(last);
    }
    return term instanceof Var variable && visit(variable);
  }

  private boolean searchWide(Compound compound, int depth) {
    if (compound instanceof Struct3 triple) {
      return searchPart(triple.arg0, depth)
          || searchPart(triple.arg1, depth)
          || searchPart(triple.arg2, depth);
    }
    if (compound instanceof Struct4 four) {
      return searchPart(four.arg0, depth)
          || searchPart(four.arg1, depth)
          || searchPart(four.arg2, depth)
          || searchPart(four.arg3, depth);
    }
    for (Term argument : ((StructN) compound).args) {
      if (searchPart(argument, depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean searchPart(Term argument, int depth) {
    Term value =
        argument instanceof Var variable && variable.value != null ? variable.value : argument;
    return !(value instanceof Atom || value instanceof Int) && recurse(value, depth - 1);
  }

  private boolean iterate(Compound root) {
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term term = PrivateCopy.peek(pending.pop());
      if (term instanceof Var variable && visit(variable)) {
        return true;
      }
      if (term instanceof Compound compound && !compound.isShared() && enter(compound)) {
        for (int i = compound.arity() - 1; i >= 0; i--) {
          pending.push(compound.rawArg(i));
        }
      }
    }
    return false;
  }

  private boolean enter(Compound compound) {
    if (affords(compound, compound.arity())) {
      return true;
    }
    if (visited == null) {
      visited = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return visited.add(compound);
  }

  private static boolean hasCycle(Compound root) {
    // For each compound met, how many of its arguments were entered; past the last when finished.
    Map<Compound, Integer> progress = new IdentityHashMap<>();
    ArrayDeque<Compound> path = new ArrayDeque<>();
    path.push(root);
    while (!path.isEmpty()) {
      Compound parent = path.element();
      int index = progress.getOrDefault(parent, 0);
      progress.put(parent, index + 1);
      if (index == parent.arity()) {
        path.pop();
      } else if (parent.arg(index) instanceof Compound child && !child.isShared()) {
        Integer state = progress.get(child);
        if (state == null) {
          path.push(child);
        } else if (state <= child.arity()) {
          return true;
        }
      }
    }
    return false;
  }
}
