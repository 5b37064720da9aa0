package dev.hornbeam.term;

import org.jspecify.annotations.Nullable;

/** A name and an arity. There is one object for each pair, so functors are compared with ==. */
public final class Functor {
  /** The greatest arity of a compound. */
  public static final int MAX_ARITY = 1 << 28;

  public static final Functor LIST = of(".", 2);
  public static final Functor COMMA = of(",", 2);
  public static final Functor OR = of(";", 2);
  public static final Functor BAR = of("|", 2);
  public static final Functor IF = of("->", 2);
  public static final Functor SOFT_IF = of("*->", 2);
  public static final Functor NOT = of("\\+", 1);
  public static final Functor CALL = of("call", 1);
  public static final Functor RULE = of(":-", 2);
  public static final Functor DIRECTIVE = of(":-", 1);
  public static final Functor COLON = of(":", 2);
  public static final Functor SLASH = of("/", 2);
  public static final Functor NONTERMINAL = of("//", 2);
  public static final Functor PAIR = of("-", 2);
  public static final Functor EQUALS = of("=", 2);
  public static final Functor CURLY = of("{}", 1);
  public static final Functor ERROR = of("error", 2);

  public final Atom name;
  public final int arity;
  private final int hash;

  Functor(Atom name, int arity) {
    this.name = name;
    this.arity = arity;
    this.hash = name.hashCode() * 31 + arity;
  }

  /** The functor {@code name/arity}. */
  public static Functor of(String name, int arity) {
    return Atom.of(name).functor(arity);
  }

  /** The functor of a dereferenced atom or compound. */
  public static Functor ofCallable(Term callable) {
    return callable instanceof Compound compound
        ? compound.functor()
        : ((Atom) callable).functor(0);
  }

  /** The term with this functor: the name itself at arity 0. The term may keep the array. */
  public Term apply(Term... arguments) {
    return arity == 0 ? name : Compound.of(this, arguments);
  }

  /** The term with this functor and a new variable for each argument. */
  public Term mostGeneral(VarSource variables) {
    return switch (arity) {
      case 0 -> name;
      case 1 -> new Struct1(this, variables.newVar());
      case 2 -> Compound.of(this, variables.newVar(), variables.newVar());
      case 3 -> new Struct3(this, variables.newVar(), variables.newVar(), variables.newVar());
      default -> withArrayOf(variables);
    };
  }

  private Term withArrayOf(VarSource variables) {
    Term[] arguments = new Term[arity];
    for (int i = 0; i < arity; i++) {
      arguments[i] = variables.newVar();
    }
    return apply(arguments);
  }

  /** Whether both arguments of a functor are goals that a cut passes through. */
  public static boolean isConnective(@Nullable Functor functor) {
    return functor == COMMA
        || functor == OR
        || functor == IF
        || functor == SOFT_IF
        || functor == BAR;
  }

  /** The term {@code Name/Arity}. */
  public Term indicator() {
    return new Struct2(SLASH, name, Int.of(arity));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name + "/" + arity;
  }
}
