package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.util.Comparator;

/**
 * The standard order of terms: variables, numbers, handles, strings, atoms, compounds. The default
 * dialect orders all numbers by value, a float before an equal rational; ISO puts every float
 * before every rational.
 */
public final class StandardOrder extends PairWalk implements Comparator<Term> {
  /** Terms with more compounds than this go to the walk that is safe for any size and shape. */
  private static final int SMALL = 128;

  private static final int LESS = -1;
  private static final int GREATER = -2;
  private static final int TOO_LARGE = -3;

  private final Dialect dialect;

  /** A comparator for use by one thread. */
  public StandardOrder(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Whether two terms are the same, as {@code ==/2} tests. */
  public static boolean identical(Term leftTerm, Term rightTerm) {
    Term left = leftTerm.deref();
    Term right = rightTerm.deref();
    if (left == right) {
      return true;
    }
    if (left instanceof Compound) {
      return right instanceof Compound && compare(left, right, Dialect.ISO) == 0;
    }
    return !(left instanceof Atom || left instanceof Var) && left.equals(right);
  }

  /** Compares two numbers by their exact values. NaN is less than any other number. */
  public static int compareValues(Num left, Num right) {
    if (left instanceof Real a) {
      if (right instanceof Real b) {
        return Double.isNaN(a.value) || Double.isNaN(b.value)
            ? Boolean.compare(!Double.isNaN(a.value), !Double.isNaN(b.value))
            : Double.compare(a.value + 0.0, b.value + 0.0);
      }
      if (!Double.isFinite(a.value)) {
        return a.value > 0 ? 1 : -1;
      }
      double rounded = right.doubleValue();
      return a.value != rounded
          ? Double.compare(a.value, rounded)
          : Rational.exactly(a.value).compareValue((Rational) right);
    }
    if (right instanceof Real) {
      return -compareValues(right, left);
    }
    return left instanceof Int a && right instanceof Int b
        ? Long.compare(a.value, b.value)
        : ((Rational) left).compareValue((Rational) right);
  }

  @Override
  public int compare(Term left, Term right) {
    return compare(left, right, dialect);
  }

  /** Negative, zero or positive, as {@code left} is before, the same as or after {@code right}. */
  public static int compare(Term leftTerm, Term rightTerm, Dialect dialect) {
    Term left = leftTerm.deref();
    Term right = rightTerm.deref();
    if (left instanceof Int a && right instanceof Int b) {
      return Long.compare(a.value, b.value);
    }
    int outcome = compareSmall(left, right, dialect, SMALL);
    if (outcome == TOO_LARGE) {
      return new StandardOrder(dialect).walk(left, right);
    }
    return outcome >= 0 ? 0 : outcome == LESS ? -1 : 1;
  }

  /** For equal terms, what is left of a budget of compounds; or else the reason for stopping. */
  private static int compareSmall(Term leftTerm, Term rightTerm, Dialect dialect, int budget) {
    Term left = leftTerm;
    Term right = rightTerm;
    int rest = budget;
    while (left != right && rest >= 0) {
      if (!(left instanceof Compound a && right instanceof Compound b)
          || a.functor() != b.functor()) {
        int order = compareLeaves(left, right, dialect);
        return order == 0 ? rest : order < 0 ? LESS : GREATER;
      }
      if (--rest < 0) {
        return TOO_LARGE;
      }
      if (a instanceof Cons x && b instanceof Cons y) {
        rest = comparePart(x.head, y.head, dialect, rest);
        left = x.tail.deref();
        right = y.tail.deref();
      } else if (a instanceof Struct2 x && b instanceof Struct2 y) {
        rest = comparePart(x.arg0, y.arg0, dialect, rest);
        left = x.arg1.deref();
        right = y.arg1.deref();
      } else if (a instanceof Struct3 x && b instanceof Struct3 y) {
        rest = comparePart(x.arg0, y.arg0, dialect, rest);
        rest = rest < 0 ? rest : comparePart(x.arg1, y.arg1, dialect, rest);
        left = x.arg2.deref();
        right = y.arg2.deref();
      } else if (a.arity() == 0) {
        return rest;
      } else {
        int last = a.arity() - 1;
        for (int i = 0; i < last && rest >= 0; i++) {
          rest = comparePart(a.rawArg(i), b.rawArg(i), dialect, rest);
        }
        left = a.arg(last);
        right = b.arg(last);
      }
    }
    return rest;
  }

  private static int comparePart(Term leftTerm, Term rightTerm, Dialect dialect, int budget) {
    Term left = leftTerm.deref();
    Term right = rightTerm.deref();
    if (left instanceof Int a && right instanceof Int b) {
      return a.value == b.value ? budget : a.value < b.value ? LESS : GREATER;
    }
    return left == right ? budget : compareSmall(left, right, dialect, budget);
  }

  @Override
  protected int leaves(Term left, Term right) {
    return compareLeaves(left, right, dialect);
  }

  private static int compareLeaves(Term left, Term right, Dialect dialect) {
    if (left instanceof Int a && right instanceof Int b) {
      return Long.compare(a.value, b.value);
    }
    return left instanceof Atom a && right instanceof Atom b
        ? a.compareText(b)
        : compareMixed(left, right, dialect);
  }

  private static int compareMixed(Term left, Term right, Dialect dialect) {
    int byKind = rank(left) - rank(right);
    if (byKind != 0) {
      return byKind;
    }
    if (left instanceof Text a) {
      return a.compareText((Text) right);
    }
    if (left instanceof Var a) {
      return Long.compare(a.serial(), ((Var) right).serial());
    }
    if (left instanceof Num a) {
      return compareNumbers(a, (Num) right, dialect);
    }
    if (left instanceof Compound a) {
      Compound b = (Compound) right;
      return a.arity() != b.arity() ? a.arity() - b.arity() : a.name().compareText(b.name());
    }
    Handle a = (Handle) left;
    Handle b = (Handle) right;
    int byName = a.kind().compareTo(b.kind());
    return byName != 0 ? byName : a.order(b);
  }

  private static int compareNumbers(Num left, Num right, Dialect dialect) {
    int floatFirst = Boolean.compare(right instanceof Real, left instanceof Real);
    if (floatFirst != 0 && dialect == Dialect.ISO) {
      return floatFirst;
    }
    int byValue = compareValues(left, right);
    if (byValue != 0) {
      return byValue;
    }
    return left instanceof Real a && right instanceof Real b
        ? Double.compare(a.value, b.value)
        : floatFirst;
  }

  private static int rank(Term term) {
    if (term instanceof Atom) {
      return 4;
    }
    if (term instanceof Compound) {
      return 5;
    }
    if (term instanceof Var) {
      return 0;
    }
    if (term instanceof Num) {
      return 1;
    }
    return term instanceof Str ? 3 : 2;
  }
}
