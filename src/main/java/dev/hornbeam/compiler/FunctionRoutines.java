package dev.hornbeam.compiler;

import dev.hornbeam.engine.machine.GiveUp;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.OccursCheck;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.StandardOrder;
import dev.hornbeam.term.walk.Traversal;
import org.jspecify.annotations.Nullable;

/**
 * What the code of a {@link dev.hornbeam.engine.code.Function} calls to inspect terms.
 *
 * <p>Each routine gives up if its result could depend on an unbound variable. That variable may be
 * one of the call's own outputs, which general code would have bound by then.
 */
final class FunctionRoutines {
  /** The most compounds that one comparison looks at, and how deep it nests. */
  private static final int MAX_COMPARED = 500;

  private static final int LESS = -1;
  private static final int GREATER = -2;

  private FunctionRoutines() {}

  static GiveUp giveUp() {
    return new GiveUp();
  }

  /** A term dereferenced, which must not be a variable. */
  static Term bound(Term term) {
    return term instanceof Var variable ? valueOf(variable) : term;
  }

  private static Term valueOf(Var variable) {
    Term value = variable.deref();
    if (value instanceof Var) {
      throw giveUp();
    }
    return value;
  }

  /** Whether two terms are identical. If not, they must not unify either. */
  static boolean isSame(Term leftTerm, Term rightTerm, Machine machine) {
    Term left = bound(leftTerm);
    Term right = bound(rightTerm);
    if (left == right || left instanceof Atom) {
      return left == right;
    }
    return left instanceof Int a
        ? right instanceof Int b && a.value == b.value
        : isSameOther(left, right, machine);
  }

  private static boolean isSameOther(Term left, Term right, Machine machine) {
    if (StandardOrder.identical(left, right)) {
      return true;
    }
    if (left instanceof Compound
        && (machine.occursCheck != OccursCheck.FALSE || machine.unifiable(left, right))) {
      throw giveUp();
    }
    return false;
  }

  /** Negative, zero or positive, by the standard order. */
  static int compare(Term leftTerm, Term rightTerm) {
    Term left = bound(leftTerm);
    Term right = bound(rightTerm);
    if (left instanceof Int a && right instanceof Int b) {
      return Long.compare(a.value, b.value);
    }
    int outcome = compareWithin(left, right, MAX_COMPARED);
    return outcome >= 0 ? 0 : outcome == LESS ? -1 : 1;
  }

  /** For equal terms, what is left of a budget of compounds; or else which is less. */
  private static int compareWithin(Term left, Term right, int budget) {
    if (left == right) {
      return budget;
    }
    if (left instanceof Compound a && right instanceof Compound b && a.functor() == b.functor()) {
      if (budget == 0) {
        throw giveUp();
      }
      int rest = budget - 1;
      for (int i = 0; i < a.arity() && rest >= 0; i++) {
        rest = compareWithin(bound(a.rawArg(i)), bound(b.rawArg(i)), rest);
      }
      return rest;
    }
    // The dialects differ on the order of a float and an integer.
    if (left instanceof Real != right instanceof Real) {
      throw giveUp();
    }
    int order = StandardOrder.compare(left, right, Dialect.DEFAULT);
    return order == 0 ? budget : order < 0 ? LESS : GREATER;
  }

  /** The argument that {@code arg/3} gives, or null if it fails. */
  static @Nullable Term argument(Term index, Term term) {
    if (!(index instanceof Int number && number.value >= 0 && term instanceof Compound)) {
      throw giveUp();
    }
    return TermRoutines.argument(index, term);
  }

  static void requireGround(Term term) {
    if (!Traversal.isGround(term)) {
      throw giveUp();
    }
  }

  /** Adds an item to a list that is being built, given its last cell. Returns the new last cell. */
  static Cons append(@Nullable Cons last, Term item) {
    Cons cell = new Cons(item, Atom.NIL);
    if (last != null) {
      last.tail = cell;
    }
    return cell;
  }

  /** Ends such a list, given its first and last cell, and returns it. */
  static Term close(Term tail, @Nullable Cons first, @Nullable Cons last) {
    if (first == null || last == null) {
      return tail;
    }
    last.tail = tail;
    return first;
  }

  /** Whether binding an output could wake a goal or fail. */
  static boolean needsCheck(Term output, Machine machine) {
    return output.isAttributed() || machine.occursCheck != OccursCheck.FALSE;
  }

  /**
   * Binds an output. It is unbound, unless it was part of an input and so of an earlier output.
   * Even then this cannot fail, since each output gets just one equation, with no occurs check.
   */
  static void deliver(Term result, Term output, Machine machine) {
    Var variable = (Var) output;
    if (result instanceof Var || variable.value != null) {
      machine.unify(variable, result);
    } else {
      machine.assign(variable, result);
    }
  }
}
