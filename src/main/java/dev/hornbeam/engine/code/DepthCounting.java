package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.store.Mutation;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/**
 * Makes the copy of a static predicate that runs under {@code call_with_depth_limit/3}. It has two
 * more arguments, the gauge of the limit and the level of its goals, and each goal reports to the
 * gauge. So {@code p(X) :- X > 0, q(X)} becomes:
 *
 * <pre>
 * p(X, Gauge, Level) :- '$reach_level'(Gauge, Level), X > 0, '$call_at_level'(q(X), user, Gauge, Level).
 * </pre>
 */
public final class DepthCounting {
  private static final Functor REACH = Functor.of("$reach_level", 2);
  private static final Functor CALL = Functor.of("$call_at_level", 4);
  private static final Atom CUT = Atom.of("!");

  private final Atom home;
  private final Term gauge;
  private final Term level;

  private DepthCounting(Atom home, Machine machine) {
    this.home = home;
    this.gauge = machine.newVar();
    this.level = machine.newVar();
  }

  /** The copy, which lasts until the clauses change. A predicate of facts alone is its own. */
  public static Predicate of(Predicate original, Machine machine) {
    return original.code().countingDepth(machine);
  }

  static Predicate copy(Predicate original, Machine machine) {
    List<Clause> clauses = original.clauses();
    boolean hasRules = false;
    for (Clause clause : clauses) {
      hasRules |= !clause.isFact();
    }
    if (!hasRules) {
      return original;
    }
    Predicate copy = Predicate.anonymous(original.module(), original.functor().arity + 2);
    DepthCounting counting = new DepthCounting(original.module(), machine);
    for (Clause clause : clauses) {
      copy.add(counting.clause(clause, copy, machine), false);
    }
    return copy;
  }

  private Clause clause(Clause original, Predicate owner, Machine machine) {
    Term whole = original.instantiate(machine);
    Term head = original.isFact() ? whole : ((Compound) whole).arg(0);
    Term body = original.isFact() ? Atom.TRUE : ((Compound) whole).arg(1);
    int arity = owner.functor().arity;
    Term[] arguments =
        head instanceof Compound compound
            ? Arrays.copyOf(compound.arguments(), arity)
            : new Term[arity];
    arguments[arity - 2] = gauge;
    arguments[arity - 1] = level;
    return new Clause(
        owner,
        new SkeletonBuilder(!Mutation.reachOf(head, body).changesTerms(), machine),
        owner.functor().apply(arguments),
        original.isFact() ? body : body(body, home),
        null,
        0);
  }

  /** This loops over the right-hand sides of connectives, since a body may be very long. */
  private Term body(Term whole, Atom module) {
    ArrayDeque<Functor> connectives = new ArrayDeque<>();
    ArrayDeque<Term> lefts = new ArrayDeque<>();
    Term rest = whole;
    boolean reached = false;
    while (rest instanceof Compound both && isFollowed(both.functor())) {
      Term left = both.arg(0);
      boolean inline = isInline(left, module);
      connectives.push(both.functor());
      lefts.push(reached && inline ? left : body(left, module));
      reached = inline && both.is(Functor.COMMA);
      rest = both.arg(1);
    }
    Term result = reached && isInline(rest, module) ? rest : goal(rest, module);
    while (!lefts.isEmpty()) {
      result = Compound.of(connectives.pop(), lefts.pop(), result);
    }
    return result;
  }

  private Term goal(Term goal, Atom module) {
    if (goal == CUT) {
      return goal;
    } else if (isInline(goal, module)) {
      return Compound.of(Functor.COMMA, REACH.apply(gauge, level), goal);
    } else if (goal instanceof Compound negation && negation.is(Functor.NOT)) {
      return Functor.NOT.apply(body(negation.arg(0), module));
    } else if (goal instanceof Compound colon
        && colon.is(Functor.COLON)
        && colon.arg(0) instanceof Atom other) {
      return body(colon.arg(1), other);
    }
    boolean isKnown = goal.isCallable() && !goal.is(Functor.COLON);
    return CALL.apply(isKnown ? goal : Functor.CALL.apply(goal), module, gauge, level);
  }

  private static boolean isFollowed(Functor functor) {
    return Functor.isConnective(functor) && functor != Functor.BAR;
  }

  private boolean isInline(Term goal, Atom module) {
    return module == home
        && goal instanceof Compound compound
        && Inline.of(compound.functor()) != null;
  }
}
