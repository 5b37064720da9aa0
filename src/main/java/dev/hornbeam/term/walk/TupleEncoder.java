package dev.hornbeam.term.walk;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrivateCopy;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.VariableIndex;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes one {@link Tuple}. Ground compounds go into a set, and those that came out of it are not
 * walked again, so a tabled grammar pays once for its input and not once for every call.
 */
public final class TupleEncoder {
  /** Encoding a term of this many bytes takes long enough to need the poll. */
  private static final long LONG_ENCODING = 1 << 16;

  /** After this many compounds, a term may be cyclic or heavily shared. */
  private static final int BUDGET = 1 << 16;

  private final GroundTerms ground;
  private final VarSource limits;
  private final VariableIndex variables = new VariableIndex();
  private @Nullable Map<Compound, Compound> interned;
  private Object[] tokens = new Object[8];
  private int size;
  private int budget;

  /**
   * An encoder that tells {@code limits} how large its code is about to grow. It does so at
   * intervals, and may be stopped by an exception then.
   */
  public TupleEncoder(GroundTerms ground, VarSource limits) {
    this.ground = ground;
    this.limits = limits;
  }

  /** The tuple of some atomic terms, or null if they are not all atomic. */
  public static @Nullable Tuple ofAtomic(Term[] terms, int count) {
    Object[] tokens = new Object[count];
    for (int i = 0; i < count; i++) {
      Term term = terms[i].deref();
      if (!term.isAtomic()) {
        return null;
      }
      tokens[i] = term;
    }
    return new Tuple(tokens, count, 0);
  }

  /** The tuple of the first terms of an array. They must be acyclic, and free of attributes. */
  public Tuple encode(Term[] terms, int count) {
    for (int i = 0; i < count; i++) {
      Term term = PrivateCopy.peek(terms[i]);
      if (!addIfWhole(term, term)) {
        walk((Compound) term);
      }
    }
    return new Tuple(Arrays.copyOf(tokens, size), count, variables.size());
  }

  /** The variables of the terms, from left to right. */
  public VariableIndex variables() {
    return variables;
  }

  private void walk(Compound root) {
    budget = BUDGET;
    Visit visit = new Visit(root, null);
    while (visit != null) {
      if (visit.next == visit.compound.arity()) {
        finish(visit.compound);
        visit = visit.parent;
        continue;
      }
      Term argument = PrivateCopy.peek(visit.compound.rawArg(visit.next++));
      if (!addIfWhole(argument, root)) {
        spend(root);
        visit = new Visit((Compound) argument, visit);
      }
    }
  }

  private void spend(Compound root) {
    if (budget > 0 && --budget == 0) {
      if (!Traversal.isAcyclic(root)) {
        throw Errors.type("acyclic_term", root);
      }
      interned = new IdentityHashMap<>();
    }
  }

  /** Adds the token of a term that needs no walk. */
  private boolean addIfWhole(Term term, Term root) {
    Object token = term;
    if (term.isAttributed()) {
      throw Errors.type("free_of_attvar", root);
    } else if (term instanceof Var variable) {
      token = variables.add(variable);
    } else if (term instanceof Compound compound) {
      token = compound.isShared() ? ground.find(compound) : null;
      token = token == null && interned != null ? interned.get(compound) : token;
      if (token == null) {

        return false;
      }
    }
    add(token);
    return true;
  }

  /** Ends a compound, whose arguments are the last tokens if they are all ground. */
  private void finish(Compound compound) {
    int start = size - compound.arity();
    for (int i = start; i < size; i++) {
      if (!(tokens[i] instanceof Term)) {
        add(compound.functor());
        return;
      }
    }
    Compound member = ground.intern(Tuple.compound(compound.functor(), tokens, start));
    if (interned != null) {
      interned.put(compound, member);
    }
    size = start;
    add(member);
  }

  private void add(Object token) {
    if (size == tokens.length) {
      announceSize();
      tokens = Arrays.copyOf(tokens, size * 2);
    } else if (size > 0 && size % BUDGET == 0) {
      announceSize();
    }
    tokens[size++] = token;
  }

  private void announceSize() {
    long bytes = 4L * Integer.BYTES * size;
    limits.reserve(bytes);
    if (bytes >= LONG_ENCODING) {
      limits.poll();
    }
  }

  /** A compound whose arguments are being encoded. */
  private static final class Visit {
    final Compound compound;
    final @Nullable Visit parent;
    int next;

    Visit(Compound compound, @Nullable Visit parent) {
      this.compound = compound;
      this.parent = parent;
    }
  }
}
