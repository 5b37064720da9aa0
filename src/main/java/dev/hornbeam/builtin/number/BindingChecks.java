package dev.hornbeam.builtin.number;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Session;
import java.util.function.Predicate;

/** Runs the work of a constraint solver with binding checks on, as attributed variables need. */
final class BindingChecks {
  private BindingChecks() {}

  /** Makes the session check bindings if it does not yet, and returns the status of the work. */
  static int run(Machine machine, Predicate<Machine> work) {
    if (machine.checksBindings()) {
      return Status.of(work.test(machine));
    }
    return machine.unwound(
        resumed -> {
          Session.of(resumed).flags().startCheckingBindings();
          return work.test(resumed);
        });
  }
}
