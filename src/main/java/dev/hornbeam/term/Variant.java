package dev.hornbeam.term;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Tests whether two terms are the same but for a one-to-one renaming of their variables. */
public final class Variant extends Pairing {
  private final Map<Var, Var> renaming = new HashMap<>();
  private final Set<Var> images = new HashSet<>();

  private Variant() {}

  /** Whether each term is a variant of the other. They may have variables in common. */
  public static boolean holds(Term left, Term right) {
    return left.deref() == right.deref() || new Variant().walk(left, right) == 0;
  }

  /** A variable that is paired with itself takes up a place in the renaming. */
  @Override
  protected boolean skipsIdentical() {
    return false;
  }

  @Override
  protected int leaves(Term left, Term right) {
    if (left instanceof Var a && right instanceof Var b) {
      Var image = renaming.putIfAbsent(a, b);
      return (image == null ? images.add(b) : image == b) ? 0 : 1;
    }
    return left.equals(right) ? 0 : 1;
  }
}
