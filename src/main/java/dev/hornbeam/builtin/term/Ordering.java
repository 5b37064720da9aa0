package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.StandardOrder;
import org.jspecify.annotations.Nullable;

/** An order in which to sort terms: the standard order of a key in each, up or down. */
public final class Ordering {
  /** The path to the key of a term that is its own key. */
  public static final Term[] WHOLE = {};

  /** The path to the key of a pair. */
  static final Term[] FIRST = {Int.ONE};

  /** So few items are sorted by insertion. */
  private static final int FEW = 7;

  /** From this many items on, integer keys are sorted by their digits. */
  private static final int MANY = 64;

  private static final int DIGIT_BITS = 8;
  private static final int RADIX = 1 << DIGIT_BITS;

  private final Dialect dialect;
  private final Term[] path;
  private final boolean isDescending;

  /** Each step of the path to the key is the number of an argument, or the key of a dict. */
  public Ordering(Dialect dialect, Term[] path, boolean isDescending) {
    this.dialect = dialect;
    this.path = path;
    this.isDescending = isDescending;
  }

  /** The ascending order of the keys of {@code Key-Value} pairs. */
  public static Ordering byKey(Dialect dialect) {
    return new Ordering(dialect, FIRST, false);
  }

  /** Compares two dereferenced items that have keys. */
  public int compare(Term left, Term right) {
    int order = StandardOrder.compare(key(left), key(right), dialect);
    return isDescending ? -order : order;
  }

  /** Sorts dereferenced items, in place or not. Those with equal keys keep their order. */
  public Term[] sort(Term[] items) {
    for (int i = 0; i < items.length && path.length > 0; i++) {
      requireKey(items[i]);
    }
    if (items.length <= FEW) {
      insertionSort(items, 0, items.length);
      return items;
    }
    Term[] sorted = items.length >= MANY ? sortIfIntegers(items) : null;
    if (sorted == null) {
      sorted = new Term[items.length];
      System.arraycopy(items, 0, sorted, 0, items.length);
      mergeSort(items, sorted, 0, items.length);
    }
    return sorted;
  }

  /** The sorted list of the items, with only the first of those whose keys are equal. */
  public Term distinctList(Term[] items) {
    Term[] sorted = sort(items);
    Term list = Atom.NIL;
    for (int i = sorted.length - 1; i >= 0; i--) {
      if (i == 0 || compare(sorted[i - 1], sorted[i]) != 0) {
        list = new Cons(sorted[i], list);
      }
    }
    return list;
  }

  private void insertionSort(Term[] items, int start, int end) {
    for (int i = start + 1; i < end; i++) {
      Term item = items[i];
      int place = i;
      for (; place > start && compare(items[place - 1], item) > 0; place--) {
        items[place] = items[place - 1];
      }
      items[place] = item;
    }
  }

  /** Sorts a range of {@code target}. The same items are in that range of {@code spare}. */
  private void mergeSort(Term[] spare, Term[] target, int start, int end) {
    if (end - start <= FEW) {
      insertionSort(target, start, end);
      return;
    }
    int middle = (start + end) >>> 1;
    mergeSort(target, spare, start, middle);
    mergeSort(target, spare, middle, end);
    merge(spare, target, start, middle, end);
  }

  private void merge(Term[] source, Term[] target, int start, int middle, int end) {
    int left = start;
    int right = middle;
    int place = start;
    if (compare(source[middle - 1], source[middle]) > 0) {
      while (left < middle && right < end) {
        target[place++] = source[compare(source[left], source[right]) <= 0 ? left++ : right++];
      }
    }
    System.arraycopy(source, left, target, place, middle - left);
    System.arraycopy(source, right, target, right, end - right);
  }

  /**
   * Sorts plain numbers instead, each with a key's distance from the first, then an index. Returns
   * null unless the keys are integers that are close enough for that.
   */
  private Term @Nullable [] sortIfIntegers(Term[] items) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (Term item : items) {
      if (!(key(item) instanceof Int key)) {
        return null;
      }
      least = Math.min(least, key.value);
      most = Math.max(most, key.value);
    }
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(items.length);
    int allBits = indexBits + Long.SIZE - Long.numberOfLeadingZeros(most - least);
    if (allBits >= Long.SIZE) {
      return null;
    }
    long first = isDescending ? most : least;
    long[] ranks = new long[items.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = Math.abs(((Int) key(items[i])).value - first) << indexBits | i;
    }
    for (int shift = indexBits; shift < allBits; shift += DIGIT_BITS) {
      ranks = sortByDigit(ranks, shift);
    }
    Term[] sorted = new Term[items.length];
    for (int i = 0; i < ranks.length; i++) {
      sorted[i] = items[(int) (ranks[i] & ((1L << indexBits) - 1))];
    }
    return sorted;
  }

  /** One pass of a radix sort. */
  private static long[] sortByDigit(long[] ranks, int shift) {
    int[] starts = new int[RADIX + 1];
    for (long rank : ranks) {
      starts[((int) (rank >>> shift) & (RADIX - 1)) + 1]++;
    }
    for (int digit = 1; digit < RADIX; digit++) {
      starts[digit] += starts[digit - 1];
    }
    long[] sorted = new long[ranks.length];
    for (long rank : ranks) {
      sorted[starts[(int) (rank >>> shift) & (RADIX - 1)]++] = rank;
    }
    return sorted;
  }

  private Term key(Term item) {
    if (path == WHOLE) {
      return item;
    }
    return path == FIRST && item instanceof Struct2 pair ? pair.arg0.deref() : requireKey(item);
  }

  private Term requireKey(Term item) {
    Term key = item;
    for (Term step : path) {
      key = part(key, step);
    }
    return key;
  }

  private static Term part(Term whole, Term step) {
    if (Dict.is(whole)) {
      Term value = Dict.get((Compound) whole, step);
      if (value == null) {
        throw PrologError.of(Compound.of("existence_error", Atom.of("key"), step, whole));
      }
      return value;
    }
    if (!(step instanceof Int number)) {
      throw Errors.expected("dict", whole);
    }
    Compound parent = Require.compound(whole);
    if (number.value > parent.arity()) {
      throw PrologError.of(Compound.of("existence_error", Atom.of("argument"), step, parent));
    }
    return parent.arg((int) number.value - 1);
  }
}
