package dev.hornbeam.engine.store;

import dev.hornbeam.engine.store.Skeleton.Bulk;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.engine.store.Skeleton.Template;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrivateCopy;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.big.BigIntegerCost;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the terms of one clause into skeletons, and numbers its variables. */
public final class SkeletonBuilder {
  /** How deeply control constructs may nest. A chain of one operator counts once. */
  public static final int MAX_NESTING = 1000;

  /** The compounds of one argument that become templates. What is left is stored in bulk. */
  private static final int ARGUMENT_BUDGET = 4000;

  /** Templates are walked by recursion, so what lies deeper than this is stored in bulk too. */
  private static final int TEMPLATE_DEPTH = 250;

  /** A body with more control constructs than this is checked for cycles. */
  private static final int LONG_BODY = 200;

  private static final int MAX_GOALS = 1 << 24;

  /** How many control constructs are converted between two looks at the limits. */
  private static final int POLL_INTERVAL = 1 << 12;

  /** About what a goal takes, from its skeleton to its place in a body. */
  private static final int GOAL_BYTES = 160;

  private final boolean shares;
  private final VarSource limits;
  private boolean metMutableContainer;
  private @Nullable Map<Var, Slot> slots;
  private int budget;
  private int constructs;
  private int singletons;

  /** With {@code shares} false, ground compounds are built anew by each activation. */
  public SkeletonBuilder(boolean shares, VarSource limits) {
    this.limits = limits;
    this.shares = shares;
  }

  /** A new builder with the same settings. */
  public SkeletonBuilder forAnotherClause() {
    return new SkeletonBuilder(shares, limits);
  }

  private static PrologError tooManyGoals() {
    return Errors.resource("goals").because("a body has more than " + MAX_GOALS + " goals");
  }

  /** Raises an error if a body, of which this many constructs have been seen, passes some limit. */
  public static void checkSize(Term body, int constructs, VarSource limits) {
    if (constructs == LONG_BODY && !Traversal.isAcyclic(body)) {
      throw Errors.cyclicCode();
    }
    checkLimits(constructs, limits);
  }

  /**
   * Looks at the limits now and then, while a body is translated that has this many goals so far.
   */
  public static void checkLimits(int goals, VarSource limits) {
    if (goals % POLL_INTERVAL == 0) {
      limits.reserve((long) GOAL_BYTES * goals);
      limits.poll();
    }
    if (goals > MAX_GOALS) {
      throw tooManyGoals();
    }
  }

  int variableCount() {
    return slots == null ? 0 : slots.size();
  }

  int singletonCount() {
    return singletons;
  }

  /** Whether the clause holds a term that a library may change in place, such as a hash table. */
  public boolean metMutableContainer() {
    return metMutableContainer;
  }

  /** The skeletons of the arguments of a head or goal. */
  Term[] arguments(Term callable) {
    Term[] arguments = callable instanceof Compound compound ? compound.arguments() : new Term[0];
    for (int i = 0; i < arguments.length; i++) {
      budget = ARGUMENT_BUDGET;
      arguments[i] = convert(arguments[i], 0);
    }
    return arguments;
  }

  /** The skeleton of a body, in which a variable goal has become a call of {@code call/1}. */
  Term body(Term body) {
    return goal(body.deref(), body, true, 0);
  }

  /** With {@code strict} false, the goal is an argument of {@code \+} or {@code :}, kept as is. */
  private Term goal(Term goal, Term whole, boolean strict, int nesting) {
    if (nesting > MAX_NESTING) {
      throw Errors.representation("max_nesting")
          .because("control constructs nest more than " + MAX_NESTING + " deep");
    }
    if (!(goal instanceof Compound compound)) {
      if (strict && goal instanceof Var) {
        return new Template(Functor.CALL, new Term[] {convert(goal, 0)});
      }
      if (strict && !goal.isCallable()) {
        throw Errors.type("callable", whole);
      }
      return convert(goal, 0);
    }
    Functor functor = compound.functor();
    if (functor.arity == 0) {
      return functor.name;
    }
    if (Functor.isConnective(functor)) {
      return chain(compound, whole, strict, nesting + 1);
    }
    if (functor != Functor.NOT && functor != Functor.COLON) {
      return join(functor, arguments(compound));
    }
    checkSize(whole, ++constructs, limits);
    Term[] parts = compound.arguments();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = goal(parts[i], whole, false, nesting + 1);
    }
    return join(functor, parts);
  }

  /** Converts {@code A, B, C} or {@code A ; B ; C} in a loop, however long it is. */
  private Term chain(Compound first, Term whole, boolean strict, int nesting) {
    Functor functor = first.functor();
    boolean chains = functor != Functor.IF && functor != Functor.SOFT_IF;
    List<Term> parts = new ArrayList<>();
    Term rest = first;
    do {
      checkSize(whole, ++constructs, limits);
      Term left = ((Compound) rest).arg(0);
      rest = ((Compound) rest).arg(1);
      if (nesting > LONG_BODY && functor == Functor.COMMA && left.is(functor)) {
        // Conjunction is associative, so one that leans far to the left is flattened.
        Compound both = (Compound) left;
        rest = Compound.of(functor, both.arg(0), Compound.of(functor, both.arg(1), rest));
      } else {
        parts.add(goal(left, whole, strict, nesting));
      }
    } while (chains && rest.is(functor));
    Term joined = goal(rest, whole, strict, nesting);
    for (int i = parts.size() - 1; i >= 0; i--) {
      joined = join(functor, new Term[] {parts.get(i), joined});
    }
    return joined;
  }

  private Term convert(Term term, int depth) {
    if (term instanceof Var variable) {
      return slotOf(variable);
    }
    if (!(term instanceof Compound compound) || (shares && compound.isShared())) {
      return term;
    }
    if (--budget < 0 || depth == TEMPLATE_DEPTH) {
      return bulk(compound);
    }
    Term[] arguments = compound.arguments();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = convert(arguments[i], depth + 1);
    }
    return join(compound.functor(), arguments);
  }

  private Term join(Functor functor, Term[] arguments) {
    metMutableContainer |= PrivateCopy.isMutableContainer(functor);
    boolean ground = shares || arguments.length == 0;
    for (Term argument : arguments) {
      ground &= !(argument instanceof Skeleton);
    }
    if (!ground) {
      return new Template(functor, arguments);
    }
    Compound constant = Compound.of(functor, arguments);
    constant.share();
    return constant;
  }

  private Slot slotOf(Var variable) {
    if (slots == null) {
      slots = new HashMap<>();
    }
    Slot slot = slots.get(variable);
    if (slot == null) {
      slot = new Slot(slots.size());
      slots.put(variable, slot);
      singletons++;
    } else if (!slot.isRepeated) {
      slot.isRepeated = true;
      singletons--;
    }
    return slot;
  }

  private Term bulk(Compound term) {
    BigIntegerCost.checkpoint();
    if (!Traversal.isAcyclic(term)) {
      throw Errors.cyclicCode();
    }
    Copier copier = new Copier(VarSource.detached()).droppingAttributes();
    List<Var> variables = new ArrayList<>();
    List<Slot> places = new ArrayList<>();
    for (Var variable : Traversal.variables(term)) {
      variables.add((Var) copier.copy(variable));
      places.add(slotOf(variable));
    }
    Compound model = (Compound) copier.copy(term);
    if (!shares || !variables.isEmpty()) {
      return new Bulk(model, variables, places);
    }
    shareAll(model);
    return model;
  }

  private void shareAll(Compound root) {
    ArrayDeque<Compound> pending = new ArrayDeque<>();
    root.share();
    pending.push(root);
    while (!pending.isEmpty()) {
      Compound compound = pending.pop();
      metMutableContainer |= PrivateCopy.isMutableContainer(compound.functor());
      for (int i = 0; i < compound.arity(); i++) {
        if (compound.rawArg(i) instanceof Compound child && !child.isShared()) {
          child.share();
          pending.push(child);
        }
      }
    }
  }
}
