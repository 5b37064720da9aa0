package dev.hornbeam.syntax;

import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The names {@code A}, {@code B}, ... {@code Z}, {@code A1}, ... that variables get in listings.
 */
public final class VariableNames {
  private static final int LETTERS = 26;

  private VariableNames() {}

  /** The name that {@code '$VAR'(number)} stands for. */
  public static String numbered(long number) {
    String letter = String.valueOf((char) ('A' + number % LETTERS));
    return number < LETTERS ? letter : letter + number / LETTERS;
  }

  /** A name for each variable of the term: {@code _} if it occurs once, or else the next letter. */
  public static Map<Var, String> lettered(Term term) {
    Map<Var, Boolean> repeated = new LinkedHashMap<>();
    new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        repeated.put(variable, repeated.containsKey(variable));
        return false;
      }
    }.search(term);
    Map<Var, String> names = new HashMap<>();
    int letters = 0;
    for (Map.Entry<Var, Boolean> entry : repeated.entrySet()) {
      names.put(entry.getKey(), entry.getValue() ? numbered(letters++) : "_");
    }
    return names;
  }
}
