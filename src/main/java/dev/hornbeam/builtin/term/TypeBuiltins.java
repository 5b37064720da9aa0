package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;

/** Tests of what kind of term something is. */
@Needs({})
public final class TypeBuiltins {
  private TypeBuiltins() {}

  /** `Term` is an unbound variable. */
  @Deterministic("var(@Term)")
  public static boolean isVariable(Machine machine, Term term) {
    return term instanceof Var;
  }

  /** `Term` is not an unbound variable. */
  @Deterministic("nonvar(@Term)")
  public static boolean isBound(Machine machine, Term term) {
    return !(term instanceof Var);
  }

  /** `Term` is an atom. `[]` is one. */
  @Deterministic("atom(@Term)")
  public static boolean isAtom(Machine machine, Term term) {
    return term instanceof Atom;
  }

  /** `Term` is an integer, a rational number or a float. */
  @Deterministic("number(@Term)")
  public static boolean isNumber(Machine machine, Term term) {
    return term instanceof Num;
  }

  /** `Term` is an integer. */
  @Deterministic("integer(@Term)")
  public static boolean isInteger(Machine machine, Term term) {
    return term instanceof Integral;
  }

  /** `Term` is a float. */
  @Deterministic("float(@Term)")
  public static boolean isFloat(Machine machine, Term term) {
    return term instanceof Real;
  }

  /** `Term` is an integer, or a rational number such as `1r3`. */
  @Deterministic("rational(@Term)")
  public static boolean isRational(Machine machine, Term term) {
    return term instanceof Rational;
  }

  /** `Term` is the rational number `Numerator rdiv Denominator`, in lowest terms. */
  @Deterministic("rational(@Term, ?Numerator, ?Denominator)")
  public static boolean rationalParts(
      Machine machine, Term term, Term numerator, Term denominator) {
    return term instanceof Rational number
        && machine.unify(numerator, number.numerator())
        && machine.unify(denominator, number.denominator());
  }

  /** `Term` is a string. */
  @Deterministic("string(@Term)")
  public static boolean isString(Machine machine, Term term) {
    return term instanceof Str;
  }

  /** `Term` is neither a variable nor a compound. */
  @Deterministic("atomic(@Term)")
  public static boolean isAtomic(Machine machine, Term term) {
    return term.isAtomic();
  }

  /** `Term` is a compound, as a list other than `[]` is. */
  @Deterministic("compound(@Term)")
  public static boolean isCompound(Machine machine, Term term) {
    return term instanceof Compound;
  }

  /** `Term` is an atom or a compound. */
  @Deterministic("callable(@Term)")
  public static boolean isCallable(Machine machine, Term term) {
    return term.isCallable();
  }

  /**
   * `Term` is an atom, of `Type` `text`, or a handle whose `Type` is its kind, such as `stream`.
   */
  @Deterministic("blob(@Term, ?Type)")
  public static boolean blob(Machine machine, Term term, Term type) {
    if (term instanceof Handle handle) {
      return machine.unify(type, Atom.of(handle.kind()));
    }
    return term instanceof Atom && machine.unify(type, Atom.of("text"));
  }

  /** `Term` is a list that ends in `[]`. */
  @Deterministic("is_list(@Term)")
  public static boolean isList(Machine machine, Term term) {
    return Lists.isProper(term);
  }

  /** `Term` holds no unbound variable. */
  @Deterministic("ground(@Term)")
  public static boolean isGround(Machine machine, Term term) {
    return term.isAtomic() || Traversal.isGround(term);
  }

  /** `Term` is a finite tree. */
  @Deterministic("acyclic_term(@Term)")
  public static boolean isAcyclic(Machine machine, Term term) {
    return Traversal.isAcyclic(term);
  }

  /** `Term` holds a cycle. */
  @Deterministic("cyclic_term(@Term)")
  public static boolean isCyclic(Machine machine, Term term) {
    return !Traversal.isAcyclic(term);
  }
}
