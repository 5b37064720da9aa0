package dev.hornbeam.constraint.linear;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the tableau, during one operation. A <i>basic</i> unknown has a row, which gives it
 * as a sum of those that are not basic. Any other has a value within its bounds.
 */
final class Unknown implements Comparable<Unknown> {
  /** The variable in whose attribute this is kept. Nothing binds it. */
  final Var cell;

  /** The program's variable that this stands for, or {@code []} for a slack. */
  final Term subject;

  @Nullable Sum<Unknown> row;
  Point value;
  @Nullable Bound lower;
  @Nullable Bound upper;

  /** The values that disequations have ruled out. */
  List<Num> excluded = List.of();

  /** Those whose rows may have this one. The rest of them are in {@link #storedUsers}. */
  final Set<Unknown> users = new LinkedHashSet<>();

  /** A list of cells, which is decoded only if this unknown moves. */
  Term storedUsers = Atom.NIL;

  Unknown(Var cell, Term subject, Point value) {
    this.cell = cell;
    this.subject = subject;
    this.value = value;
  }

  @Nullable Bound bound(int side) {
    return side == Bound.LOWER ? lower : upper;
  }

  void setBound(int side, @Nullable Bound bound) {
    if (side == Bound.LOWER) {
      lower = bound;
    } else {
      upper = bound;
    }
  }

  boolean isBounded() {
    return lower != null || upper != null;
  }

  /** Whether this unknown, which is not basic, can move no further towards a bound. */
  boolean isAt(Bound bound, Field field) {
    return bound.side() * value.compare(bound.inside(field), field) >= 0;
  }

  boolean isUnused() {
    return users.isEmpty() && storedUsers == Atom.NIL;
  }

  boolean uses(Unknown other) {
    return row != null && row.terms.containsKey(other);
  }

  /** Older ones come first. */
  @Override
  public int compareTo(Unknown other) {
    int byAge = Long.compare(cell.serial(), other.cell.serial());
    // Variables that different queries have made can be of the same age.
    return byAge != 0 ? byAge : Integer.compare(hashCode(), other.hashCode());
  }
}
