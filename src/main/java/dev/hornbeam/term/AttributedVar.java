package dev.hornbeam.term;

/** A variable with attributes. Binding it wakes the unify hook of each attribute's module. */
public final class AttributedVar extends Var {
  /** The functor of a link in {@link #attributes}. */
  public static final Functor ATTRIBUTE = Functor.of("att", 3);

  /** What {@link #born} would be without attributes; it decides how long trail entries matter. */
  public final long age;

  /**
   * A chain {@code att(Module, Value, More)} that ends in {@code []}. It is replaced, not edited.
   */
  public Term attributes;

  /** An attributed variable that takes the place of {@code plain} in the standard order. */
  public AttributedVar(Var plain, Term attributes) {
    super(plain.born | Long.MIN_VALUE);
    this.age = plain.born;
    this.attributes = attributes;
  }
}
