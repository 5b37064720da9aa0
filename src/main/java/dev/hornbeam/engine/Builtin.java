package dev.hornbeam.engine;

import dev.hornbeam.term.Functor;

/** A procedure written in Java. The build generates a subclass for each declared method. */
public abstract class Builtin extends Procedure {
  public final Functor functor;

  /** A builtin with this name and arity. */
  protected Builtin(Functor functor) {
    this.functor = functor;
  }
}
