package dev.hornbeam.term;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map from variables to terms. Most terms have few variables, so the first few are kept in an
 * array, and a hash table is made only for more.
 */
final class Renaming {
  private static final int FEW = 6;

  /** The first variables, each followed by its term. */
  private final Term[] first = new Term[2 * FEW];

  private int used;
  private @Nullable Map<Var, Term> others;

  @Nullable Term get(Var variable) {
    for (int i = 0; i < used; i += 2) {
      if (variable.equals(first[i])) {
        return first[i + 1];
      }
    }
    return others == null ? null : others.get(variable);
  }

  /** Adds a variable that has no term yet. */
  void add(Var variable, Term term) {
    if (used < first.length) {
      first[used++] = variable;
      first[used++] = term;
      return;
    }
    if (others == null) {
      others = new HashMap<>();
    }
    others.put(variable, term);
  }
}
