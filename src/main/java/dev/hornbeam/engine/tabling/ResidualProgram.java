package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The clauses that say why some literals are undefined: all else has been simplified away. */
public final class ResidualProgram {
  /** The module of {@code undefined/0} and its kin, which need no explanation. */
  static final Atom BUILT_IN = Atom.of("$wfs");

  private ResidualProgram() {}

  /** A clause for each undefined answer that some delays lead to, depth first. */
  public static List<Term> of(Machine machine, Term delays, Atom context) {
    List<Term> clauses = new ArrayList<>();
    Set<Literal> seen = new HashSet<>();
    ArrayDeque<Literal> pending = new ArrayDeque<>();
    pushAll(pending, Literal.openIn(delays));
    while (!pending.isEmpty()) {
      machine.poll();
      Literal literal = pending.pop();
      if (!seen.add(literal) || literal.table.predicate.module() == BUILT_IN) {
        continue;
      }
      if (literal.answer == null) {
        pushAll(pending, literal.table.undefinedAnswers());
        continue;
      }
      for (Term support : literal.supports) {
        pushAll(pending, Literal.openIn(support));
      }
      Term head = literal.goal(machine, context);
      Term body = bodyOf(machine, literal, context);
      // An answer that was copied from a more general table has only itself as its reason.
      if (body != null && !(literal.table.isSubsumed && Variant.holds(head, body))) {
        clauses.add(Compound.of(Functor.RULE, head, body));
      }
    }
    return clauses;
  }

  private static void pushAll(ArrayDeque<Literal> pending, List<Literal> literals) {
    for (int i = literals.size() - 1; i >= 0; i--) {
      pending.push(literals.get(i));
    }
  }

  /** The conjunction of the delays that are not known to be true. */
  public static Term conjunction(Machine machine, Term delays, Atom context) {
    return conjunction(machine, new LinkedHashSet<>(Literal.openIn(delays)), context);
  }

  private static Term conjunction(Machine machine, Set<Literal> literals, Atom context) {
    List<Literal> list = new ArrayList<>(literals);
    Term all = Atom.TRUE;
    for (int i = list.size() - 1; i >= 0; i--) {
      Term goal = list.get(i).goal(machine, context);
      all = i == list.size() - 1 ? goal : Compound.of(Functor.COMMA, goal, all);
    }
    return all;
  }

  /** The disjunction of the distinct supports of an answer, or null if it has none. */
  private static @Nullable Term bodyOf(Machine machine, Literal answer, Atom context) {
    Set<Set<Literal>> seen = new HashSet<>();
    Term any = null;
    for (Term support : answer.supports) {
      machine.poll();
      Set<Literal> literals = new LinkedHashSet<>(Literal.openIn(support));
      if (seen.add(literals)) {
        Term all = conjunction(machine, literals, context);
        any = any == null ? all : Compound.of(Functor.OR, all, any);
      }
    }
    return any;
  }
}
