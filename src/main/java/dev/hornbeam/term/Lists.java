package dev.hornbeam.term;

import java.util.ArrayList;
import java.util.List;

/** Converts between Prolog lists and Java's, safely for partial and cyclic lists. */
public final class Lists {
  private Lists() {}

  /** The list of these items. */
  public static Term of(Term... items) {
    return of(items, 0, items.length, Atom.NIL);
  }

  /** The items from {@code start} up to, but without, {@code end}, in front of {@code tail}. */
  public static Term of(Term[] items, int start, int end, Term tail) {
    Term list = tail;
    for (int i = end - 1; i >= start; i--) {
      list = new Cons(items[i], list);
    }
    return list;
  }

  /** The list of these items. */
  public static Term of(List<? extends Term> items) {
    return of(items, Atom.NIL);
  }

  /** These items in front of {@code tail}. */
  public static Term of(List<? extends Term> items, Term tail) {
    Term list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Cons(items.get(i), list);
    }
    return list;
  }

  /** Follows the cells of a list to their end. */
  public static Spine spine(Term list) {
    Term rest = list.deref();
    Term landmark = rest;
    int length = 0;
    // Brent's cycle detection: the landmark moves at each power of two.
    while (rest instanceof Cons cell) {
      rest = cell.tail.deref();
      length++;
      if (rest == landmark) {
        break;
      }
      if ((length & (length - 1)) == 0) {
        landmark = rest;
      }
    }
    return new Spine(length, rest);
  }

  /** Whether the term is a list that ends in {@code []}. */
  public static boolean isProper(Term list) {
    return length(list) >= 0;
  }

  /** The length of a proper list, or -1 for any other term. */
  public static int length(Term list) {
    Term rest = list.deref();
    Term landmark = rest;
    int length = 0;
    while (rest instanceof Cons cell) {
      rest = cell.tail.deref();
      length++;
      if (rest == landmark) {
        return -1;
      }
      if ((length & (length - 1)) == 0) {
        landmark = rest;
      }
    }
    return rest == Atom.NIL ? length : -1;
  }

  /** The length of a list that must be proper, as for {@link #items}. */
  public static int requireLength(Term list) {
    int length = length(list);
    if (length < 0) {
      throw spine(list).end() instanceof Var ? Errors.instantiation() : Errors.type("list", list);
    }
    return length;
  }

  /** As {@link #items}, in a new array. */
  public static Term[] toArray(Term list) {
    return take(list, requireLength(list));
  }

  /** The first items of a list that has at least this many, dereferenced. */
  public static Term[] take(Term list, int count) {
    Term[] items = new Term[count];
    Term rest = list;
    for (int i = 0; i < count; i++) {
      Cons cell = (Cons) rest.deref();
      items[i] = cell.head.deref();
      rest = cell.tail;
    }
    return items;
  }

  /**
   * The dereferenced items of a proper list, in a new Java list.
   *
   * @throws PrologError an instantiation error for a partial list, a type error for any other term
   */
  public static List<Term> items(Term list) {
    List<Term> items = new ArrayList<>(requireLength(list));
    for (Term rest = list.deref(); rest instanceof Cons cell; rest = cell.tail.deref()) {
      items.add(cell.head.deref());
    }
    return items;
  }

  /** Raises a type error unless the term is a list or a partial list. */
  public static void requirePartial(Term list) {
    Term end = spine(list).end();
    if (end != Atom.NIL && !(end instanceof Var)) {
      throw Errors.type("list", list);
    }
  }

  /**
   * The cells at the front of a term.
   *
   * @param length how many there are
   * @param end the dereferenced term after them, which is a cell only if the list is cyclic
   */
  public record Spine(int length, Term end) {}
}
