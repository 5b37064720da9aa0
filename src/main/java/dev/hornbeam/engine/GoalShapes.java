package dev.hornbeam.engine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs control constructs that are made at run time. The shape of such a goal is the goal with a
 * parameter in place of each argument. It becomes the body of an anonymous predicate, which serves
 * every goal of that shape, and is compiled like any other when it is hot.
 */
final class GoalShapes {
  private static final int MAX_SHAPES = 2000;
  private static final int MAX_REMEMBERED_SIZE = 400;

  /** How deep the operators of an expression count as shape, so that they can be compiled. */
  private static final int EXPRESSION_DEPTH = 4;

  private static final Set<Functor> EVALUATING =
      Set.of(
          Functor.of("is", 2),
          Functor.of("=:=", 2),
          Functor.of("=\\=", 2),
          Functor.of("<", 2),
          Functor.of(">", 2),
          Functor.of("=<", 2),
          Functor.of(">=", 2));

  private static final Object PARAMETER = new Object();

  private final Map<List<Object>, Predicate> known = new ConcurrentHashMap<>();

  int call(Machine machine, Atom module, Term goal, int depth) {
    Shape shape = new Shape(module);
    if (!shape.scan(goal, true)) {
      // The fault may be inside a negation, where it is an error only if the negation is reached.
      shape = new Shape(module);
      if (!shape.scan(goal, false)) {
        throw Errors.type("callable", goal);
      }
    }
    Predicate predicate = known.get(shape.tokens);
    if (predicate == null) {
      predicate = shape.toPredicate();
      if (shape.tokens.size() <= MAX_REMEMBERED_SIZE) {
        if (known.size() >= MAX_SHAPES) {
          known.clear();
        }
        known.put(shape.tokens, predicate);
      }
    }
    Term[] arguments = shape.arguments.toArray(new Term[0]);
    return predicate.entry(machine.session()).call(machine, arguments, depth);
  }

  private static final class Shape {
    /** The module, then the body in prefix order: functors, and a marker for each parameter. */
    final List<Object> tokens = new ArrayList<>(16);

    final List<Term> arguments = new ArrayList<>();
    private final Atom module;

    Shape(Atom module) {
      this.module = module;
      tokens.add(module);
    }

    /** Takes a goal apart. Returns false if some part of it is not callable. */
    boolean scan(Term whole, boolean opensNegations) {
      ArrayDeque<Term> pending = new ArrayDeque<>(4);
      pending.push(whole);
      for (int count = 1; !pending.isEmpty(); count++) {
        SkeletonBuilder.checkSize(whole, count);
        Term goal = pending.pop();
        if (goal instanceof Var) {
          tokens.add(Functor.CALL);
          parameter(goal);
        } else if (goal instanceof Atom atom) {
          tokens.add(atom);
        } else if (goal instanceof Compound compound) {
          scanCompound(compound, pending, opensNegations);
        } else {
          return false;
        }
      }
      return true;
    }

    private void scanCompound(Compound goal, ArrayDeque<Term> pending, boolean opensNegations) {
      Functor functor = goal.functor();
      tokens.add(functor);
      if (SkeletonBuilder.isConnective(functor)
          || (functor == Functor.COLON && goal.arg(0) instanceof Atom)) {
        pending.push(goal.arg(1));
        pending.push(goal.arg(0));
      } else if (functor == Functor.NOT && opensNegations) {
        pending.push(goal.arg(0));
      } else {
        if (functor == Functor.NOT) {
          tokens.add(Functor.CALL);
        }
        int depth = functor.arity == 2 && EVALUATING.contains(functor) ? EXPRESSION_DEPTH : 0;
        for (int i = 0; i < functor.arity; i++) {
          argument(goal.arg(i), depth);
        }
      }
    }

    private void argument(Term argument, int depth) {
      if (depth > 0 && argument instanceof Struct operation && operation.functor.arity <= 2) {
        tokens.add(operation.functor);
        for (int i = 0; i < operation.functor.arity; i++) {
          argument(operation.arg(i), depth - 1);
        }
      } else {
        parameter(argument);
      }
    }

    private void parameter(Term argument) {
      tokens.add(PARAMETER);
      arguments.add(argument);
    }

    Predicate toPredicate() {
      VarSource variables = VarSource.detached();
      Term[] parameters = new Term[arguments.size()];
      int unmade = parameters.length;
      ArrayDeque<Term> built = new ArrayDeque<>();
      for (int i = tokens.size() - 1; i > 0; i--) {
        if (tokens.get(i) instanceof Functor functor) {
          Term[] parts = new Term[functor.arity];
          for (int j = 0; j < parts.length; j++) {
            parts[j] = built.pop();
          }
          built.push(Compound.of(functor, parts));
        } else if (tokens.get(i) instanceof Atom atom) {
          built.push(atom);
        } else {
          parameters[--unmade] = variables.newVar();
          built.push(parameters[unmade]);
        }
      }
      return Predicate.anonymous(module, parameters, built.pop());
    }
  }
}
