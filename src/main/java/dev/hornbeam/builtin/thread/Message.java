package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Footprint;

/**
 * A copy of a term that belongs to no thread. Each thread dates its variables on a clock of its
 * own, so a term with variables is copied again for the thread that takes it.
 */
final class Message {
  private static final int OVERHEAD_BYTES = 64;

  private final Term term;
  private final boolean isGround;
  private final boolean hasAttributes;

  /** Copies a term of the sender's, within the sender's limits. */
  Message(Term original, VarSource sender) {
    Term value = original.deref();
    if (value.isAtomic()) {
      term = value;
      isGround = true;
      hasAttributes = false;
      return;
    }
    Variables variables = new Variables(sender);
    Copier copier = new Copier(variables);
    term = copier.copy(value);
    isGround = variables.count == 0;
    hasAttributes = copier.metAttributes();
  }

  /** The term, for the only thread that will have it. */
  Term take(Session receiver) {
    return isGround ? term : copyFor(receiver);
  }

  /** The term, for one of several readers. */
  Term copyFor(Session receiver) {
    if (hasAttributes) {
      receiver.expectAttributes();
    }
    return term.isAtomic() ? term : receiver.copy(term);
  }

  /** Whether the term may unify with a dereferenced one, to judge by their functors. */
  boolean mayMatch(Term pattern) {
    return !(pattern instanceof Compound compound)
        || term instanceof Var
        || term.is(compound.functor());
  }

  void addTo(Footprint footprint) {
    footprint.add(OVERHEAD_BYTES);
    footprint.add(term);
  }

  private static final class Variables implements VarSource {
    private final VarSource sender;
    long count;

    Variables(VarSource sender) {
      this.sender = sender;
    }

    @Override
    public Var newVar() {
      return new Var(count++);
    }

    @Override
    public void reserve(long bytes) {
      sender.reserve(bytes);
    }
  }
}
