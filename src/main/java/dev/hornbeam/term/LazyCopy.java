package dev.hornbeam.term;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Copies a term that nothing changes any more, with its sharing and cycles. The top is copied at
 * once, and each compound or variable below that when it is first dereferenced. A session therefore
 * pays only for the parts of an inherited global variable that it looks at, each in proportion to
 * its arity.
 *
 * <p>Unlike a {@link PrivateCopy}, it copies each compound once, so a change in place shows
 * wherever the compound occurs.
 */
public final class LazyCopy {
  /** A term with at most this many arguments is copied whole, which leaves no indirections. */
  private static final int EAGER_ARGUMENTS = 4096;

  private final VarSource source;
  private final Map<Term, Term> copies = new IdentityHashMap<>();

  /** Copies whose arguments, or attributes, are still those of the original. */
  private final ArrayDeque<Term> unfinished = new ArrayDeque<>();

  private long arguments;

  private LazyCopy(VarSource source) {
    this.source = source;
  }

  /** The copy of a term, with variables from a source. */
  public static Term of(Term original, VarSource source) {
    return new LazyCopy(source).finished(original.deref());
  }

  /** Whether a reference stands for a part that is not copied yet. */
  public static boolean isPending(Term reference) {
    return reference instanceof Var variable
        && variable.value == variable
        && variable instanceof Pending;
  }

  /** Copies the part that a {@linkplain #isPending pending} variable stands for. */
  static Term force(Var variable) {
    Pending pending = (Pending) variable;
    Term value = pending.copy.finished(pending.original);
    pending.value = value;
    return value;
  }

  private synchronized Term finished(Term original) {
    Term copy = begun(original);
    for (Term next = unfinished.poll(); next != null; next = unfinished.poll()) {
      if (next instanceof Compound compound) {
        for (int i = 0; i < compound.arity(); i++) {
          compound.setArg(i, part(compound.arg(i)));
        }
      } else {
        AttributedVar variable = (AttributedVar) next;
        variable.attributes = part(variable.attributes.deref());
      }
    }
    return copy;
  }

  private Term part(Term original) {
    return arguments > EAGER_ARGUMENTS && !original.isAtomic()
        ? Pending.of(this, original)
        : begun(original);
  }

  private Term begun(Term original) {
    Term copy = original.isAtomic() ? original : copies.get(original);
    if (copy == null) {
      copy = original instanceof Compound compound ? compound.shallowCopy() : fresh((Var) original);
      copies.put(original, copy);
      arguments += copy instanceof Compound compound ? compound.arity() : 0;
      if (copy instanceof Compound || copy.isAttributed()) {
        unfinished.add(copy);
      }
    }
    return copy;
  }

  private Var fresh(Var original) {
    AttributedVar attributed = original.attributed();
    return attributed == null
        ? source.newVar()
        : AttributedVar.of(source.newVar(), attributed.attributes);
  }

  /** A part that is still to be copied, which is marked by being bound to itself. */
  private static final class Pending extends Var {
    final LazyCopy copy;
    final Term original;

    private Pending(LazyCopy copy, Term original) {
      super(0);
      this.copy = copy;
      this.original = original;
      value = this;
    }

    /** The result's class is hidden, for the reason given at {@link Var#attributed}. */
    static Var of(LazyCopy copy, Term original) {
      return new Pending(copy, original);
    }
  }
}
