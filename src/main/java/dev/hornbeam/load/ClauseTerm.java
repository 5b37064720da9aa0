package dev.hornbeam.load;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A clause as a program writes it, taken apart.
 *
 * @param module the module of its predicate
 * @param head its dereferenced head, which is callable
 * @param guard null, unless the clause was written with {@code =>}; then {@code true} if it has
 *     none
 * @param body its body, qualified if it runs in another module
 */
public record ClauseTerm(Atom module, Term head, @Nullable Term guard, Term body) {
  /** Takes apart a clause that is meant in {@code context}. */
  public static ClauseTerm of(Atom context, Term clause) {
    Qualified whole = Qualified.of(context, clause);
    Term term = whole.term();
    boolean singleSided = term.is(SingleSidedRule.ARROW);
    boolean isRule = singleSided || term.is(Functor.RULE);
    Term left = isRule ? ((Compound) term).arg(0) : term;
    Term guard = singleSided ? Atom.TRUE : null;
    if (singleSided && left instanceof Compound both && both.is(Functor.COMMA)) {
      left = both.arg(0);
      guard = both.arg(1);
    }
    Qualified head = Qualified.of(whole.module(), left);
    requireHead(head.term());
    Term body = isRule ? ((Compound) term).arg(1) : Atom.TRUE;
    if (head.module() != whole.module()) {
      body = inModule(whole.module(), body);
      guard = guard == null ? null : inModule(whole.module(), guard);
    }
    return new ClauseTerm(head.module(), head.term(), guard, body);
  }

  private static Term inModule(Atom module, Term goal) {
    return goal == Atom.TRUE ? goal : Qualified.term(module, goal);
  }

  /** Raises an error unless a term, with its qualifiers taken off, can be the head of a clause. */
  public static void requireHead(Term head) {
    if (head.is(Functor.COLON)) {
      throw Errors.expected("module", ((Compound) head).arg(0));
    } else if (!head.isCallable()) {
      throw Errors.expected("callable", head);
    }
  }

  /** The name and arity of its predicate. */
  public Functor functor() {
    return Functor.ofCallable(head);
  }

  /** All that the clause runs: its guard, if it has one, and then its body. */
  Term goals() {
    return guard == null || guard == Atom.TRUE ? body : Compound.of(Functor.COMMA, guard, body);
  }

  /** Stores the clause. The file is null for one that is asserted. */
  public Clause addTo(
      Session session, Predicate predicate, boolean atFront, @Nullable Atom file, int line) {
    if (guard == null && predicate.isSingleSided() && !atFront) {
      throw Errors.permission(
              file == null ? "assert" : "define",
              "procedure",
              Definitions.indicator(module, functor()))
          .because("its other clauses are written with =>");
    }
    return session.database().add(predicate, head, guard, body, atFront, file, line);
  }
}
