package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Functor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Finds the evaluable functions of one arity by their functors.
 *
 * @param <F> the enum of those functions, each of which prints as its Prolog name
 */
final class Functions<F> {
  private final Map<Functor, F> byFunctor = new LinkedHashMap<>();

  Functions(F[] functions, int arity) {
    for (F function : functions) {
      byFunctor.put(Functor.of(function.toString(), arity), function);
    }
  }

  /** The function with this functor, or a type error. */
  F get(Functor functor) {
    F function = byFunctor.get(functor);
    if (function == null) {
      throw Evaluator.notEvaluable(functor);
    }
    return function;
  }

  Set<Functor> functors() {
    return byFunctor.keySet();
  }
}
