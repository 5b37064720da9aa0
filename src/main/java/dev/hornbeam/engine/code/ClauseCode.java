package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Term;

/** One clause, compiled. The interpreter selects it, and looks after its alternatives. */
public abstract class ClauseCode {
  /** For generated code. */
  protected ClauseCode() {}

  /** Unifies the head and runs the body; returns a {@link Status}. */
  public abstract int run(Machine machine, Term[] arguments, long barrier, int depth);
}
