package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/**
 * Numbers variables from 0, in the order that they are added. It needs no table for the few
 * variables of most terms.
 */
public final class VariableIndex {
  private static final int FEW = 8;

  private Var[] variables = new Var[FEW];
  private int size;

  /** Open addressing, at most half full. An entry is a variable's number plus one. */
  private int @Nullable [] table;

  /** An empty index. */
  public VariableIndex() {}

  /** How many variables there are. */
  public int size() {
    return size;
  }

  /** The variable with this number. */
  public Var get(int number) {
    return variables[number];
  }

  /** The number of a variable, or -1. */
  public int indexOf(Var variable) {
    if (table != null) {
      return table[placeOf(table, variable)] - 1;
    }
    for (int i = 0; i < size; i++) {
      if (variables[i] == variable) {
        return i;
      }
    }
    return -1;
  }

  /** The number of a variable, which is added if it is new. */
  public int add(Var variable) {
    int number = indexOf(variable);
    if (number >= 0) {
      return number;
    }
    if (size == variables.length) {
      grow();
    }
    variables[size++] = variable;
    if (table != null) {
      table[placeOf(table, variable)] = size;
    }
    return size - 1;
  }

  /** The variables from a number on, in front of {@code tail}. */
  public Term list(int from, Term tail) {
    Term list = tail;
    for (int i = size - 1; i >= from; i--) {
      list = new Cons(variables[i], list);
    }
    return list;
  }

  private void grow() {
    Var[] longer = new Var[size * 4];
    System.arraycopy(variables, 0, longer, 0, size);
    variables = longer;
    int[] larger = new int[longer.length * 2];
    for (int i = 0; i < size; i++) {
      larger[placeOf(larger, variables[i])] = i + 1;
    }
    table = larger;
  }

  private int placeOf(int[] entries, Var variable) {
    int mask = entries.length - 1;
    int place = (variable.hashCode() * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(mask);
    while (entries[place] != 0 && variables[entries[place] - 1] != variable) {
      place = (place + 1) & mask;
    }
    return place;
  }
}
