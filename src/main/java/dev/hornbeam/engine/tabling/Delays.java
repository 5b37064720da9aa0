package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.tabling.Literal.Truth;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The lists in {@link Machine#delays}. A delay is a {@link Literal}, or {@code Literal-Instance}
 * for an answer that has variables, so that the proof's bindings of those show. No variable stands
 * between the cells of such a list.
 */
public final class Delays {
  private Delays() {}

  /** Adds a delay to those of the running proof. */
  static void add(Machine machine, Term delay) {
    if (!(machine.delays instanceof Cons latest && latest.head == delay)) {
      machine.setDelays(new Cons(delay, machine.delays));
    }
  }

  /** The delays in a list that has been through a Prolog program. */
  public static Term checked(Term list) {
    List<Term> delays = Lists.items(list);
    for (Term delay : delays) {
      if (!((delay.is(Functor.PAIR) ? ((Compound) delay).arg(0) : delay) instanceof Literal)) {
        throw Errors.expected("delay", delay);
      }
    }
    return Lists.of(delays);
  }

  static Literal literalOf(Term delay) {
    return (Literal) (delay instanceof Compound pair ? pair.arg(0) : delay);
  }

  static boolean haveVariables(Term delays) {
    for (Term rest = delays; rest instanceof Cons cell; rest = cell.tail) {
      if (cell.head instanceof Compound) {
        return true;
      }
    }
    return false;
  }

  /** The truth of their conjunction, as far as it is known. */
  static Truth truthOf(Term delays) {
    Truth all = Truth.TRUE;
    for (Term rest = delays; rest instanceof Cons cell; rest = cell.tail) {
      Truth truth = literalOf(cell.head).truth;
      if (truth == Truth.FALSE) {
        return truth;
      }
      all = truth == Truth.UNDEFINED ? truth : all;
    }
    return all;
  }

  /** The distinct delays that are not known to be true. */
  static Set<Term> open(Term delays) {
    Set<Term> open = new LinkedHashSet<>();
    for (Term rest = delays; rest instanceof Cons cell; rest = cell.tail) {
      if (literalOf(cell.head).truth != Truth.TRUE) {
        open.add(cell.head);
      }
    }
    return open;
  }

  /** The goals of the {@linkplain #open open} delays, as they would be written in a module. */
  public static List<Term> goals(VarSource source, Term delays, Atom context) {
    List<Term> goals = new ArrayList<>();
    for (Term delay : open(delays)) {
      goals.add(
          delay instanceof Compound pair
              ? literalOf(delay).named(pair.arg(1), context)
              : literalOf(delay).goal(source, context));
    }
    return goals;
  }

  /** The conjunction of those goals. */
  public static Term conjunction(VarSource source, Term delays, Atom context) {
    return conjunctionOf(goals(source, delays, context));
  }

  /**
   * The same as {@code call_delays/2} gives it, in which a built-in goal and an answer that has
   * variables always name their modules.
   */
  public static Term condition(VarSource source, Term delays, Atom context) {
    List<Term> goals = new ArrayList<>();
    for (Term delay : open(delays)) {
      Literal literal = literalOf(delay);
      Atom module = literal.table.predicate.module();
      Term goal = delay instanceof Compound pair ? pair.arg(1) : literal.call(source);
      if (module != context || delay instanceof Compound) {
        goal = Qualified.term(module == ResidualProgram.BUILT_IN ? Atom.SYSTEM : module, goal);
      }
      goals.add(literal.answer == null ? Compound.of("tnot", goal) : goal);
    }
    return conjunctionOf(goals);
  }

  private static Term conjunctionOf(List<Term> goals) {
    Term all = goals.isEmpty() ? Atom.TRUE : goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      all = Compound.of(Functor.COMMA, goals.get(i), all);
    }
    return all;
  }
}
