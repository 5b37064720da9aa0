package dev.hornbeam.bridge;

import dev.hornbeam.engine.machine.Cleanup;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;

/**
 * Answers that come from Java and hold a resource. The resource is closed when they run out, are
 * cut or meet an exception. They are never read ahead, since the next answer may be slow, or may
 * fail to come.
 */
public abstract class JavaSolutions extends Handle implements Solutions {
  private boolean closed;

  protected JavaSolutions() {}

  /** Gives the answers, as the last step of a builtin. */
  public final int enumerate(Machine machine, int depth) {
    Term goal = Qualified.term(Atom.SYSTEM, Compound.of("$draw", this));
    Term handler = Qualified.term(Atom.SYSTEM, Compound.of("$release", this));
    return Cleanup.guard(machine, goal, handler, depth);
  }

  @Override
  public final boolean hasNext() {
    return !closed;
  }

  /** Gives up the resource, unless that is done already. */
  public final void close(Machine machine) {
    if (!closed) {
      closed = true;
      release(machine);
    }
  }

  /** Gives up the resource. */
  protected abstract void release(Machine machine);

  @Override
  public final String kind() {
    return "supply";
  }
}
