package dev.hornbeam.engine.control;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a goal, with a parameter in place of each argument: {@code (p(1), q(X))} and
 * {@code (p(a), q(b))} have the same shape. A shape is a sequence of tokens: the module, and then
 * the body in prefix order, as functors, atoms, markers for parameters, and the numbers of local
 * variables. Shapes and their prefixes form a trie, which threads read without locks.
 */
final class Shape {
  static final Object PARAMETER = new Object();

  /** A parameter of a lambda. These come after the others in the head. */
  static final Object FORMAL = new Object();

  private static final int POLL_INTERVAL = 1 << 14;

  /** The number of tokens. */
  final int length;

  private final @Nullable Shape parent;
  private final Object token;

  /** The first of the shapes that are one token longer. Most have only one. */
  private @Nullable Shape first;

  /**
   * A hash table of the other shapes that are one token longer. A reader without the lock may miss
   * a new one.
   */
  private volatile @Nullable Shape @Nullable [] longer;

  private int longerCount;

  private volatile @Nullable Predicate predicate;

  /** The shape with no tokens. */
  Shape() {
    this(null, PARAMETER);
  }

  /** A shape that its parent does not know until it is {@linkplain #remember remembered}. */
  Shape(@Nullable Shape parent, Object token) {
    this.parent = parent;
    this.token = token;
    this.length = parent == null ? 0 : parent.length + 1;
  }

  /** The remembered shape with one more token, or null. */
  @Nullable Shape followedBy(Object next) {
    Shape usual = first;
    return usual != null && usual.token == next ? usual : lookUp(next);
  }

  private @Nullable Shape lookUp(Object next) {
    @Nullable Shape[] table = longer;
    if (table == null) {
      return null;
    }
    for (int i = next.hashCode(); ; i++) {
      Shape candidate = table[i & (table.length - 1)];
      if (candidate == null || candidate.token == next) {
        return candidate;
      }
    }
  }

  /** Adds a shape that is one token longer. */
  synchronized void remember(Shape child) {
    if (first == null) {
      first = child;
      return;
    }
    @Nullable Shape[] table = longer;
    if (table == null) {
      table = new Shape[2];
    } else if (2 * longerCount == table.length) {
      @Nullable Shape[] old = table;
      table = new Shape[2 * old.length];
      for (Shape other : old) {
        if (other != null) {
          other.enter(table);
        }
      }
    }
    child.enter(table);
    longerCount++;
    longer = table;
  }

  private void enter(@Nullable Shape[] table) {
    int i = token.hashCode();
    while (table[i & (table.length - 1)] != null) {
      i++;
    }
    table[i & (table.length - 1)] = this;
  }

  /** The anonymous predicate that runs every goal of this complete shape. */
  Predicate predicate(VarSource limits) {
    Predicate known = predicate;
    if (known == null) {
      known = toPredicate(limits);
      predicate = known;
    }
    return known;
  }

  private Predicate toPredicate(VarSource limits) {
    VarSource variables = VarSource.detached();
    Map<Object, Var> locals = new HashMap<>();
    ArrayDeque<Term> parameters = new ArrayDeque<>();
    ArrayDeque<Term> formals = new ArrayDeque<>();
    ArrayDeque<Term> built = new ArrayDeque<>();
    Shape shape = this;
    for (; shape.length > 1; shape = Objects.requireNonNull(shape.parent)) {
      if (shape.length % POLL_INTERVAL == 0) {
        limits.poll();
      }
      if (shape.token instanceof Functor functor) {
        Term[] parts = new Term[functor.arity];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = built.pop();
        }
        built.push(Compound.of(functor, parts));
      } else if (shape.token instanceof Atom atom) {
        built.push(atom);
      } else if (shape.token == PARAMETER || shape.token == FORMAL) {
        built.push(variables.newVar());
        (shape.token == FORMAL ? formals : parameters).push(built.element());
      } else {
        locals.putIfAbsent(shape.token, variables.newVar());
        built.push(locals.get(shape.token));
      }
    }
    // ArrayDeque.addAll uses a lambda, and the first lambda costs a process many milliseconds.
    while (!formals.isEmpty()) {
      parameters.add(formals.remove());
    }
    return Predicate.anonymous(
        (Atom) shape.token, parameters.toArray(new Term[0]), built.pop(), limits);
  }
}
