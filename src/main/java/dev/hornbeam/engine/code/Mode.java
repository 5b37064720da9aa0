package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A way to call a predicate as a {@link Function}.
 *
 * @param outputs a bit for each argument that is an unbound variable of its own
 * @param once whether the caller takes only the first solution
 * @param checksBindings whether the session does, since it then keeps more choice points
 */
public record Mode(int outputs, boolean once, boolean checksBindings) {
  /** The most inputs that a function takes. */
  public static final int MAX_INPUTS = 8;

  /** The most outputs: one is returned, and the machine has a field for each of the others. */
  public static final int MAX_OUTPUTS = 4;

  /** The mode of a call with these arguments, whose caller may want every solution. */
  static Mode of(Term[] arguments, boolean checksBindings) {
    int outputs = 0;
    for (int i = 0; i < arguments.length; i++) {
      outputs |= arguments[i].deref() instanceof Var ? 1 << i : 0;
    }
    return new Mode(outputs, false, checksBindings);
  }

  /** Whether this argument, counted from 0, is an output. */
  public boolean isOutput(int argument) {
    return (outputs >> argument & 1) != 0;
  }

  /** The number of outputs. */
  public int outputCount() {
    return Integer.bitCount(outputs);
  }

  /** Whether a function can have this mode and so many arguments. */
  public boolean suits(int arity) {
    return arity <= Procedure.MAX_DIRECT_ARITY
        && outputCount() <= MAX_OUTPUTS
        && arity - outputCount() <= MAX_INPUTS;
  }

  // The methods that a record gets by default cost start-up time.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mode mode
        && mode.outputs == outputs
        && mode.once == once
        && mode.checksBindings == checksBindings;
  }

  @Override
  public int hashCode() {
    return 4 * outputs + (once ? 2 : 0) + (checksBindings ? 1 : 0);
  }
}
