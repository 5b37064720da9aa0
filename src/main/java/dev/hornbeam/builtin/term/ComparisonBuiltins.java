package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.OccursCheck;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import dev.hornbeam.term.walk.Traversal;
import dev.hornbeam.term.walk.TrialUnification;
import dev.hornbeam.term.walk.Variant;
import org.jspecify.annotations.Nullable;

/** Comparing terms: by the standard order, as variants, and by what unification would do. */
@Needs({})
public final class ComparisonBuiltins {
  private static final Atom LESS = Atom.of("<");
  private static final Atom EQUAL = Atom.of("=");
  private static final Atom GREATER = Atom.of(">");

  private ComparisonBuiltins() {}

  /** `Order` is `<`, `=` or `>`, as `Left` is before, the same as or after `Right`. */
  @Deterministic("compare(?Order, @Left, @Right)")
  public static boolean compare(Machine machine, Term order, Term left, Term right) {
    if (!(order instanceof Var) && order != LESS && order != EQUAL && order != GREATER) {
      throw Errors.domain("order", Require.atom(order));
    }
    int sign = order(machine, left, right);
    if (sign == 0) {
      return machine.unify(order, EQUAL);
    }
    return machine.unify(order, sign < 0 ? LESS : GREATER);
  }

  /** The terms are the same, without binding any variable. */
  @Deterministic("==(@Left, @Right)")
  public static boolean identical(Machine machine, Term left, Term right) {
    return StandardOrder.identical(left, right);
  }

  /** The terms are not the same. */
  @Deterministic("\\==(@Left, @Right)")
  public static boolean notIdentical(Machine machine, Term left, Term right) {
    return !StandardOrder.identical(left, right);
  }

  /** `Left` is before `Right` in the standard order. */
  @Deterministic("@<(@Left, @Right)")
  public static boolean before(Machine machine, Term left, Term right) {
    return order(machine, left, right) < 0;
  }

  /** `Left` is not after `Right` in the standard order. */
  @Deterministic("@=<(@Left, @Right)")
  public static boolean notAfter(Machine machine, Term left, Term right) {
    return order(machine, left, right) <= 0;
  }

  /** `Left` is after `Right` in the standard order. */
  @Deterministic("@>(@Left, @Right)")
  public static boolean after(Machine machine, Term left, Term right) {
    return order(machine, left, right) > 0;
  }

  /** `Left` is not before `Right` in the standard order. */
  @Deterministic("@>=(@Left, @Right)")
  public static boolean notBefore(Machine machine, Term left, Term right) {
    return order(machine, left, right) >= 0;
  }

  /** The terms are the same but for the names of their variables. */
  @Deterministic("=@=(@Left, @Right)")
  public static boolean variant(Machine machine, Term left, Term right) {
    return Variant.holds(left, right);
  }

  /** The terms differ in more than the names of their variables. */
  @Deterministic("\\=@=(@Left, @Right)")
  public static boolean notVariant(Machine machine, Term left, Term right) {
    return !Variant.holds(left, right);
  }

  /** The terms are the same or cannot unify, so no binding can change the answer of `==/2`. */
  @Deterministic("?=(@Left, @Right)")
  public static boolean decided(Machine machine, Term left, Term right) {
    Term unifier = unifier(machine, left, right);
    return unifier == null || unifier == Atom.NIL;
  }

  /**
   * `Specific` is an instance of `General`, and the constraints on `General` allow it. Nothing is
   * bound.
   */
  @Control(value = "subsumes_term(@General, @Specific)", transparent = true)
  public static int subsumesTerm(Machine machine, Term general, Term specific, int depth) {
    if (!TrialUnification.subsumes(general, specific)) {
      return Status.FAILED;
    }
    if (!machine.checksBindings() || !Traversal.hasAttributedVariable(general)) {
      return Status.EXITED;
    }
    Term refused = Compound.of(Functor.NOT, Compound.of(Functor.EQUALS, general, specific));
    return machine.call(Compound.of(Functor.NOT, refused), depth);
  }

  /** `Unifier` lists the bindings, each `Variable = Value`, that unifying the terms would make. */
  @Deterministic("unifiable(@Left, @Right, -Unifier)")
  public static boolean unifiable(Machine machine, Term left, Term right, Term unifier) {
    Term equations = unifier(machine, left, right);
    return equations != null && machine.unify(unifier, equations);
  }

  /** The terms are equal atomics, or one variable, or one compound in memory. */
  @Deterministic("same_term(@Left, @Right)")
  public static boolean sameTerm(Machine machine, Term left, Term right) {
    return left.equals(right);
  }

  /** The bindings that {@code =/2} would make under the flag {@code occurs_check}, or null. */
  private static @Nullable Term unifier(Machine machine, Term left, Term right) {
    OccursCheck check = Session.of(machine).flags().occursCheck();
    if (check == OccursCheck.FALSE) {
      return TrialUnification.unifier(left, right);
    }
    return TrialUnification.unifier(
        left, right, (variable, value) -> passes(check, variable, value));
  }

  private static boolean passes(OccursCheck check, Var variable, Term value) {
    boolean occurs = value instanceof Compound && Traversal.occurs(variable, value);
    if (occurs && check == OccursCheck.ERROR) {
      throw PrologError.of(Compound.of("occurs_check", variable, value));
    }
    return !occurs;
  }

  private static int order(Machine machine, Term left, Term right) {
    if (left instanceof Int a && right instanceof Int b) {
      return Long.compare(a.value, b.value);
    }
    return StandardOrder.compare(left, right, machine.dialect());
  }
}
