package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Var;

/**
 * An attribute that is told of a binding at once. One unification may bind many variables, whose
 * hooks then run in turn; this lets the first hook know of them all.
 */
public abstract class Observer extends Handle {
  protected Observer() {}

  /** Called just before a variable with this attribute is bound. It must trail what it changes. */
  protected abstract void binding(Bindings bindings, Var variable);
}
