package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Evaluates an expression of any depth with explicit stacks, and refuses a cyclic one. */
final class DeepEvaluation {
  private static final int FIRST_CAPACITY = 16;

  private Context context;

  /** The contexts outside each {@code roundtoward/2} on the path, with the innermost on top. */
  private final ArrayDeque<Context> outerContexts = new ArrayDeque<>();

  /** The values of finished arguments, with the leftmost on top. */
  private final ArrayDeque<Num> values = new ArrayDeque<>();

  /** The operations from the root down to the one in hand. */
  private final List<Struct> path = new ArrayList<>();

  /** For each operation on the path, how many of its arguments are not started yet. */
  private int[] remaining = new int[FIRST_CAPACITY];

  DeepEvaluation(Context context) {
    this.context = context;
  }

  Num evaluate(Struct root) {
    enter(root);
    while (!path.isEmpty()) {
      int top = path.size() - 1;
      if (remaining[top] == 0) {
        values.push(apply(path.remove(top).functor));
        continue;
      }
      Term argument = path.get(top).arg(--remaining[top]);
      if (argument instanceof Struct operation) {
        enter(operation);
      } else {
        values.push(Evaluator.leaf(argument, context));
      }
    }
    return values.pop();
  }

  private void enter(Struct operation) {
    context.poll();
    requireEvaluable(operation.functor);
    int depth = path.size();
    // Brent's cycle detection: a path into a cycle repeats, so it meets this landmark again.
    if (depth > 0 && path.get(Integer.highestOneBit(depth) - 1) == operation) {
      throw Errors.type("expression", operation).because("cyclic term");
    }
    if (depth == remaining.length) {
      remaining = Arrays.copyOf(remaining, 2 * depth);
    }
    remaining[depth] = operation.functor.arity;
    path.add(operation);
    if (operation.functor == Evaluator.ROUNDTOWARD) {
      remaining[depth] = 1;
      outerContexts.push(context);
      context = new RoundedContext(context, operation.arg(1));
    }
  }

  private static void requireEvaluable(Functor functor) {
    if (functor.arity == 0) {
      Constant.ALL.get(functor);
    } else if (functor.arity == 1) {
      Unary.ALL.get(functor);
    } else if (functor != Evaluator.POWM && functor != Evaluator.ROUNDTOWARD) {
      Binary.ALL.get(functor);
    }
  }

  private Num apply(Functor functor) {
    if (functor == Evaluator.ROUNDTOWARD) {
      context = outerContexts.pop();
      return values.pop();
    }
    return switch (functor.arity) {
      case 0 -> Constant.ALL.get(functor).value(context);
      case 1 -> Unary.ALL.get(functor).apply(values.pop(), context);
      case 2 -> Binary.ALL.get(functor).apply(values.pop(), values.pop(), context);
      default -> Powers.modular(values.pop(), values.pop(), values.pop());
    };
  }
}
