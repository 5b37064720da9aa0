package dev.hornbeam.builtin;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One of the things that a declaration lists.
 *
 * @param module where it is meant
 * @param term an indicator or a head, unless it is a mistake
 * @param options what follows {@code as}
 */
public record Declared(Atom module, Term term, List<Term> options) {
  private static final Functor AS = Functor.of("as", 2);

  /** The members of nested lists and sequences. */
  public static List<Declared> allIn(Term all) {
    return allIn(all, true);
  }

  /** As {@link #allIn(Term)}. Items with an unbound module are left out unless they are wanted. */
  public static List<Declared> allIn(Term all, boolean withUnboundModules) {
    if (!Traversal.isAcyclic(all)) {
      throw Errors.representation("acyclic_term");
    }
    List<Declared> items = new ArrayList<>();
    Deque<Declared> pending = new ArrayDeque<>();
    pending.push(new Declared(Atom.USER, all, List.of()).part(all));
    while (!pending.isEmpty()) {
      Declared next = pending.pop();
      Term term = next.term;
      if (term instanceof Cons || term.is(Functor.COMMA)) {
        pending.push(next.part(((Compound) term).arg(1)));
        pending.push(next.part(((Compound) term).arg(0)));
      } else if (term instanceof Compound colon
          && colon.is(Functor.COLON)
          && colon.arg(0) instanceof Var
          && colon.arg(1).is(Functor.SLASH)) {
        // An unbound module in front of an indicator means that of the declaration.
        if (withUnboundModules) {
          pending.push(next.part(colon.arg(1)));
        }
      } else if (term.is(AS)) {
        pending.push(next.with(((Compound) term).arg(1)).part(((Compound) term).arg(0)));
      } else if (term instanceof Compound slash
          && slash.arity() == 2
          && slash.arg(0).is(Functor.COLON)
          && slash.name().text().startsWith("/")) {
        Declared name = next.part(slash.arg(0));
        items.add(name.part(Compound.of(slash.functor(), name.term, slash.arg(1))));
      } else if (term != Atom.NIL) {
        items.add(next);
      }
    }
    return items;
  }

  /** The name and arity of the predicate, which may be given as an indicator or as a head. */
  public Functor functor() {
    return term.is(Functor.SLASH) || term.is(Functor.NONTERMINAL)
        ? Require.indicator(term, Dialect.DEFAULT)
        : Functor.ofCallable(Require.callable(term));
  }

  public boolean has(String option) {
    return options.contains(Atom.of(option));
  }

  private Declared part(Term part) {
    Qualified qualified = Qualified.of(module, part);
    return new Declared(qualified.module(), qualified.term(), options);
  }

  private Declared with(Term sequence) {
    List<Term> more = new ArrayList<>(options);
    Term rest = sequence;
    for (; rest.is(Functor.COMMA); rest = ((Compound) rest).arg(1)) {
      more.add(((Compound) rest).arg(0));
    }
    more.add(rest);
    return new Declared(module, term, more);
  }
}
