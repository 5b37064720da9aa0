package dev.hornbeam.term.walk;

import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Tests whether two terms are the same but for a one-to-one renaming of their variables. */
public final class Variant extends PairWalk {
  private final Map<Var, Var> renaming = new HashMap<>();
  private final Set<Var> images = new HashSet<>();

  /** The attributes of variables that have been paired, which must be variants in their turn. */
  private final ArrayDeque<Term> attributes = new ArrayDeque<>();

  private Variant() {}

  /** Whether each term is a variant of the other. They may have variables in common. */
  public static boolean holds(Term left, Term right) {
    if (left.deref() == right.deref()) {
      return true;
    }
    Variant variant = new Variant();
    int result = variant.walk(left, right);
    while (result == 0 && !variant.attributes.isEmpty()) {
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
      Var image = renaming.putIfAbsent(a, b);
      return (image == null ? images.add(b) && pairAttributes(a, b) : image == b) ? 0 : 1;
    }
    return left.equals(right) ? 0 : 1;
  }

  private boolean pairAttributes(Var left, Var right) {
    AttributedVar a = left.attributed();
    AttributedVar b = right.attributed();
    if (a == null || b == null) {
      return a == b;
    }
    attributes.add(a.attributes);
    attributes.add(b.attributes);
    return true;
  }
}
