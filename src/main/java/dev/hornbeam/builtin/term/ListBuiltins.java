package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Length and membership of lists, and the scans that the list libraries stand on. */
@Needs({})
public final class ListBuiltins {
  /** The memory for a list cell and its new variable. */
  private static final long ITEM_BYTES = 48;

  private static final Functor MEMBERCHK = Functor.of("memberchk", 2);
  private static final int POLL_MASK = 0xffff;

  private ListBuiltins() {}

  /** `List` has `Length` items. If both are open, it gives longer and longer lists. */
  @Control("length(?List, ?Length)")
  public static int length(Machine machine, Term list, Term length, int depth) {
    long wanted = Require.variableOrNatural(length);
    Lists.Spine spine = Lists.spine(list);
    Term end = spine.end();
    if (end == Atom.NIL) {
      return exitedIf(machine.unify(length, Int.of(spine.length())));
    }
    if (!(end instanceof Var) && machine.dialect() != Dialect.ISO) {
      throw Errors.type("list", list);
    }
    if (!(end instanceof Var) || end == length) {
      return Status.FAILED;
    }
    if (wanted == Require.UNBOUND) {
      // The goals that a new cell wakes may end the list, as those of a lazy list do.
      Term goal =
          end instanceof AttributedVar
              ? Compound.of("$lazy_length", end, Int.of(spine.length()), length)
              : Compound.of("$lengths", list, length);
      return machine.call(Qualified.term(Atom.SYSTEM, goal), depth - 1);
    }
    long missing = wanted - spine.length();
    return exitedIf(missing >= 0 && machine.unify(end, variables(machine, missing, Atom.NIL)));
  }

  private static int exitedIf(boolean unified) {
    return unified ? Status.EXITED : Status.FAILED;
  }

  /** Closes a partial `List` at each `Length` in turn. */
  @Backtracking("$lengths(?List, -Length)")
  public static Solutions lengths(Machine machine, Term list, Term length) {
    Lists.Spine spine = Lists.spine(list);
    return spine.end() instanceof Var && length instanceof Var && length != spine.end()
        ? new Lengths(spine, length)
        : Solutions.of(false);
  }

  /** `List` is `Length` cells in front of `Tail`, which is a cell only if the list is cyclic. */
  @Deterministic("$skip_list(-Length, @List, -Tail)")
  public static boolean skipList(Machine machine, Term length, Term list, Term tail) {
    Lists.Spine spine = Lists.spine(list);
    return machine.unify(length, Int.of(spine.length())) && machine.unify(tail, spine.end());
  }

  /**
   * `Item` is the one after the first `Count` items of `List`, which is extended if it is partial.
   */
  @Deterministic("$item_after(+Count, ?List, ?Item)")
  public static boolean itemAfter(Machine machine, Term count, Term list, Term item) {
    long left = Require.natural(count);
    Term rest = list;
    for (; rest instanceof Cons cell; rest = cell.tail.deref(), left--) {
      if (left == 0) {
        return machine.unify(item, cell.head);
      }
      if ((left & POLL_MASK) == 0) {
        machine.poll();
      }
    }
    return rest instanceof Var
        && machine.unify(rest, variables(machine, left, new Cons(item, machine.newVar())));
  }

  /**
   * `Item` unifies with a member of `List`, and only the first such member is taken. A partial list
   * with no such member is extended by `Item`.
   */
  @Control("memberchk(?Item, ?List)")
  public static int memberchk(Machine machine, Term item, Term list, int depth) {
    Term rest = list;
    // Brent's cycle detection: the landmark moves at each power of two.
    Term landmark = list;
    for (int passed = 1; rest instanceof Cons cell; passed++) {
      Term candidate = cell.head.deref();
      if (candidate == item) {
        return Status.EXITED;
      }
      if (!clash(item, candidate)) {
        long barrier = machine.newest;
        int mark = machine.trailTop;
        machine.openChoice();
        boolean unifies = machine.unify(item, candidate);
        if (unifies && !machine.hasWokenGoals()) {
          machine.commit(barrier, mark);
          return Status.EXITED;
        }
        machine.backtrack(barrier, mark);
        if (unifies) {
          return machine.call(Qualified.term(Atom.SYSTEM, withWokenGoals(item, cell)), depth - 1);
        }
      }
      rest = cell.tail.deref();
      if (rest == landmark) {
        throw Errors.type("list", list);
      }
      landmark = (passed & (passed - 1)) == 0 ? rest : landmark;
    }
    if (rest instanceof AttributedVar) {
      // The goals that a new cell wakes may supply its member, as those of a lazy list do.
      Cons cell = new Cons(machine.newVar(), machine.newVar());
      Term goal =
          Compound.of(
              Functor.COMMA, Compound.of(Functor.EQUALS, rest, cell), withWokenGoals(item, cell));
      return machine.call(Qualified.term(Atom.SYSTEM, goal), depth - 1);
    }
    if (rest != Atom.NIL && !(rest instanceof Var)) {
      throw Errors.type("list", rest);
    }
    return Status.of(rest != Atom.NIL && machine.unify(rest, new Cons(item, machine.newVar())));
  }

  /** The rest of a {@code memberchk/2}, from a member that the goals which it wakes may reject. */
  private static Term withWokenGoals(Term item, Cons cell) {
    Term taken = Compound.of(Functor.IF, Compound.of(Functor.EQUALS, item, cell.head), Atom.TRUE);
    return Compound.of(Functor.OR, taken, Compound.of(MEMBERCHK, item, cell.tail));
  }

  /**
   * Whether two terms, which are not one object, differ in their principal functors, or in those of
   * their arguments.
   */
  private static boolean clash(Term left, Term right) {
    if (left instanceof Atom) {
      return !(right instanceof Var);
    }
    if (left instanceof Struct2 a && right instanceof Struct2 b) {
      return a.functor != b.functor
          || clashAtTop(a.arg0.deref(), b.arg0.deref())
          || clashAtTop(a.arg1.deref(), b.arg1.deref());
    }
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

  /** New variables in front of a tail, with the oldest first. */
  private static Term variables(Machine machine, long count, Term tail) {
    machine.reserve(Math.min(count, Long.MAX_VALUE / ITEM_BYTES) * ITEM_BYTES);
    Cons front = new Cons(Atom.NIL, tail);
    Cons last = front;
    for (long i = 0; i < count; i++) {
      Cons cell = new Cons(machine.newVar(), tail);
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
      return machine.unify(spine.end(), variables(machine, count, Atom.NIL))
          && machine.unify(length, Int.of(spine.length() + count));
    }
  }
}
