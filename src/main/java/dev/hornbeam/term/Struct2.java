package dev.hornbeam.term;

/** A compound with two arguments. */
public final class Struct2 extends Struct {
  public Term arg0;
  public Term arg1;

  /** The functor must have arity 2, and not be that of a list cell. */
  public Struct2(Functor functor, Term arg0, Term arg1) {
    super(functor);
    this.arg0 = arg0;
    this.arg1 = arg1;
  }

  @Override
  public Term rawArg(int index) {
    return index == 0 ? arg0 : arg1;
  }

  @Override
  public void setArg(int index, Term value) {
    if (index == 0) {
      arg0 = value;
    } else {
      arg1 = value;
    }
  }

  @Override
  public Compound shallowCopy() {
    return new Struct2(functor, arg0, arg1);
  }
}
