package dev.hornbeam.compiler;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/** What generated code calls to move its state to the heap. */
final class ControlRoutines {
  private ControlRoutines() {}

  static Frame frame(
      Site site,
      long barrierOrData,
      @Nullable Term v0,
      @Nullable Term v1,
      @Nullable Term v2,
      @Nullable Term v3,
      @Nullable Term v4,
      Term @Nullable [] rest) {
    return new Frame(site, barrierOrData, v0, v1, v2, v3, v4, rest);
  }

  static Choice choice(
      Site site,
      long barrierOrData,
      @Nullable Term v0,
      @Nullable Term v1,
      @Nullable Term v2,
      @Nullable Term v3,
      @Nullable Term v4,
      Term @Nullable [] rest) {
    return new Choice(site, barrierOrData, v0, v1, v2, v3, v4, rest);
  }

  /** The status of a call for a caller that is about to cut the call's choice points. */
  static int first(int status, Machine machine) {
    if (status != Status.MORE) {
      return status;
    }
    machine.discardAlternatives();
    return Status.EXITED;
  }

  /** {@link Machine#raiseIn}, with the error first, as a handler has it. */
  static int raise(PrologError error, Machine machine, Site exit, long barrier) {
    return machine.raiseIn(exit, error, barrier);
  }
}
