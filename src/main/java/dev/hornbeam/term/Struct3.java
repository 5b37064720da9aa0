package dev.hornbeam.term;

/** A compound with three arguments. */
public final class Struct3 extends Struct {
  public Term arg0;
  public Term arg1;
  public Term arg2;

  /** The functor must have arity 3. */
  public Struct3(Functor functor, Term arg0, Term arg1, Term arg2) {
    super(functor);
    this.arg0 = arg0;
    this.arg1 = arg1;
    this.arg2 = arg2;
  }

  @Override
  public Term rawArg(int index) {
    return switch (index) {
      case 0 -> arg0;
      case 1 -> arg1;
      default -> arg2;
    };
  }

  @Override
  public void setArg(int index, Term value) {
    switch (index) {
      case 0 -> arg0 = value;
      case 1 -> arg1 = value;
      default -> arg2 = value;
    }
  }

  @Override
  public Compound shallowCopy() {
    return new Struct3(functor, arg0, arg1, arg2);
  }
}
