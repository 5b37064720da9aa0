package dev.hornbeam.term;

import java.util.ArrayList;
import java.util.List;

/** Converts between Prolog lists and Java's, safely for partial and cyclic lists. */
public final class Lists {
  private Lists() {}

  /** The list of these items. */
  public static Term of(Term... items) {
    return of(List.of(items));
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
    return spine(list).end() == Atom.NIL;
  }

  /**
   * The dereferenced items of a proper list, in a new Java list.
   *
   * @throws PrologError an instantiation error for a partial list, a type error for any other term
   */
  public static List<Term> items(Term list) {
    Spine spine = spine(list);
    if (spine.end() != Atom.NIL) {
      throw spine.end() instanceof Var ? Errors.instantiation() : Errors.type("list", list);
    }
    List<Term> items = new ArrayList<>(spine.length());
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
