package dev.hornbeam.load;

import dev.hornbeam.engine.Clause;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Session;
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
 * @param body its body, qualified if it runs in another module
 * @param singleSided whether it was written with {@code =>}, and has been translated
 */
public record ClauseTerm(Atom module, Term head, Term body, boolean singleSided) {
  /** Takes apart a clause that is meant in {@code context}. */
  public static ClauseTerm of(Atom context, Term clause) {
    Qualified whole = Qualified.of(context, clause);
    Term term = whole.term();
    boolean singleSided = term.is(SingleSidedRules.ARROW);
    if (singleSided) {
      term = SingleSidedRules.translate((Compound) term);
    }
    boolean isRule = term.is(Functor.RULE);
    Qualified head = Qualified.of(whole.module(), isRule ? ((Compound) term).arg(0) : term);
    requireHead(head.term());
    Term body = isRule ? ((Compound) term).arg(1) : Atom.TRUE;
    if (head.module() != whole.module() && body != Atom.TRUE) {
      body = Qualified.term(whole.module(), body);
    }
    return new ClauseTerm(head.module(), head.term(), body, singleSided);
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

  /** Stores the clause. The file is null for one that is asserted. */
  public Clause addTo(
      Session session, Predicate predicate, boolean atFront, @Nullable Atom file, int line) {
    Clause clause = session.database().add(predicate, head, body, atFront, file, line);
    if (singleSided) {
      session.state(SingleSidedRules.class).close(session, predicate, file, line);
    }
    return clause;
  }
}
