package dev.hornbeam.term;

/** A compound with one argument. */
public final class Struct1 extends Struct {
  public Term arg0;

  /** The functor must have arity 1. */
  public Struct1(Functor functor, Term arg0) {
    super(functor);
    this.arg0 = arg0;
  }

  @Override
  public Term rawArg(int index) {
    return arg0;
  }

  @Override
  public void setArg(int index, Term value) {
    arg0 = value;
  }

  @Override
  public Compound shallowCopy() {
    return new Struct1(functor, arg0);
  }
}
