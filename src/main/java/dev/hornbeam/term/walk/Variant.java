package dev.hornbeam.term.walk;

import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VariableIndex;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Tests whether two terms are the same but for a one-to-one renaming of their variables. */
public final class Variant extends PairWalk {
  /** The variables that have been paired have the same number in these two. */
  private final VariableIndex lefts = new VariableIndex();

  private final VariableIndex rights = new VariableIndex();

  /** The attributes of variables that have been paired, which must be variants in their turn. */
  private @Nullable ArrayDeque<Term> attributes;

  private Variant() {}

  /** Whether each term is a variant of the other. They may have variables in common. */
  public static boolean holds(Term left, Term right) {
    if (left.deref() == right.deref()) {
      return true;
    }
    if (left.deref().isAtomic()) {
      return left.deref().equals(right.deref());
    }
    Variant variant = new Variant();
    int result = variant.walk(left, right);
    while (result == 0 && variant.attributes != null && !variant.attributes.isEmpty()) {
      result = variant.walk(variant.attributes.remove(), variant.attributes.remove());
    }
    return result == 0;
  }

  /**
   * Identical subterms cannot be skipped, since a variable that is paired with itself must not be
   * paired with another as well.
   */
  @Override
  protected boolean skipsIdentical() {
    return false;
  }

  @Override
  protected int leaves(Term left, Term right) {
    if (left instanceof Var a && right instanceof Var b) {
      int known = lefts.size();
      int number = lefts.add(a);
      return number == rights.add(b) && (number < known || pairAttributes(a, b)) ? 0 : 1;
    }
    return left.equals(right) ? 0 : 1;
  }

  private boolean pairAttributes(Var left, Var right) {
    AttributedVar a = left.attributed();
    AttributedVar b = right.attributed();
    if (a == null || b == null) {
      return a == b;
    }
    attributes = attributes != null ? attributes : new ArrayDeque<>();
    attributes.add(a.attributes);
    attributes.add(b.attributes);
    return true;
  }
}
