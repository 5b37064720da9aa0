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
