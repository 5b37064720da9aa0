package dev.hornbeam.engine.step;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The builtins that are compiled in line. All are ISO's, so no program can redefine them. */
public enum Inline {
  UNIFY("=", 2, Kind.BINDING),
  IS("is", 2, Kind.BINDING),
  ARG("arg", 3, Kind.SHORTCUT),
  FUNCTOR("functor", 3, Kind.SHORTCUT),
  COMPARE("compare", 3, Kind.SHORTCUT),
  VAR("var", 1, Kind.TYPE),
  NONVAR("nonvar", 1, Kind.TYPE),
  ATOM("atom", 1, Kind.TYPE),
  NUMBER("number", 1, Kind.TYPE),
  INTEGER("integer", 1, Kind.TYPE),
  FLOAT("float", 1, Kind.TYPE),
  ATOMIC("atomic", 1, Kind.TYPE),
  COMPOUND("compound", 1, Kind.TYPE),
  CALLABLE("callable", 1, Kind.TYPE),
  IDENTICAL("==", 2, Kind.IDENTITY),
  NOT_IDENTICAL("\\==", 2, Kind.IDENTITY),
  NOT_UNIFIABLE("\\=", 2, Kind.IDENTITY),
  EQUAL("=:=", 2, Kind.COMPARISON),
  UNEQUAL("=\\=", 2, Kind.COMPARISON),
  LESS("<", 2, Kind.COMPARISON),
  GREATER(">", 2, Kind.COMPARISON),
  AT_MOST("=<", 2, Kind.COMPARISON),
  AT_LEAST(">=", 2, Kind.COMPARISON),
  BEFORE("@<", 2, Kind.CALLED_TEST),
  AFTER("@>", 2, Kind.CALLED_TEST),
  NOT_AFTER("@=<", 2, Kind.CALLED_TEST),
  NOT_BEFORE("@>=", 2, Kind.CALLED_TEST),
  GROUND("ground", 1, Kind.CALLED_TEST);

  private static final Map<Functor, Inline> BY_FUNCTOR = index();

  public final Kind kind;
  private final String symbol;
  private final int arity;

  Inline(String symbol, int arity, Kind kind) {
    this.symbol = symbol;
    this.arity = arity;
    this.kind = kind;
  }

  private static Map<Functor, Inline> index() {
    Map<Functor, Inline> all = new HashMap<>();
    for (Inline builtin : values()) {
      all.put(Functor.of(builtin.symbol, builtin.arity), builtin);
    }
    return all;
  }

  public static @Nullable Inline of(Functor functor) {
    return BY_FUNCTOR.get(functor);
  }

  /**
   * The same for a variant of code. In one that checks bindings, {@code \=} may have to run hooks.
   */
  public static @Nullable Inline of(Functor functor, boolean checksBindings) {
    Inline builtin = of(functor);
    return checksBindings && builtin == NOT_UNIFIABLE ? null : builtin;
  }

  /** Whether the builtin binds nothing and leaves no choice point. */
  public boolean isTest() {
    return kind != Kind.BINDING && kind != Kind.SHORTCUT;
  }

  /** For a comparison, a bit each for whether less, equal and greater satisfy it, lowest first. */
  public int orders() {
    return switch (this) {
      case LESS -> 0b001;
      case EQUAL -> 0b010;
      case AT_MOST -> 0b011;
      case GREATER -> 0b100;
      case UNEQUAL -> 0b101;
      case AT_LEAST -> 0b110;
      default -> throw new IllegalStateException(symbol + " is not a comparison");
    };
  }

  /** Whether two integers satisfy this comparison. */
  boolean holdsOf(long x, long y) {
    return (orders() & orderOf(x, y)) != 0;
  }

  /** The bit of {@link #orders} that holds between two integers. */
  static int orderOf(long x, long y) {
    if (x == y) {
      return 0b010;
    }
    return x < y ? 0b001 : 0b100;
  }

  /** Whether a dereferenced term passes this type test. */
  boolean holdsOf(Term term) {
    return switch (this) {
      case VAR -> term instanceof Var;
      case NONVAR -> !(term instanceof Var);
      case ATOM -> term instanceof Atom;
      case NUMBER -> term instanceof Num;
      case INTEGER -> TermRoutines.isInteger(term);
      case FLOAT -> term instanceof Real;
      case ATOMIC -> term.isAtomic();
      case COMPOUND -> term instanceof Compound;
      default -> term.isCallable();
    };
  }

  /** How a builtin is compiled. */
  public enum Kind {
    /** Unifies, and is deterministic. */
    BINDING,
    /** Has code for its common mode, and is called in any other. */
    SHORTCUT,
    TYPE,
    IDENTITY,
    COMPARISON,
    /** Is called, but needs no choice point or frame. */
    CALLED_TEST
  }
}
