package dev.hornbeam.builtin.tool;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Backtraces;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Term;

/** The support of `library(prolog_stack)`. */
@Needs({})
public final class BacktraceBuiltins {
  private BacktraceBuiltins() {}

  /** `Callers` are the clauses that wait for this call, innermost first. */
  @Control("$callers(-Callers)")
  public static int callers(Machine machine, Term callers, int depth) {
    return Backtraces.unify(machine, callers);
  }
}
