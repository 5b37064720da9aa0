package dev.hornbeam.term;

/**
 * A compound term. List cells and the small arities have classes of their own, which hold their
 * arguments in fields, so that a compound is one allocation.
 */
public abstract sealed class Compound extends Term permits Cons, Struct {
  private boolean shared;

  /** The last {@link dev.hornbeam.term.walk.Footprint} that counted this term. */
  public byte counted;

  /** The mark of the last long walk that met this term; see {@link CycleDetector}. */
  short walked;

  Compound() {}

  /** The compound with this functor, which at arity 0 is {@code f()}. It may keep the array. */
  public static Compound of(Functor functor, Term... arguments) {
    return switch (arguments.length) {
      case 1 -> new Struct1(functor, arguments[0]);
      case 2 -> of(functor, arguments[0], arguments[1]);
      case 3 -> new Struct3(functor, arguments[0], arguments[1], arguments[2]);
      case 4 -> new Struct4(functor, arguments[0], arguments[1], arguments[2], arguments[3]);
      default -> new StructN(functor, arguments);
    };
  }

  /** The compound with this functor of arity 2. */
  public static Compound of(Functor functor, Term first, Term second) {
    return functor == Functor.LIST ? new Cons(first, second) : new Struct2(functor, first, second);
  }

  /** The compound with this name. It looks the name up, so hot code keeps a {@link Functor}. */
  public static Compound of(String name, Term... arguments) {
    return of(Functor.of(name, arguments.length), arguments);
  }

  public final Functor functor() {
    return this instanceof Struct struct ? struct.functor : Functor.LIST;
  }

  /** The argument at an index from 0, as stored: it may be a bound variable. */
  public abstract Term rawArg(int index);

  /** Replaces an argument, with no trailing. The term must not be {@linkplain #isShared shared}. */
  public abstract void setArg(int index, Term value);

  /** A new, unshared compound with the same functor and the same arguments. */
  public abstract Compound shallowCopy();

  /** The dereferenced argument at an index from 0. */
  public final Term arg(int index) {
    return rawArg(index).deref();
  }

  public final Atom name() {
    return functor().name;
  }

  public final int arity() {
    return functor().arity;
  }

  /** Whether every argument is atomic as it is stored, so that backtracking changes none. */
  public final boolean isFlat() {
    for (int i = arity() - 1; i >= 0; i--) {
      if (!rawArg(i).isAtomic()) {
        return false;
      }
    }
    return true;
  }

  /** The dereferenced arguments, in a new array. */
  public final Term[] arguments() {
    Term[] arguments = new Term[arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arg(i);
    }
    return arguments;
  }

  /**
   * Whether this term is part of a stored clause. Then it is acyclic, holds no variable cell and
   * never changes, so walks and copies can pass over it.
   */
  public final boolean isShared() {
    return shared;
  }

  /** Marks this term as shared. Its arguments must be atomic, or shared before anyone sees it. */
  public final void share() {
    shared = true;
  }

  /** The functor only, since a term may be huge or cyclic. The writer gives the whole text. */
  @Override
  public final String toString() {
    return functor().toString();
  }
}
