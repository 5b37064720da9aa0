package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Sorting lists by the standard order of terms. Every sort is stable. */
@Needs({})
public final class SortBuiltins {
  private SortBuiltins() {}

  /**
   * `Sorted` has the items of `List` in the standard order, without duplicates. By default `List`
   * may be cyclic.
   */
  @Deterministic("sort(+List, ?Sorted)")
  public static boolean sort(Machine machine, Term list, Term sorted) {
    Term[] items = itemsAtLeastOnce(machine, list);
    if (machine.dialect() == Dialect.ISO) {
      Lists.requirePartial(sorted);
    }
    return machine.unify(sorted, ascending(machine, Ordering.WHOLE).distinctList(items));
  }

  /** `Sorted` has the items of `List` in the standard order, duplicates included. */
  @Deterministic("msort(+List, ?Sorted)")
  public static boolean msort(Machine machine, Term list, Term sorted) {
    Term[] items = Lists.toArray(list);
    return machine.unify(sorted, Lists.of(ascending(machine, Ordering.WHOLE).sort(items)));
  }

  /** `Sorted` has the `Key-Value` `Pairs` in the standard order of their keys. */
  @Deterministic("keysort(+Pairs, ?Sorted)")
  public static boolean keysort(Machine machine, Term pairs, Term sorted) {
    Term[] items = Lists.toArray(pairs);
    for (Term item : items) {
      requirePair(item);
    }
    if (machine.dialect() == Dialect.ISO) {
      requirePartialPairs(sorted);
    }
    return machine.unify(sorted, Lists.of(ascending(machine, Ordering.FIRST).sort(items)));
  }

  /**
   * Sorts on argument number `Key` of each item, or on that key of each dict: 0 is the whole item,
   * and a list of keys is a path into it. `Order` is `@<` or `@>`, which drop later items with an
   * equal key, or `@=<` or `@>=`, which keep them.
   */
  @Deterministic("sort(+Key, +Order, +List, ?Sorted)")
  public static boolean sortOnKey(Machine machine, Term key, Term order, Term list, Term sorted) {
    Term[] path = path(key);
    String relation = relation(order);
    Ordering ordering = new Ordering(machine.dialect(), path, relation.indexOf('>') >= 0);
    return machine.unify(
        sorted,
        relation.indexOf('=') >= 0
            ? Lists.of(ordering.sort(Lists.toArray(list)))
            : ordering.distinctList(itemsAtLeastOnce(machine, list)));
  }

  /** A cyclic list has finitely many different items, which is all that some sorts need. */
  private static Term[] itemsAtLeastOnce(Machine machine, Term list) {
    Lists.Spine spine = Lists.spine(list);
    return spine.end() == Atom.NIL
            || (spine.end() instanceof Cons && machine.dialect() != Dialect.ISO)
        ? Lists.take(list, spine.length())
        : Lists.toArray(list);
  }

  private static Ordering ascending(Machine machine, Term[] path) {
    return new Ordering(machine.dialect(), path, false);
  }

  private static String relation(Term order) {
    String name = Require.atom(order).text();
    return switch (name) {
      case "@<", "@=<", "@>", "@>=", "<", "=<", ">", ">=" -> name;
      default -> throw Errors.domain("order", order);
    };
  }

  private static Term[] path(Term key) {
    if (key.equals(Int.ZERO)) {
      return Ordering.WHOLE;
    }
    if (key.equals(Int.ONE)) {
      return Ordering.FIRST;
    }
    Term[] path = key instanceof Cons ? Lists.toArray(key) : new Term[] {key};
    for (Term step : path) {
      if (!Dict.isKey(step)) {
        throw Errors.expected("sort_key", step);
      }
      if (step instanceof Int number && number.value < 1) {
        throw Errors.domain("not_less_than_one", step);
      }
    }
    return path;
  }

  public static void requirePair(Term item) {
    if (!item.is(Functor.PAIR)) {
      throw Errors.expected("pair", item);
    }
  }

  private static void requirePartialPairs(Term list) {
    Lists.requirePartial(list);
    for (Term rest = list; rest instanceof Cons cell; rest = cell.tail.deref()) {
      if (!(cell.head.deref() instanceof Var)) {
        requirePair(cell.head.deref());
      }
    }
  }
}
