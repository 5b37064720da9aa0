package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;

/** Cuts terms down to a number of compounds, which are counted depth first. */
public final class SizeAbstraction {
  private static final int POLL_MASK = 0xfff;
  private static final int ARGUMENT_BYTES = 64;

  private final Machine machine;
  private final long size;

  /** Pairs of a subterm and the variable that stands for it in the result. */
  private final ArrayDeque<Term> pending = new ArrayDeque<>();

  private long copied;
  private boolean hasCut;

  private SizeAbstraction(Machine machine, long size) {
    this.machine = machine;
    this.size = size;
  }

  /**
   * A term whose arguments each keep their first {@code size} compounds, and have new variables for
   * the others. If nothing is too large, it is the very term that was given.
   */
  public static Term of(Machine machine, Term term, long size) {
    if (!(term.deref() instanceof Compound compound)) {
      return term;
    }
    SizeAbstraction abstraction = new SizeAbstraction(machine, size);
    Term[] arguments = new Term[compound.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = abstraction.cut(compound.arg(i));
    }
    return abstraction.hasCut ? Compound.of(compound.functor(), arguments) : term;
  }

  private Term cut(Term argument) {
    long room = size;
    Term result = place(argument);
    while (!pending.isEmpty()) {
      Compound next = (Compound) pending.pop();
      Term hole = pending.pop();
      if (room-- <= 0) {
        hasCut = true;
        continue;
      }
      Term[] parts = new Term[next.arity()];
      for (int i = parts.length - 1; i >= 0; i--) {
        parts[i] = place(next.arg(i));
      }
      machine.unify(hole, Compound.of(next.functor(), parts));
    }
    return result;
  }

  /** What stands for a subterm. A compound is filled in later, if there is room. */
  private Term place(Term term) {
    // A cyclic term would otherwise fill the heap, given a size that is large enough.
    if ((++copied & POLL_MASK) == 0) {
      machine.reserve(copied * ARGUMENT_BYTES);
      machine.poll();
    }
    if (!(term instanceof Compound)) {
      return term;
    }
    Term hole = machine.newVar();
    pending.push(hole);
    pending.push(term);
    return hole;
  }
}
