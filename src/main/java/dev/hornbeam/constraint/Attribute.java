package dev.hornbeam.constraint;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout of the attribute {@code fd(Domain, OnValue, OnBounds, OnDomain)}, which has a list of
 * propagators for each event. It is replaced, never changed.
 *
 * <p>A propagator is {@code propagator(Rule, Scope, Done, Queued)}. {@code Done} is bound once the
 * constraint is sure to hold. {@code Queued} is the mark of the solver whose queue it is in.
 */
public final class Attribute {
  static final Atom MODULE = Atom.of("clpfd");
  static final Functor PROPAGATOR = Functor.of("propagator", 4);
  private static final Functor FD = Functor.of("fd", 4);

  private Attribute() {}

  /** The values that a variable or an integer can have. */
  public static Domain domainOf(Term term) {
    Term value = term.deref();
    if (value instanceof Var variable) {
      Struct4 attribute = of(variable);
      return attribute == null ? Domain.ALL : (Domain) attribute.arg0;
    }
    return Domain.of(integer(value));
  }

  /** The number of constraints that wait on a variable or an integer. */
  public static int degreeOf(Term term) {
    Struct4 attribute = term.deref() instanceof Var variable ? of(variable) : null;
    return attribute == null ? 0 : propagators(attribute).size();
  }

  /**
   * The goals that would constrain a variable as it is. Until backtracking, the constraints are
   * marked as done, so that their other variables do not give them again.
   */
  public static List<Term> takeGoals(Machine machine, Var variable) {
    Struct4 attribute = orUnconstrained(variable);
    List<Term> goals = new ArrayList<>();
    Domain domain = (Domain) attribute.arg0;
    boolean watched =
        attribute.arg1 != Atom.NIL || attribute.arg2 != Atom.NIL || attribute.arg3 != Atom.NIL;
    if (!watched || !domain.complement().isEmpty()) {
      goals.add(Compound.of("in", variable, DomainSyntax.term(domain)));
    }
    for (Struct4 propagator : propagators(attribute)) {
      if (propagator.arg2.deref() instanceof Var done) {
        machine.assign(done, Atom.TRUE);
        goals.add(((Rule) propagator.arg0).goal(scopeOf(propagator)));
      }
    }
    goals.removeIf(goal -> goal == Atom.TRUE);
    return goals;
  }

  static Num integer(Term value) {
    if (value instanceof Integral number) {
      return number;
    }
    throw Errors.expected("integer", value);
  }

  static @Nullable Struct4 of(Var variable) {
    Term value = AttributedVar.attribute(variable, MODULE);
    return value == null ? null : checked(value);
  }

  static Struct4 checked(Term value) {
    if (value instanceof Struct4 attribute && attribute.arg0 instanceof Domain) {
      return attribute;
    }
    throw Errors.type("clpfd_attribute", value);
  }

  static Struct4 orUnconstrained(Var variable) {
    Struct4 attribute = of(variable);
    return attribute != null
        ? attribute
        : new Struct4(FD, Domain.ALL, Atom.NIL, Atom.NIL, Atom.NIL);
  }

  /** The argument that lists the propagators for an event. */
  static int placeOf(Rule.Event event) {
    return switch (event) {
      case VALUE -> 1;
      case BOUNDS -> 2;
      case DOMAIN -> 3;
    };
  }

  static Term[] scopeOf(Struct4 propagator) {
    return ((Compound) propagator.arg1).arguments();
  }

  static boolean isPending(Struct4 propagator) {
    return propagator.arg2.deref() instanceof Var;
  }

  /** The propagators that are not done. */
  static List<Struct4> propagators(Struct4 attribute) {
    List<Struct4> pending = new ArrayList<>();
    for (int place = 1; place < attribute.arity(); place++) {
      for (Term rest = attribute.rawArg(place); rest instanceof Cons cell; rest = cell.tail) {
        if (isPending((Struct4) cell.head)) {
          pending.add((Struct4) cell.head);
        }
      }
    }
    return pending;
  }
}
