package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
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
    pushAll(pending, literalsIn(delays));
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
        pushAll(pending, literalsIn(support));
      }
      Term instance = literal.table.instance(machine, literal.answer);
      Term head = literal.named(instance, context);
      Term body = bodyOf(machine, literal, instance, context);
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

  private static List<Literal> literalsIn(Term delays) {
    List<Literal> literals = new ArrayList<>();
    for (Term delay : Delays.open(delays)) {
      literals.add(Delays.literalOf(delay));
    }
    return literals;
  }

  /** The disjunction of the distinct supports of an answer, or null if it has none. */
  private static @Nullable Term bodyOf(Machine machine, Literal answer, Term head, Atom context) {
    Set<Set<Term>> seen = new HashSet<>();
    Term any = null;
    for (Term support : answer.supports) {
      machine.poll();
      if (seen.add(Delays.open(support))) {
        Term all = Delays.conjunction(machine, joined(machine, support, head), context);
        any = any == null ? all : Compound.of(Functor.OR, all, any);
      }
    }
    return any;
  }

  /** A support, with the variables of a head in place of those of its own. */
  private static Term joined(Machine machine, Term support, Term head) {
    Term copy = Delays.haveVariables(support) ? machine.copy(support) : support;
    if (Lists.spine(copy).end() instanceof Compound own) {
      machine.unify(own.arg(0), head);
    }
    return copy;
  }
}
