package dev.hornbeam.builtin.database;

import dev.hornbeam.engine.code.Predicate;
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
          "$",
          "undo",
          "tnot",
          "initialization",
          "at_halt");

  /**
   * The builtins that use the caller's module, but have no {@code meta_predicate} head in
   * SWI-Prolog. Compilers such as Logtalk's refuse a call whose head has a mark that they do not
   * expect.
   */
  private static final Set<String> UNDECLARED =
      Set.of(
          "abolish",
          "context_module",
          "current_format_predicate",
          "export",
          "meta_predicate",
          "module_transparent",
          "set_module",
          "strip_module",
          "write_term");

  private MetaArguments() {}

  static @Nullable Term of(Predicate builtin) {
    Functor functor = builtin.functor();
    if (!builtin.isMeta()
        || UNDECLARED.contains(functor.name.text())
        || functor == Functor.of("clause", 3)
        || functor == Functor.of("current_predicate", 1)) {
      return null;
    }
    Term mark =
        switch (functor.name.text()) {
          case "call" -> Int.of(functor.arity - 1);
          case "phrase", "call_dcg" -> Atom.of("//");
          default -> TAKE_GOALS.contains(functor.name.text()) ? Int.ZERO : Functor.COLON.name;
        };
    Term[] marks = new Term[functor.arity];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = builtin.isQualified(i) ? mark : Atom.of("?");
    }
    return functor.apply(marks);
  }
}
