package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** The length of a list, and the scans that the list libraries stand on. */
@Needs({})
public final class ListBuiltins {
  /** The memory for a list cell and its new variable. */
  private static final long ITEM_BYTES = 48;

  private ListBuiltins() {}

  /** `List` has `Length` items. If both are open, it gives longer and longer lists. */
  @Backtracking("length(?List, ?Length)")
  public static Solutions length(Machine machine, Term list, Term length) {
    long wanted = Require.variableOrNatural(length);
    Lists.Spine spine = Lists.spine(list);
    Term end = spine.end();
    if (end == Atom.NIL) {
      return Solutions.of(machine.unify(length, Int.of(spine.length())));
    }
    if (!(end instanceof Var) && machine.dialect() != Dialect.ISO) {
      throw Errors.type("list", list);
    }
    if (!(end instanceof Var) || end == length) {
      return Solutions.of(false);
    }
    if (wanted == Require.UNBOUND) {
      return new Lengths(spine, length);
    }
    long missing = wanted - spine.length();
    return Solutions.of(missing >= 0 && machine.unify(end, variables(machine, missing)));
  }

  /** `List` is `Length` cells in front of `Tail`, which is a cell only if the list is cyclic. */
  @Deterministic("$skip_list(-Length, @List, -Tail)")
  public static boolean skipList(Machine machine, Term length, Term list, Term tail) {
    Lists.Spine spine = Lists.spine(list);
    return machine.unify(length, Int.of(spine.length())) && machine.unify(tail, spine.end());
  }

  /**
   * `Rest` is `List` from the first item that may unify with `Item`, or its open end. Fails if
   * there is none.
   */
  @Deterministic("$skip_clashes(@Item, +List, -Rest)")
  public static boolean skipClashes(Machine machine, Term item, Term list, Term rest) {
    Term here = list;
    // Brent's cycle detection: the landmark moves at each power of two.
    Term landmark = list;
    for (int skipped = 1; here instanceof Cons cell; skipped++) {
      if (!clash(item, cell.head.deref())) {
        return machine.unify(rest, here);
      }
      here = cell.tail.deref();
      if (here == landmark) {
        throw Errors.type("list", list);
      }
      landmark = Integer.bitCount(skipped) == 1 ? here : landmark;
    }
    if (here != Atom.NIL && !(here instanceof Var)) {
      throw Errors.type("list", here);
    }
    return here != Atom.NIL && machine.unify(rest, here);
  }

  /** Whether two terms differ in their principal functors, or in those of their arguments. */
  private static boolean clash(Term left, Term right) {
    if (left instanceof Compound a && right instanceof Compound b && a.functor() == b.functor()) {
      for (int i = 0; i < a.arity(); i++) {
        if (clashAtTop(a.arg(i), b.arg(i))) {
          return true;
        }
      }
      return false;
    }
    return clashAtTop(left, right);
  }

  private static boolean clashAtTop(Term left, Term right) {
    if (left == right || left instanceof Var || right instanceof Var) {
      return false;
    }
    if (left instanceof Int a) {
      return !(right instanceof Int b && a.value == b.value);
    }
    if (left instanceof Compound a) {
      return !right.is(a.functor());
    }
    return left instanceof Atom || !left.equals(right);
  }

  /** A list of new variables, with the oldest first. */
  private static Term variables(Machine machine, long count) {
    machine.reserve(Math.min(count, Long.MAX_VALUE / ITEM_BYTES) * ITEM_BYTES);
    Cons front = new Cons(Atom.NIL, Atom.NIL);
    Cons last = front;
    for (long i = 0; i < count; i++) {
      Cons cell = new Cons(machine.newVar(), Atom.NIL);
      last.tail = cell;
      last = cell;
    }
    return front.tail;
  }

  /** Each way to close a partial list, shortest first. */
  private static final class Lengths implements Solutions {
    private final Lists.Spine spine;
    private final Term length;
    private long added;

    Lengths(Lists.Spine spine, Term length) {
      this.spine = spine;
      this.length = length;
    }

    @Override
    public boolean hasNext() {
      return true;
    }

    @Override
    public boolean tryNext(Machine machine) {
      long count = added++;
      return machine.unify(spine.end(), variables(machine, count))
          && machine.unify(length, Int.of(spine.length() + count));
    }
  }
}
