package dev.hornbeam.constraint;

import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A linear expression that is being built: multiples of variables, and a constant. */
final class Sum {
  private final List<Num> coefficients = new ArrayList<>();
  private final List<Term> variables = new ArrayList<>();
  private Num constant = Int.ZERO;

  /** The expression that is just a variable or an integer. */
  static Sum of(Term term) {
    return new Sum().add(Int.ONE, term);
  }

  /** The value, or null if there are variables. */
  @Nullable Num value() {
    return variables.isEmpty() ? constant : null;
  }

  /** The variable or integer that the expression is, or null if it is more than that. */
  @Nullable Term simple() {
    boolean bare =
        variables.size() == 1 && coefficients.get(0).equals(Int.ONE) && constant.equals(Int.ZERO);
    return bare ? variables.get(0).deref() : value();
  }

  Sum add(Num coefficient, Term term) {
    Term value = term.deref();
    if (value instanceof Var) {
      coefficients.add(coefficient);
      variables.add(value);
    } else {
      constant = Bounds.add(constant, Bounds.multiply(coefficient, Attribute.integer(value)));
    }
    return this;
  }

  /** The sum of two expressions, which uses up both. */
  Sum plus(Sum other) {
    // Adding the much shorter to the longer keeps a sum that nests to the right linear in time.
    if (other.variables.size() > 2 * variables.size() + 16) {
      return other.plus(this);
    }
    coefficients.addAll(other.coefficients);
    variables.addAll(other.variables);
    return add(Int.ONE, other.constant);
  }

  Sum minus(Sum other) {
    return plus(other.times(Bounds.MINUS_ONE));
  }

  Sum times(Num factor) {
    for (int i = 0; i < coefficients.size(); i++) {
      coefficients.set(i, Bounds.multiply(coefficients.get(i), factor));
    }
    constant = Bounds.multiply(constant, factor);
    return this;
  }

  Sum copy() {
    Sum copy = of(constant);
    copy.coefficients.addAll(coefficients);
    copy.variables.addAll(variables);
    return copy;
  }

  /** The same expression with no variable twice, none bound, and no coefficient 0. */
  Sum simplified() {
    Sum result = of(constant);
    Map<Term, Num> merged = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      Term term = variables.get(i).deref();
      merged.put(term, Bounds.add(merged.getOrDefault(term, Int.ZERO), coefficients.get(i)));
    }
    for (Map.Entry<Term, Num> entry : merged.entrySet()) {
      if (!entry.getValue().equals(Int.ZERO)) {
        result.add(entry.getValue(), entry.getKey());
      }
    }
    return result;
  }

  Num[] coefficients() {
    return coefficients.toArray(new Num[0]);
  }

  Term[] variables() {
    return variables.toArray(new Term[0]);
  }

  Num constant() {
    return constant;
  }
}
