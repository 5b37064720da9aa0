package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The generated class of a {@link Function}. Called as a procedure, it checks the mode, runs the
 * function and binds the outputs. Other functions call {@link #apply}.
 */
public abstract class FunctionCode extends Procedure {
  private @Nullable Function function;

  protected FunctionCode() {}

  /** Makes this the code of a function. */
  public final void implement(Function implemented) {
    function = implemented;
    name = implemented.predicate.functor();
    implemented.code = this;
  }

  /**
   * Runs the function. The inputs come first, and the other parameters are null.
   *
   * @return null for failure, and else the first output, or any term if there is none
   */
  public abstract @Nullable Term apply(
      Machine machine,
      int depth,
      @Nullable Term a,
      @Nullable Term b,
      @Nullable Term c,
      @Nullable Term d,
      @Nullable Term e,
      @Nullable Term f,
      @Nullable Term g,
      @Nullable Term h);

  @Override
  public final boolean leadsTo(Procedure code, Machine machine) {
    return function != null && function.general(machine) == code;
  }
}
