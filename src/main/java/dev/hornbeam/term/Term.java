package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/**
 * A Prolog term. A bound {@link Var} stands for its value, so call {@link #deref()} before looking
 * at the class of a term.
 */
public abstract class Term {
  protected Term() {}

  /** The term at the end of this one's chain of bindings: a non-variable or an unbound variable. */
  public final Term deref() {
    // The loop is kept apart, so that this costs little to inline everywhere.
    return this instanceof Var variable ? follow(variable) : this;
  }

  private static Term follow(Var variable) {
    Term value = variable.value;
    if (value == null) {
      return variable;
    }
    return value instanceof Var next ? followChain(next) : value;
  }

  private static Term followChain(Var start) {
    Term term = start;
    while (term instanceof Var variable) {
      Term value = variable.value;
      if (value == null) {
        break;
      }
      term = value == variable ? PrivateCopy.force(variable) : value;
    }
    return term;
  }

  /** Whether this dereferenced term is a compound with the given functor. */
  public final boolean is(Functor functor) {
    return this instanceof Compound compound && compound.functor() == functor;
  }

  /** Whether this dereferenced term is a variable with attributes. */
  public final boolean isAttributed() {
    return this instanceof Var variable && variable.attributed() != null;
  }

  /** Whether this dereferenced term is an atom or a compound. */
  public final boolean isCallable() {
    return this instanceof Atom || this instanceof Compound;
  }

  /** Whether this dereferenced term is neither a variable nor a compound. */
  public final boolean isAtomic() {
    return !(this instanceof Var || this instanceof Compound);
  }

  /**
   * What tells this dereferenced term from those that it cannot unify with: the functor of a
   * compound, or an atomic term itself. A variable has no key.
   */
  public final @Nullable Object key() {
    if (this instanceof Compound compound) {
      return compound.functor();
    }
    return this instanceof Var ? null : this;
  }
}
