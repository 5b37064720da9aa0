package dev.hornbeam.term;

/** A compound with more than four arguments, or with none. */
public final class StructN extends Struct {
  public final Term[] args;

  /** Keeps the array. */
  public StructN(Functor functor, Term[] args) {
    super(functor);
    this.args = args;
  }

  @Override
  public Term rawArg(int index) {
    // Much code takes the first argument of any compound, and this gives it the right error.
    if (args.length == 0) {
      throw Errors.domain("compound_non_zero_arity", this);
    }
    return args[index];
  }

  @Override
  public void setArg(int index, Term value) {
    args[index] = value;
  }

  @Override
  public Compound shallowCopy() {
    return new StructN(functor, args.clone());
  }
}
