package dev.hornbeam.builtin.tool;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.database.Events;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Streams;
import dev.hornbeam.syntax.Abbreviation;
import dev.hornbeam.syntax.Cycles;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Entering and leaving the toplevel. */
@Needs({})
public final class ToplevelBuiltins {
  private ToplevelBuiltins() {}

  /** Answers queries until the input ends, as with Ctrl-D, and then lets the program go on. */
  @Control("break")
  public static int takeBreak(Machine machine, int depth) {
    Runnable toplevel = Session.of(machine).state(Streams.class).console().toplevel();
    if (toplevel == null) {
      throw Errors.permission("enter", "toplevel", Atom.of("break"))
          .because("only the hornbeam command has one");
    }
    return machine.unwound(
        resumed -> {
          toplevel.run();
          return true;
        });
  }

  /** The same as `break/0`. */
  @Control("prolog")
  public static int prolog(Machine machine, int depth) {
    return takeBreak(machine, depth);
  }

  /** Ends the query. Cleanup handlers run, but no `catch/3` can stop it. */
  @Deterministic("abort")
  public static boolean abort(Machine machine) {
    Events.announce(Session.of(machine), "abort");
    throw new Abort(Abort.Reason.INTERRUPT);
  }

  /** `Short` is the top of `Term`, with about `Room` subterms and characters at most. */
  @Deterministic("$abbreviated(+Term, +Room, -Short)")
  public static boolean abbreviated(Machine machine, Term term, Term room, Term shortened) {
    int size = (int) Math.min(Require.natural(room), Short.MAX_VALUE);
    return machine.unify(shortened, Abbreviation.of(term, size));
  }

  /** `Finite` is `Term` with a variable for each cycle, and `Equations` gives their values. */
  @Deterministic("$cut_cycles(+Term, -Finite, -Equations)")
  public static boolean cutCycles(Machine machine, Term term, Term finite, Term equations) {
    List<Term> values = new ArrayList<>();
    return machine.unify(finite, Cycles.cut(term, machine, values))
        && machine.unify(equations, Lists.of(values));
  }
}
