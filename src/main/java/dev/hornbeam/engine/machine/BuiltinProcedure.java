package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Functor;

/** A procedure written in Java. The build generates a subclass for each declared method. */
public abstract class BuiltinProcedure extends Procedure {
  public final Functor functor;

  protected BuiltinProcedure(Functor functor) {
    this.functor = functor;
  }
}
