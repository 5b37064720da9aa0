package dev.hornbeam.builtin;

import dev.hornbeam.engine.Backtraces;
import dev.hornbeam.engine.Machine;
import dev.hornbeam.term.Term;

/** The support of `library(prolog_stack)`. */
@Reaches({})
public final class BacktraceBuiltins {
  private BacktraceBuiltins() {}

  /** `Callers` are the clauses that wait for this call, innermost first. */
  @Control("$callers(-Callers)")
  public static int callers(Machine machine, Term callers, int depth) {
    return Backtraces.unify(machine, callers);
  }
}
