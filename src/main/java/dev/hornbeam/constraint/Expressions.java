package dev.hornbeam.constraint;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns arithmetic expressions into sums. Each part that is not linear becomes a new variable, with
 * a propagator of its own.
 */
final class Expressions {
  private static final Functor PLUS = Functor.of("+", 2);
  private static final Functor MINUS = Functor.of("-", 2);
  private static final Functor NEGATION = Functor.of("-", 1);
  private static final Functor COMPLEMENT = Functor.of("\\", 1);
  private static final Functor MARK = Functor.of("#", 1);
  private static final Functor OLD_MARK = Functor.of("?", 1);

  /** An expression with more parts than this may be cyclic. */
  private static final int BUDGET = 1 << 12;

  private static final int QUICK_DEPTH = 12;

  private final Solver solver;

  /** In a reified constraint: for each operation that may have no result, whether it has. */
  private final @Nullable List<Term> conditions;

  private boolean consistent = true;

  Expressions(Solver solver, @Nullable List<Term> conditions) {
    this.solver = solver;
    this.conditions = conditions;
  }

  /** Whether no part has been found to be without a solution. */
  boolean isConsistent() {
    return consistent;
  }

  /** The value of a small expression of integers, or null if it takes more to find out. */
  static @Nullable Num value(Machine machine, Term expression) {
    return value(machine, expression, QUICK_DEPTH);
  }

  private static @Nullable Num value(Machine machine, Term term, int depth) {
    if (!(term instanceof Struct2 binary) || depth == 0) {
      return term instanceof Integral number ? number : null;
    }
    Num x = value(machine, binary.arg(0), depth - 1);
    Num y = x == null ? null : value(machine, binary.arg(1), depth - 1);
    if (x == null || y == null) {
      return null;
    }
    if (binary.functor == PLUS || binary.functor == MINUS) {
      return binary.functor == PLUS ? Bounds.add(x, y) : Bounds.subtract(x, y);
    }
    Operation operation = Operation.of(binary.functor);
    return operation == null ? null : operation.apply(machine, x, y);
  }

  /**
   * The sum for an expression.
   *
   * @param result what the expression is to equal, which saves a new variable; or null
   */
  Sum sum(Term root, @Nullable Term result) {
    ArrayDeque<Object> pending = new ArrayDeque<>();
    ArrayDeque<Sum> sums = new ArrayDeque<>();
    pending.push(root);
    for (long parts = 0; !pending.isEmpty(); parts++) {
      solver.step();
      if (parts == BUDGET && !Traversal.isAcyclic(root)) {
        throw Errors.domain("clpfd_expression", root);
      }
      Object next = pending.pop();
      if (next instanceof Functor functor) {
        Sum last = sums.pop();
        Sum first = functor.arity == 2 ? sums.pop() : last;
        Sum second = functor.arity == 2 ? last : Sum.of(Int.ZERO);
        sums.push(combine(functor, first, second, pending.isEmpty() ? result : null));
      } else if (next instanceof Compound compound && isFunction(compound.functor())) {
        pending.push(compound.functor());
        for (int i = compound.arity() - 1; i >= 0; i--) {
          pending.push(compound.arg(i));
        }
      } else {
        sums.push(Sum.of(leaf((Term) next)));
      }
    }
    return sums.pop();
  }

  private static boolean isFunction(Functor functor) {
    return functor == PLUS
        || functor == MINUS
        || functor == NEGATION
        || functor == COMPLEMENT
        || Operation.of(functor) != null;
  }

  private Term leaf(Term term) {
    boolean marked = term.is(MARK) || term.is(OLD_MARK);
    if (!marked && !(term instanceof Var || term instanceof Int || term instanceof BigInt)) {
      throw Errors.domain("clpfd_expression", term);
    }
    Term value = marked ? ((Compound) term).arg(0) : term;
    solver.declare(value);
    return value;
  }

  private Sum combine(Functor functor, Sum first, Sum second, @Nullable Term result) {
    Operation operation = Operation.of(functor);
    if (operation == null) {
      if (functor.arity == 1) {
        return Sum.of(functor == NEGATION ? Int.ZERO : Bounds.MINUS_ONE).minus(first);
      }
      return functor == PLUS ? first.plus(second) : first.minus(second);
    }
    Num x = first.value();
    Num y = second.value();
    Num known = x != null && y != null ? operation.apply(solver.machine, x, y) : null;
    if (known != null) {
      return Sum.of(known);
    }
    if (operation == Operation.TIMES && x != null) {
      return second.times(x);
    }
    if (operation == Operation.TIMES && y != null) {
      return first.times(y);
    }
    return Sum.of(
        apply(
            operation,
            operand(first),
            operand(second),
            result == null ? solver.machine.newVar() : result));
  }

  private Term apply(Operation operation, Term x, Term y, Term z) {
    if (conditions == null || operation.isDefined(Attribute.domainOf(x), Attribute.domainOf(y))) {
      solver.post(new Application(operation), x, y, z);
    } else {
      Term defined = solver.machine.newVar();
      solver.restrict(defined, Domain.BOOLEAN);
      solver.post(new PartialApplication(operation), x, y, z, defined);
      conditions.add(defined);
    }
    return z;
  }

  /** A variable or an integer that equals a sum. */
  private Term operand(Sum sum) {
    Term simple = sum.simple();
    if (simple != null) {
      return simple;
    }
    Term variable = solver.machine.newVar();
    consistent &= Linear.post(solver, sum.minus(Sum.of(variable)), Relation.EQUAL);
    return variable;
  }
}
