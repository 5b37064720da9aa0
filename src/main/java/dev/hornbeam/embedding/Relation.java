package dev.hornbeam.embedding;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.store.ClauseCursor;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The facts or the conclusions of one predicate, which a rule session keeps as dynamic clauses. It
 * changes only while its {@link RuleNetwork} is being made.
 */
public final class Relation {
  /**
   * Predicates that take a fact, and give the conclusions of the target that it affects.
   *
   * @param gains gives those that have a derivation which depends on the change just made
   * @param losses gives at least those whose derivation the coming change will break
   */
  record Trigger(Relation target, Link gains, Link losses) {}

  /**
   * How the conclusions of a forward predicate follow.
   *
   * @param level higher than that of what they depend on, and odd if they depend on themselves
   * @param all a predicate that gives each conclusion that follows from what is stored
   * @param one a predicate that succeeds once if a given conclusion follows
   */
  record Rules(int level, Link all, Link one) {}

  private static final Term[] NO_ARGUMENTS = {};

  final Atom module;
  final Functor functor;

  /** The triggers for derivations that may need a fact to be there. */
  final List<Trigger> supported = new ArrayList<>();

  /** The triggers for derivations that may need it to be absent. */
  final List<Trigger> blocked = new ArrayList<>();

  @Nullable Rules rules;

  /** Whether it takes its module to tell this from another relation. */
  boolean isAmbiguous;

  Relation(Atom module, Functor functor) {
    this.module = module;
    this.functor = functor;
  }

  /** Whether forward rules conclude this. */
  public boolean isConcluded() {
    return rules != null;
  }

  /** A fact as the user is shown it. */
  public Term shown(Term fact) {
    return isAmbiguous ? Qualified.term(module, fact) : fact;
  }

  /** The session's own version of the predicate. */
  Predicate predicate(Session session) {
    return session.database().edit(module, functor);
  }

  /** The clauses that hold a ground fact. A program may have been loaded with it twice. */
  List<Clause> find(Machine machine, Term fact) {
    Predicate predicate = predicate(Session.of(machine));
    List<Clause> found = List.of();
    if (predicate.clauseCount() == 0) {
      return found;
    }
    Term[] arguments = fact instanceof Compound head ? head.arguments() : NO_ARGUMENTS;
    for (ClauseCursor all = predicate.select(arguments); all.hasNext(); ) {
      Clause clause = (Clause) all.next();
      if (clause.unifyHead(machine, arguments)) {
        found = found.isEmpty() ? List.of(clause) : with(found, clause);
      }
    }
    return found;
  }

  private static List<Clause> with(List<Clause> found, Clause copy) {
    List<Clause> more = found.size() == 1 ? new ArrayList<>(found) : found;
    more.add(copy);
    return more;
  }

  /** Adds a fact, or removes the clauses that {@link #find} has given for it if there are any. */
  void toggle(Session session, Term fact, List<Clause> found) {
    Predicate predicate = predicate(session);
    if (predicate.has(Predicate.Property.LISTENED) || !predicate.isDynamic()) {
      Term change = Compound.of(found.isEmpty() ? "assertz" : "retractall", fact);
      Query.holds(session, Qualified.term(module, change));
    } else if (found.isEmpty()) {
      session.database().add(predicate, fact, null, Atom.TRUE, false, null, 0);
    } else {
      for (int i = 0; i < found.size(); i++) {
        session.database().erase(found.get(i));
      }
    }
  }
}
