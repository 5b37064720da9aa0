package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/** Unification. */
@Needs({})
public final class UnificationBuiltins {
  private UnificationBuiltins() {}

  /** Unifies two terms. The flag `occurs_check` says whether that may make a cyclic term. */
  @Deterministic("=(?Left, ?Right)")
  public static boolean unify(Machine machine, Term left, Term right) {
    return machine.unify(left, right);
  }

  /** The terms do not unify. */
  @Control(value = "\\=(?Left, ?Right)", transparent = true)
  public static int notUnifiable(Machine machine, Term left, Term right, int depth) {
    if (!machine.unifiable(left, right)) {
      return Status.EXITED;
    }
    // The hook of an attributed variable may yet refuse the binding.
    return machine.checksBindings()
        ? machine.call(Compound.of(Functor.NOT, Compound.of(Functor.EQUALS, left, right)), depth)
        : Status.FAILED;
  }

  /** Unifies two terms, and fails where that would make a cyclic term. */
  @Deterministic("unify_with_occurs_check(?Left, ?Right)")
  public static boolean unifyWithOccursCheck(Machine machine, Term left, Term right) {
    return machine.unifyWithOccursCheck(left, right);
  }
}
