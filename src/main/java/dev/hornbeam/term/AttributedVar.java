package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/** A variable with attributes. Binding it wakes the unify hook of each attribute's module. */
public final class AttributedVar extends Var {
  /** The functor of a link in {@link #attributes}. */
  private static final Functor ATTRIBUTE = Functor.of("att", 3);

  /** What {@link #born} would be without attributes; it decides how long trail entries matter. */
  public final long age;

  /**
   * A chain {@code att(Module, Value, More)} that ends in {@code []}. It is replaced, not edited.
   */
  public Term attributes;

  /** The choice point whose old attributes are on the trail, so that more changes need no entry. */
  public long trailedFor = -1;

  private AttributedVar(Var plain, Term attributes) {
    super(plain.born | ATTRIBUTED);
    this.age = plain.born;
    this.attributes = attributes;
  }

  /**
   * An attributed variable that takes the place of {@code plain} in the standard order. Its type is
   * hidden, so that verifying a caller does not {@linkplain Var#attributed load this class}.
   */
  public static Var of(Var plain, Term attributes) {
    return new AttributedVar(plain, attributes);
  }

  /** The attribute that a dereferenced term has for a module, or null. */
  public static @Nullable Term attribute(Term term, Atom module) {
    for (Term rest = chainOf(term); rest instanceof Struct3 link; rest = link.arg2.deref()) {
      if (link.arg0 == module) {
        return link.arg1.deref();
      }
    }
    return null;
  }

  /** A variable's chain with a module's attribute set, or removed if the value is null. */
  public static Term replaced(Var variable, Atom module, @Nullable Term value) {
    Struct3 start = new Struct3(ATTRIBUTE, module, module, Atom.NIL);
    Struct3 last = start;
    Term rest = chainOf(variable);
    for (; rest instanceof Struct3 link && link.arg0 != module; rest = link.arg2.deref()) {
      Struct3 copy = new Struct3(ATTRIBUTE, link.arg0, link.arg1, Atom.NIL);
      last.arg2 = copy;
      last = copy;
    }
    Term after = rest instanceof Struct3 old ? old.arg2.deref() : rest;
    last.arg2 = value == null ? after : new Struct3(ATTRIBUTE, module, value, after);
    return start.arg2;
  }

  /** The chain in new links, which a program may change without harm. */
  public Term copyOfChain() {
    Struct3 start = new Struct3(ATTRIBUTE, Atom.NIL, Atom.NIL, Atom.NIL);
    Struct3 last = start;
    for (Term rest = attributes; rest instanceof Struct3 link; rest = link.arg2.deref()) {
      Struct3 copy = new Struct3(ATTRIBUTE, link.arg0, link.arg1, Atom.NIL);
      last.arg2 = copy;
      last = copy;
    }
    return start.arg2;
  }

  private static Term chainOf(Term term) {
    return term instanceof AttributedVar variable ? variable.attributes : Atom.NIL;
  }
}
