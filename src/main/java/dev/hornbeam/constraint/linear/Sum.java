package dev.hornbeam.constraint.linear;

import dev.hornbeam.term.Num;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A constant plus multiples of some variables. No coefficient is zero.
 *
 * @param <V> the kind of the variables
 */
final class Sum<V> {
  final Map<V, Num> terms = new LinkedHashMap<>();
  Num constant;

  private final Field field;

  Sum(Field field) {
    this.field = field;
    this.constant = field.zero;
  }

  static <V> Sum<V> of(Field field, V variable) {
    Sum<V> sum = new Sum<>(field);
    sum.terms.put(variable, field.one);
    return sum;
  }

  boolean isConstant() {
    return terms.isEmpty();
  }

  V firstVariable() {
    return terms.keySet().iterator().next();
  }

  Num coefficient(V variable) {
    return terms.getOrDefault(variable, field.zero);
  }

  /** Adds a multiple of a variable, and tells whether the variable is new to the sum. */
  boolean add(V variable, Num factor) {
    if (Field.exactSign(factor) == 0) {
      return false;
    }
    Num old = terms.putIfAbsent(variable, factor);
    if (old != null) {
      Num total = field.add(old, factor);
      if (Field.exactSign(total) == 0) {
        terms.remove(variable);
      } else {
        terms.put(variable, total);
      }
    }
    return old == null;
  }

  void addConstant(Num value) {
    constant = field.add(constant, value);
  }

  void addMultiple(Sum<V> other, Num factor) {
    addConstant(field.multiply(other.constant, factor));
    for (Map.Entry<V, Num> term : other.terms.entrySet()) {
      add(term.getKey(), field.multiply(term.getValue(), factor));
    }
  }

  Sum<V> times(Num factor) {
    Sum<V> product = new Sum<>(field);
    product.addMultiple(this, factor);
    return product;
  }

  <W> Sum<W> renamed(Function<V, W> names) {
    Sum<W> renamed = new Sum<>(field);
    renamed.constant = constant;
    for (Map.Entry<V, Num> term : terms.entrySet()) {
      renamed.add(names.apply(term.getKey()), term.getValue());
    }
    return renamed;
  }

  /** What a variable of this sum equals if the sum is zero. */
  Sum<V> solvedFor(V variable) {
    Num divisor = field.negate(coefficient(variable));
    Sum<V> solution = new Sum<>(field);
    solution.constant = field.divide(constant, divisor);
    for (Map.Entry<V, Num> term : terms.entrySet()) {
      if (!term.getKey().equals(variable)) {
        solution.add(term.getKey(), field.divide(term.getValue(), divisor));
      }
    }
    return solution;
  }
}
