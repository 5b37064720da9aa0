package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An order in which to sort terms: the standard order of a key in each, up or down. */
public final class Ordering implements Comparator<Term> {
  /** The path to the key of a term that is its own key. */
  public static final int[] WHOLE = {};

  /** The path to the key of a pair. */
  static final int[] FIRST = {0};

  /** A list this short is sorted by comparisons, whatever its keys. */
  private static final int FEW = 32;

  private final StandardOrder order;
  private final int[] path;
  private final boolean isDescending;

  /** The key is found by taking the argument at each index of {@code path} in turn. */
  public Ordering(Dialect dialect, int[] path, boolean isDescending) {
    this.order = new StandardOrder(dialect);
    this.path = path;
    this.isDescending = isDescending;
  }

  /** The ascending order of the keys of {@code Key-Value} pairs. */
  public static Ordering byKey(Dialect dialect) {
    return new Ordering(dialect, FIRST, false);
  }

  @Override
  public int compare(Term left, Term right) {
    return isDescending
        ? order.compare(key(right), key(left))
        : order.compare(key(left), key(right));
  }

  /** Sorts dereferenced items in place. Those with equal keys keep their order. */
  public List<Term> sort(List<Term> items) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    boolean integral = items.size() > FEW;
    for (Term item : items) {
      if (requireKey(item) instanceof Int key) {
        least = Math.min(least, key.value);
        most = Math.max(most, key.value);
      } else {
        integral = false;
      }
    }
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(items.size());
    if (integral && Long.numberOfLeadingZeros(most - least) > indexBits) {
      return sortByIntegers(items, isDescending ? most : least, indexBits);
    }
    try {
      items.sort(this);
    } catch (IllegalArgumentException inconsistent) {
      throw Errors.type("acyclic_term", Lists.of(items)).because("cyclic terms have no order");
    }
    return items;
  }

  /** Sorts plain numbers instead, each with a key's distance from the first, then an index. */
  private List<Term> sortByIntegers(List<Term> items, long first, int indexBits) {
    Term[] unsorted = items.toArray(new Term[0]);
    long[] ranks = new long[unsorted.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = Math.abs(((Int) key(unsorted[i])).value - first) << indexBits | i;
    }
    Arrays.sort(ranks);
    for (int i = 0; i < ranks.length; i++) {
      items.set(i, unsorted[(int) (ranks[i] & ((1L << indexBits) - 1))]);
    }
    return items;
  }

  /** As {@link #sort}, and keeps only the first of the items with equal keys. */
  public List<Term> sortDistinct(List<Term> items) {
    int kept = 0;
    for (Term item : sort(items)) {
      if (kept == 0 || compare(items.get(kept - 1), item) != 0) {
        items.set(kept++, item);
      }
    }
    return items.subList(0, kept);
  }

  private Term key(Term item) {
    Term key = item;
    for (int index : path) {
      key = ((Compound) key).arg(index);
    }
    return key;
  }

  private Term requireKey(Term item) {
    Term key = item;
    for (int index : path) {
      Compound parent = Require.compound(key);
      if (index >= parent.arity()) {
        throw PrologError.of(
            Compound.of("existence_error", Atom.of("argument"), Int.of(index + 1L), parent));
      }
      key = parent.arg(index);
    }
    return key;
  }
}
