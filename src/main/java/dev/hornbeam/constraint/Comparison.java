package dev.hornbeam.constraint;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The six arithmetic relations, between expressions. */
public enum Comparison {
  EQUAL,
  DIFFERENT,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST;

  private static final Functor ABS = Functor.of("abs", 1);

  /** The relation with a name such as {@code #=<}. */
  public static Comparison named(Term name) {
    return switch (name instanceof Atom atom ? atom.text() : "") {
      case "#=" -> EQUAL;
      case "#\\=" -> DIFFERENT;
      case "#<" -> LESS;
      case "#=<" -> AT_MOST;
      case "#>" -> GREATER;
      case "#>=" -> AT_LEAST;
      default -> throw Errors.domain("scalar_product_relation", name);
    };
  }

  /** Settles the relation as plain arithmetic would, or returns null if it needs a solver. */
  public @Nullable Boolean decide(Machine machine, Term left, Term right) {
    Num x = Expressions.value(machine, left);
    Num y = Expressions.value(machine, right);
    if (x != null && y != null) {
      int order = Bounds.compare(x, y);
      return switch (this) {
        case EQUAL -> order == 0;
        case DIFFERENT -> order != 0;
        case LESS -> order < 0;
        case AT_MOST -> order <= 0;
        case GREATER -> order > 0;
        case AT_LEAST -> order >= 0;
      };
    }
    Num known = x != null ? x : y;
    Term other = x != null ? right : left;
    return (this == EQUAL && known != null && other instanceof Var)
        ? machine.unify(other, known)
        : null;
  }

  /** Requires the relation to hold. */
  public boolean post(Solver solver, Term left, Term right) {
    Expressions expressions = new Expressions(solver, null);
    if (this == DIFFERENT && left.is(ABS) && right instanceof Int distance && distance.value >= 0) {
      Sum sum = expressions.sum(((Compound) left).arg(0), null);
      return expressions.isConsistent()
          && Linear.post(solver, sum.copy().add(Int.ONE, distance), Relation.DIFFERENT)
          && Linear.post(solver, sum.add(Bounds.MINUS_ONE, distance), Relation.DIFFERENT);
    }
    Sum x =
        expressions.sum(
            left, this == EQUAL && (right instanceof Var || right instanceof Int) ? right : null);
    Sum y = expressions.sum(right, this == EQUAL ? x.simple() : null);
    return expressions.isConsistent() && Linear.post(solver, difference(x, y), relation());
  }

  /** Makes {@code truth} 1 if both sides have a value and the relation holds, and else 0. */
  public boolean reify(Solver solver, Term left, Term right, Term truth) {
    List<Term> conditions = new ArrayList<>();
    Expressions expressions = new Expressions(solver, conditions);
    Sum difference = difference(expressions.sum(left, null), expressions.sum(right, null));
    if (!expressions.isConsistent()) {
      return false;
    }
    if (conditions.isEmpty()) {
      return ReifiedLinear.post(solver, difference, relation(), truth);
    }
    Term holds = solver.machine.newVar();
    conditions.add(holds);
    Sum missing = Sum.of(Int.of(conditions.size()));
    for (Term condition : conditions) {
      missing.add(Bounds.MINUS_ONE, condition);
    }
    return ReifiedLinear.post(solver, difference, relation(), holds)
        && ReifiedLinear.post(solver, missing, Relation.AT_MOST, truth);
  }

  private Sum difference(Sum x, Sum y) {
    Sum difference = this == GREATER || this == AT_LEAST ? y.minus(x) : x.minus(y);
    return this == GREATER || this == LESS ? difference.add(Int.ONE, Int.ONE) : difference;
  }

  private Relation relation() {
    return switch (this) {
      case EQUAL -> Relation.EQUAL;
      case DIFFERENT -> Relation.DIFFERENT;
      default -> Relation.AT_MOST;
    };
  }
}
