package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.control.DeclaredProcedures;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Calling a goal on behalf of another module. */
@Needs({})
public final class ContextBuiltins {
  private static final Functor AT = Functor.of("@", 2);

  private ContextBuiltins() {}

  /**
   * Proves `Goal` with `Module` as its context. The predicate is found as usual, but if it is
   * transparent or takes goals, it acts as if `Module` had called it.
   */
  @Control(value = "@(:Goal, +Module)", transparent = true)
  public static int inContext(Machine machine, Term goal, Term module, int depth) {
    if (!(module instanceof Atom context)) {
      throw Errors.expected("module", module);
    }
    Qualified call = Qualified.of(goal);
    Functor functor = Functor.ofCallable(Require.callable(call.term()));
    if (functor == Functor.COLON || call.module() == context) {
      return machine.call(goal, depth - 1);
    } else if (isConstruct(call.term())) {
      Term body = new Distribution(machine, context, goal).over(call.module(), call.term(), 0);
      return machine.call(Qualified.term(Atom.SYSTEM, body), depth - 1);
    }
    Link link = Session.of(machine).jit().links().get(call.module(), functor, context);
    Term[] arguments = call.term() instanceof Compound whole ? whole.arguments() : new Term[0];
    return machine.mustYield(depth)
        ? machine.procedure(link).postpone(machine, arguments)
        : machine.procedure(link).call(machine, arguments, depth - 1);
  }

  /** Calls a wrapped predicate without its wrappers. */
  @Control(value = "$call_original(+Original, +Head)", transparent = true)
  public static int callOriginal(Machine machine, Term original, Term head, int depth) {
    if (original instanceof DeclaredProcedures.Original predicate) {
      return predicate.call(machine, head, depth);
    }
    throw Errors.expected("closure", original);
  }

  private static boolean isConstruct(Term goal) {
    return goal instanceof Compound compound
        && (Functor.isConnective(compound.functor()) || compound.is(Functor.NOT));
  }

  /** Puts each goal of a control construct in an {@code @/2} of its own, and leaves the cuts. */
  private static final class Distribution {
    private final Machine machine;
    private final Atom context;
    private final Term whole;
    private int parts;

    Distribution(Machine machine, Atom context, Term whole) {
      this.machine = machine;
      this.context = context;
      this.whole = whole;
    }

    Term over(Atom module, Term body, int nesting) {
      if (nesting > SkeletonBuilder.MAX_NESTING) {
        throw Errors.representation("max_nesting");
      }
      List<Compound> spine = new ArrayList<>();
      Qualified last = Qualified.of(module, body);
      List<Term> lefts = new ArrayList<>();
      while (isConstruct(last.term())) {
        SkeletonBuilder.checkSize(whole, ++parts, machine);
        Compound construct = (Compound) last.term();
        spine.add(construct);
        lefts.add(
            construct.arity() == 2 ? over(last.module(), construct.arg(0), nesting + 1) : Atom.NIL);
        last = Qualified.of(last.module(), construct.arg(construct.arity() - 1));
      }
      Term result =
          last.term() == Atom.CUT
              ? Atom.CUT
              : Compound.of(AT, Qualified.term(last.module(), last.term()), context);
      for (int i = spine.size() - 1; i >= 0; i--) {
        Functor functor = spine.get(i).functor();
        result =
            functor.arity == 2
                ? Compound.of(functor, lefts.get(i), result)
                : Compound.of(functor, result);
      }
      return result;
    }
  }
}
