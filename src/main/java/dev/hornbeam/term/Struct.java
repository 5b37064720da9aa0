package dev.hornbeam.term;

/** A compound that is not a list cell. Its class follows from its arity. */
public abstract sealed class Struct extends Compound
    permits Struct1, Struct2, Struct3, Struct4, StructN {
  /** The greatest arity whose arguments are fields. */
  public static final int MAX_FIELDS = 4;

  public final Functor functor;

  Struct(Functor functor) {
    this.functor = functor;
  }
}
