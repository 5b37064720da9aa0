package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/** A map from variables to terms. */
final class Renaming {
  private final VariableIndex variables = new VariableIndex();
  private Term[] terms = new Term[8];

  @Nullable Term get(Var variable) {
    int number = variables.indexOf(variable);
    return number < 0 ? null : terms[number];
  }

  /** Adds a variable that has no term yet. */
  void add(Var variable, Term term) {
    int number = variables.add(variable);
    if (number == terms.length) {
      Term[] longer = new Term[number * 4];
      System.arraycopy(terms, 0, longer, 0, number);
      terms = longer;
    }
    terms[number] = term;
  }
}
