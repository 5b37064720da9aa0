package dev.hornbeam.term;

/** A compound with four arguments. */
public final class Struct4 extends Struct {
  public Term arg0;
  public Term arg1;
  public Term arg2;
  public Term arg3;

  /** The functor must have arity 4. */
  public Struct4(Functor functor, Term arg0, Term arg1, Term arg2, Term arg3) {
    super(functor);
    this.arg0 = arg0;
    this.arg1 = arg1;
    this.arg2 = arg2;
    this.arg3 = arg3;
  }

  @Override
  public Term rawArg(int index) {
    return switch (index) {
      case 0 -> arg0;
      case 1 -> arg1;
      case 2 -> arg2;
      default -> arg3;
    };
  }

  @Override
  public void setArg(int index, Term value) {
    switch (index) {
      case 0 -> arg0 = value;
      case 1 -> arg1 = value;
      case 2 -> arg2 = value;
      default -> arg3 = value;
    }
  }

  @Override
  public Compound shallowCopy() {
    return new Struct4(functor, arg0, arg1, arg2, arg3);
  }
}
