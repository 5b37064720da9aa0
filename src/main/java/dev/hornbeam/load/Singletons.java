package dev.hornbeam.load;

import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The named variables that a clause uses only once, which are most often typing mistakes. */
final class Singletons {
  private Singletons() {}

  /** Their names, in the order of the text. */
  static List<String> of(ReadTerm clause) {
    List<String> names = new ArrayList<>();
    for (String name : clause.singletons()) {
      if (!name.startsWith("_") && clause.variableNames().containsKey(name)) {
        names.add(name);
      }
    }
    return names;
  }

  /** A hint on which variable may have been meant by a singleton. */
  static String hint(ReadTerm clause, String name) {
    for (String other : clause.variableNames().keySet()) {
      boolean numbered = withoutNumber(other).equals(withoutNumber(name));
      if (!numbered && !other.startsWith("_") && NearNames.areNear(name, other)) {
        return "are " + name + " and " + other + " meant to be the same?";
      }
    }
    String unused = "if its value does not matter, write _" + name;
    return name.length() > 2 && !clause.term().is(Functor.RULE) && !clause.term().is(Grammar.RULE)
        ? "a capital makes %s a variable: for a constant write %s, and %s"
            .formatted(name, name.toLowerCase(Locale.ROOT), unused)
        : unused;
  }

  private static String withoutNumber(String name) {
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }
}
