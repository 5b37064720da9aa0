package dev.hornbeam.engine.control;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.DeterminismCheck;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;

/** What stands before the clauses of a predicate that is declared {@code det}, or is wrapped. */
public final class DeclaredProcedures {
  private static final Atom PROPERTY = Atom.of("property");
  private static final Atom WRAPPERS = Atom.of("prolog_wrap");

  private DeclaredProcedures() {}

  /** The procedure that callers get, in place of one that runs the clauses or their table. */
  public static Procedure around(Predicate predicate, Procedure inner) {
    Procedure procedure =
        predicate.has(Predicate.Property.DET) ? new Deterministic(predicate, inner) : inner;
    return predicate.has(Predicate.Property.WRAPPED)
        ? new Wrapped(new Original(predicate, procedure))
        : procedure;
  }

  private static final class Deterministic extends Procedure {
    private final Term indicator;
    private final Procedure target;

    Deterministic(Predicate predicate, Procedure target) {
      this.indicator = predicate.indicator();
      this.target = target;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      return DeterminismCheck.call(machine, target, arguments, indicator, PROPERTY, depth);
    }
  }

  /** Hands each call to {@code library(prolog_wrap)}, which keeps the wrappers. */
  private static final class Wrapped extends Procedure {
    private final Original original;

    Wrapped(Original original) {
      this.original = original;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      Predicate predicate = original.predicate;
      Term head = predicate.functor().apply(arguments);
      Term goal = Compound.of("call_wrappers", head, predicate.module(), original);
      return machine.call(Qualified.term(WRAPPERS, goal), depth - 1);
    }
  }

  /** A wrapped predicate as it is without its wrappers. */
  public static final class Original extends Handle {
    private final Predicate predicate;
    private final Procedure procedure;

    private Original(Predicate predicate, Procedure procedure) {
      this.predicate = predicate;
      this.procedure = procedure;
    }

    /** Calls the predicate with the arguments of a head. */
    public int call(Machine machine, Term head, int depth) {
      if (!head.isCallable() || Functor.ofCallable(head) != predicate.functor()) {
        throw Errors.expected("callable", head);
      } else if (!predicate.isDefinedWithoutWrappers()) {
        throw Errors.existence("procedure", predicate.indicator());
      }
      Term[] arguments = head instanceof Compound compound ? compound.arguments() : new Term[0];
      return procedure.call(machine, arguments, depth - 1);
    }

    @Override
    public String kind() {
      return "closure";
    }
  }
}
