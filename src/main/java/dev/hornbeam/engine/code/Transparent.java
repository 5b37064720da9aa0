package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;

/**
 * A module-transparent predicate, as it is called from another module. It runs a copy of the
 * clauses whose links have that module as their context, so no frame has to carry a context.
 */
public final class Transparent extends Procedure {
  private final Predicate predicate;
  private final Atom context;

  public Transparent(Predicate predicate, Atom context) {
    this.predicate = predicate;
    this.context = context;
  }

  @Override
  public int call(Machine machine, Term[] arguments, int depth) {
    return predicate.code().inContext(context).entry(machine).call(machine, arguments, depth);
  }
}
