package dev.hornbeam.builtin;

import dev.hornbeam.engine.Predicate;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code meta_predicate} heads of builtins, which goal expansion and other tools follow. */
final class MetaArguments {
  /** The builtins whose module-sensitive arguments are all goals that are called as they are. */
  private static final Set<String> TAKE_GOALS =
      Set.of(
          ",",
          ";",
          "|",
          "->",
          "*->",
          "\\+",
          "not",
          "once",
          "ignore",
          "forall",
          "findall",
          "catch",
          "catch_with_backtrace",
          "call_cleanup",
          "setup_call_cleanup",
          "call_with_time_limit",
          "reset",
          "initialization",
          "at_halt");

  private MetaArguments() {}

  static @Nullable Term of(Predicate builtin) {
    Functor functor = builtin.functor();
    if (!builtin.isMeta()) {
      return null;
    }
    Term mark =
        switch (functor.name.text()) {
          case "call" -> Int.of(functor.arity - 1);
          case "phrase" -> Atom.of("//");
          default -> TAKE_GOALS.contains(functor.name.text()) ? Int.ZERO : Functor.COLON.name;
        };
    Term[] marks = new Term[functor.arity];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = builtin.isQualified(i) ? mark : Atom.of("?");
    }
    return functor.apply(marks);
  }
}
