package dev.hornbeam.builtin;

import dev.hornbeam.engine.LambdaScan;
import dev.hornbeam.engine.Machine;
import dev.hornbeam.engine.MetaCall;
import dev.hornbeam.term.Term;

/** The short way to call a lambda of {@code library(yall)}. */
@Reaches({})
public final class LambdaBuiltins {
  private LambdaBuiltins() {}

  /**
   * Calls the lambda `Parameters>>Body` with `Arguments`. One that is large, malformed or has other
   * arguments than parameters goes to `Otherwise`, which is called with those three.
   */
  @Control(value = "$call_lambda(@Parameters, @Body, +Arguments, @Otherwise)", transparent = true)
  public static int callLambda(
      Machine machine, Term parameters, Term body, Term arguments, Term otherwise, int depth) {
    int status = LambdaScan.apply(machine, parameters, body, arguments, depth);
    return status != LambdaScan.DECLINED
        ? status
        : MetaCall.apply(machine, otherwise, depth, parameters, body, arguments);
  }
}
