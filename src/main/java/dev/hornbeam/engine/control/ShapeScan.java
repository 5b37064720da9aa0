package dev.hornbeam.engine.control;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.Arrays;

/** Takes one goal apart, into its {@link Shape} and the arguments for that shape's parameters. */
public class ShapeScan {
  /** How deep the operators of an expression count as shape, so that they can be compiled. */
  private static final int EXPRESSION_DEPTH = 4;

  private static final int FEW = 8;

  private final GoalShapes shapes;
  private final VarSource limits;
  private Shape shape;
  private Term[] arguments = new Term[FEW];
  private int count;

  ShapeScan(GoalShapes shapes, Atom module, VarSource limits) {
    this.limits = limits;
    this.shapes = shapes;
    shape = shapes.root();
    token(module);
  }

  /** Scans a dereferenced goal. Returns false if some part of it is not callable. */
  final boolean body(Term whole, boolean opensNegations) {
    Term pending = Atom.NIL;
    Term goal = whole;
    for (int parts = 1; ; parts++) {
      SkeletonBuilder.checkSize(whole, parts, limits);
      if (goal instanceof Compound compound) {
        Functor functor = compound.functor();
        token(functor);
        if (Functor.isConnective(functor)
            || (functor == Functor.COLON && compound.arg(0) instanceof Atom)) {
          pending = new Cons(compound.arg(1), pending);
          goal = compound.arg(0);
          continue;
        }
        if (functor == Functor.NOT && opensNegations) {
          goal = compound.arg(0);
          continue;
        }
        argumentsOf(compound);
      } else if (goal instanceof Atom atom) {
        token(atom);
      } else if (goal instanceof Var && (parts == 1 || allowsVariableGoals())) {
        token(Functor.CALL);
        datum(goal);
      } else {
        return false;
      }
      if (!(pending instanceof Cons next)) {
        return true;
      }
      goal = next.head;
      pending = next.tail;
    }
  }

  /** The predicate that runs the goal that has been scanned. */
  public final Predicate predicate() {
    return shape.predicate(limits);
  }

  /** The arguments for that predicate, in a new array that has room for some more. */
  public final Term[] arguments(int room) {
    return Arrays.copyOf(arguments, count + room);
  }

  private void argumentsOf(Compound goal) {
    Functor functor = goal.functor();
    if (functor == Functor.NOT) {
      token(Functor.CALL);
    }
    int depth = evaluates(functor) ? EXPRESSION_DEPTH : 0;
    for (int i = 0; i < functor.arity; i++) {
      argument(goal.arg(i), depth);
    }
  }

  private static boolean evaluates(Functor functor) {
    Inline builtin = functor.arity == 2 ? Inline.of(functor) : null;
    return builtin != null && (builtin == Inline.IS || builtin.kind == Inline.Kind.COMPARISON);
  }

  private void argument(Term argument, int depth) {
    if (depth > 0 && argument instanceof Struct operation && operation.functor.arity <= 2) {
      token(operation.functor);
      for (int i = 0; i < operation.functor.arity; i++) {
        argument(operation.arg(i), depth - 1);
      }
    } else {
      datum(argument);
    }
  }

  /** Whether a variable among the goals can stand for a call of what it is bound to later. */
  boolean allowsVariableGoals() {
    return true;
  }

  /** Scans a dereferenced term that is neither control nor arithmetic. */
  void datum(Term term) {
    parameter(term);
  }

  final void parameter(Term argument) {
    token(Shape.PARAMETER);
    if (count == arguments.length) {
      arguments = Arrays.copyOf(arguments, 2 * count);
    }
    arguments[count++] = argument;
  }

  final void token(Object token) {
    Shape known = shape.followedBy(token);
    shape = known != null ? known : shapes.extend(shape, token);
  }
}
