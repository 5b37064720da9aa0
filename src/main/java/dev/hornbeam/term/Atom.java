package dev.hornbeam.term;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An atom. There is one object for each name, so atoms are compared with {@code ==}. */
public final class Atom extends Text {
  private static final Functor[] NO_FUNCTORS = {};
  private static final Atom[] ASCII = ascii();

  public static final Atom NIL = of("[]");
  public static final Atom CURLY = of("{}");
  public static final Atom EMPTY = of("");
  public static final Atom TRUE = of("true");
  public static final Atom FALSE = of("false");
  public static final Atom FAIL = of("fail");
  public static final Atom CUT = of("!");
  public static final Atom USER = of("user");
  public static final Atom SYSTEM = of("system");
  public static final Atom END_OF_FILE = of("end_of_file");

  private final int hash;
  private volatile Functor[] functors = NO_FUNCTORS;

  Atom(String name) {
    super(name);
    this.hash = name.hashCode();
  }

  /** The atom with this name. */
  public static Atom of(String name) {
    return AtomTable.intern(name);
  }

  /** {@code true} or {@code false}. */
  public static Atom of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** The atom whose name is one code point. */
  public static Atom ofCharacter(int code) {
    return code < ASCII.length ? ASCII[code] : of(Character.toString(code));
  }

  private static Atom[] ascii() {
    Atom[] atoms = new Atom[128];
    for (char code = 0; code < atoms.length; code++) {
      atoms[code] = of(String.valueOf(code));
    }
    return atoms;
  }

  /** The functor with this name and the given arity. */
  public Functor functor(int arity) {
    Functor known = find(arity);
    return known != null ? known : add(arity);
  }

  /** The functors with this name that have been made so far. */
  public List<Functor> functors() {
    return List.of(functors);
  }

  /** The atoms that exist, in all the programs of this JVM. */
  public static List<Atom> all() {
    return AtomTable.atoms();
  }

  private @Nullable Functor find(int arity) {
    for (Functor functor : functors) {
      if (functor.arity == arity) {
        return functor;
      }
    }
    return null;
  }

  private synchronized Functor add(int arity) {
    Functor functor = find(arity);
    if (functor == null) {
      functor = new Functor(this, arity);
      Functor[] longer = Arrays.copyOf(functors, functors.length + 1);
      longer[longer.length - 1] = functor;
      functors = longer;
    }
    return functor;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
