package dev.hornbeam.term.walk;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrivateCopy;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes one {@link Tuple}. Ground compounds go into a set, and those that came out of it are not
 * walked again, so a tabled grammar pays once for its input and not once for every call.
 */
public final class TupleEncoder {
  private static final int FEW_VARIABLES = 8;

  /** After this many compounds, a term may be cyclic or heavily shared. */
  private static final int BUDGET = 1 << 16;

  private final GroundTerms ground;
  private final LongConsumer reserve;
  private final List<Var> variables = new ArrayList<>();
  private @Nullable Map<Var, Integer> numbers;
  private @Nullable Map<Compound, Compound> interned;
  private Object[] tokens = new Object[8];
  private int size;
  private int budget;

  /**
   * An encoder that announces, in bytes, how large its code is about to grow. It does so at
   * intervals, and may be stopped by an exception then.
   */
  public TupleEncoder(GroundTerms ground, LongConsumer reserve) {
    this.ground = ground;
    this.reserve = reserve;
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
  public List<Var> variables() {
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
      token = numberOf(variable);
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
    Term[] arguments = Arrays.copyOfRange(tokens, start, size, Term[].class);
    Compound member = ground.intern(Compound.of(compound.functor(), arguments));
    if (interned != null) {
      interned.put(compound, member);
    }
    size = start;
    add(member);
  }

  private Integer numberOf(Var variable) {
    int count = variables.size();
    if (count == FEW_VARIABLES && numbers == null) {
      numbers = new HashMap<>();
      for (int i = 0; i < count; i++) {
        numbers.put(variables.get(i), i);
      }
    }
    int number = numbers == null ? variables.indexOf(variable) : numbers.getOrDefault(variable, -1);
    if (number >= 0) {
      return number;
    }
    variables.add(variable);
    if (numbers != null) {
      numbers.put(variable, count);
    }
    return count;
  }

  private void add(Object token) {
    if (size == tokens.length) {
      reserve.accept(4L * Integer.BYTES * size);
      tokens = Arrays.copyOf(tokens, size * 2);
    } else if (size > 0 && size % BUDGET == 0) {
      reserve.accept(4L * Integer.BYTES * size);
    }
    tokens[size++] = token;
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
