package dev.hornbeam.engine.step;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.StructN;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls to build, unify and inspect terms. The parameters are in the order in
 * which that code has them on its stack.
 */
public final class TermRoutines {
  private static final Atom LESS = Atom.of("<");
  private static final Atom EQUAL = Atom.of("=");
  private static final Atom GREATER = Atom.of(">");

  private TermRoutines() {}

  public static Term cons(Term head, Term tail) {
    return new Cons(head, tail);
  }

  /** Binds a variable to a list cell, which also replaces it as the tail of the hole if it can. */
  public static Cons extend(@Nullable Cons hole, Term unbound, Term list, Machine machine) {
    Var variable = (Var) unbound;
    Cons cell = (Cons) list;
    if (hole != null && hole.tail == variable && variable.born >= machine.newest) {
      hole.tail = cell;
    }
    machine.assign(variable, cell);
    return cell;
  }

  public static Term struct1(Term a, Functor functor) {
    return new Struct1(functor, a);
  }

  public static Term struct2(Term a, Term b, Functor functor) {
    return new Struct2(functor, a, b);
  }

  public static Term struct3(Term a, Term b, Term c, Functor functor) {
    return new Struct3(functor, a, b, c);
  }

  public static Term struct4(Term a, Term b, Term c, Term d, Functor functor) {
    return new Struct4(functor, a, b, c, d);
  }

  public static Term structN(Term[] arguments, Functor functor) {
    return new StructN(functor, arguments);
  }

  public static Term integer(long value) {
    return new Int(value);
  }

  /** Binds an unbound variable to a compound of new variables, which cannot fail. */
  public static Term instantiate(Term variable, Functor functor, Machine machine) {
    Term compound = functor.mostGeneral(machine);
    machine.bind((Var) variable, compound);
    return compound;
  }

  public static boolean unify(Term live, Term other, Machine machine) {
    return machine.unify(live, other);
  }

  /** Unifies a term with one that is dereferenced and no variable. */
  public static boolean unifyBound(Term live, Term bound, Machine machine) {
    Term term = live.deref();
    return term instanceof Var variable
        ? machine.bind(variable, bound)
        : machine.unify(term, bound);
  }

  public static boolean unifyAtom(Term live, Term atom, Machine machine) {
    Term term = live.deref();
    return term == atom || (term instanceof Var variable && machine.bind(variable, atom));
  }

  public static boolean unifyAtomic(Term live, Term atomic, Machine machine) {
    Term term = live.deref();
    return term instanceof Var variable ? machine.bind(variable, atomic) : areEqual(atomic, term);
  }

  private static boolean areEqual(Term atomic, Term term) {
    return atomic instanceof Int a
        ? term instanceof Int b && a.value == b.value
        : atomic.equals(term);
  }

  /** Whether two dereferenced terms unify. Nothing is bound. */
  public static boolean unifiable(Term left, Term right, Machine machine) {
    if (left instanceof Var || right instanceof Var) {
      return true;
    }
    if (left instanceof Compound && right instanceof Compound) {
      return machine.unifiable(left, right);
    }
    return left == right || (!(left instanceof Atom) && left.equals(right));
  }

  /** Whether no binding can change if two dereferenced terms are identical, or if they unify. */
  public static boolean isIdentitySettled(Term left, Term right) {
    return left == right
        || ((left instanceof Atom || left instanceof Int) && !(right instanceof Var));
  }

  public static boolean isInteger(Term term) {
    return term instanceof Int || term instanceof BigInt;
  }

  /** The argument that {@code arg/3} gives, or null if there is none or that is not the mode. */
  public static @Nullable Term argument(Term index, Term term) {
    return index instanceof Int number
            && term instanceof Compound compound
            && number.value > 0
            && number.value <= compound.arity()
        ? compound.rawArg((int) number.value - 1)
        : null;
  }

  /** The name that {@code functor/3} gives, or null for a variable. */
  public static @Nullable Term name(Term term) {
    if (term instanceof Compound compound) {
      return compound.name();
    }
    return term instanceof Var ? null : term;
  }

  public static Term arity(Term term) {
    return term instanceof Compound compound ? Int.of(compound.arity()) : Int.ZERO;
  }

  /** The order that {@code compare/3} gives to two integers or two atoms, or else null. */
  public static @Nullable Term order(Term left, Term right) {
    int sign;
    if (left instanceof Int a && right instanceof Int b) {
      sign = Long.compare(a.value, b.value);
    } else if (left instanceof Atom a && right instanceof Atom b) {
      sign = a == b ? 0 : a.compareText(b);
    } else {
      return null;
    }
    return orderOf(sign);
  }

  /** The atom that {@code compare/3} gives for the sign of a comparison. */
  public static Term orderOf(int sign) {
    if (sign == 0) {
      return EQUAL;
    }
    return sign < 0 ? LESS : GREATER;
  }
}
