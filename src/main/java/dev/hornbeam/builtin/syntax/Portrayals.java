package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.stream.CaptureBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The hooks by which a program writes some subterms in its own way. */
final class Portrayals {
  private static final Functor PORTRAY = Functor.of("portray", 1);
  private static final Functor PRIORITY = Functor.of("priority", 1);

  private Portrayals() {}

  /** The options, with the program's {@code portray/1} as a hook if there is one. */
  static WriteOptions byPortray(Machine machine, WriteOptions options) {
    return hasPortray(machine)
        ? options.withPortrayal(
            (term, priority) -> CaptureBuiltins.outputOf(machine, Compound.of(PORTRAY, term)))
        : options;
  }

  /** As {@link #byPortray}, but the hook is offered only streams and other handles. */
  static WriteOptions ofHandles(Machine machine, WriteOptions options) {
    return hasPortray(machine)
        ? options.withPortrayal(
            (term, priority) ->
                term instanceof Handle
                    ? CaptureBuiltins.outputOf(machine, Compound.of(PORTRAY, term))
                    : null)
        : options;
  }

  private static boolean hasPortray(Machine machine) {
    return Session.of(machine).database().definedOrImported(Atom.USER, PORTRAY) != null;
  }

  /** A hook that calls a goal with a subterm, and the options with the priority of its place. */
  static WriteOptions.Portrayal byGoal(Machine machine, Term goal, List<Term> options) {
    List<Term> others = new ArrayList<>(options);
    others.removeIf(option -> option.is(PRIORITY));
    return (term, priority) -> {
      Term passed = Lists.of(others, Lists.of(Compound.of(PRIORITY, Int.of(priority))));
      return CaptureBuiltins.outputOf(machine, Compound.of("call", goal, term, passed));
    };
  }
}
