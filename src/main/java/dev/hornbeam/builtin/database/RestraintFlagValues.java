package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;

/** Checks the values of the flags that bound all tables. */
final class RestraintFlagValues {
  private RestraintFlagValues() {}

  /** The value to store for a flag. */
  static Term accept(Atom name, Term value) {
    String flag = name.text();
    if (!flag.endsWith("_action")) {
      return value == Atom.of("infinite") ? value : Int.of(Require.natural(value));
    }
    String action = Require.atom(value).text();
    boolean isOfCalls = flag.equals("max_table_subgoal_size_action");
    boolean isValid =
        switch (action) {
          case "error", "warning", "suspend" -> true;
          case "abstract" -> isOfCalls;
          case "fail" -> flag.equals("max_table_answer_size_action");
          case "bounded_rationality", "complete_soundly" -> !isOfCalls;
          default -> false;
        };
    if (!isValid) {
      throw Errors.domain("restraint_action", value);
    }
    return action.equals("complete_soundly") ? Atom.of("bounded_rationality") : value;
  }
}
