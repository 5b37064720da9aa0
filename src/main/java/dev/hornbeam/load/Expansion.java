package dev.hornbeam.load;

import dev.hornbeam.engine.Database;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Query;
import dev.hornbeam.engine.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns a term that was read into the clauses and directives that it stands for. */
public final class Expansion {
  private static final List<Functor> HOOKS =
      List.of(
          Functor.of("term_expansion", 2),
          Functor.of("term_expansion", 4),
          Functor.of("goal_expansion", 2));

  private Expansion() {}

  /** The modules whose hooks apply to the source that is being loaded, innermost first. */
  public static List<Atom> modules(Session session) {
    Database database = session.database();
    List<Atom> modules = new ArrayList<>();
    for (Atom module = session.sourceModule(); module != null; module = database.baseOf(module)) {
      // A library's hooks are for the programs that use it.
      if (hasHooks(database, module) && !database.isBundled(module)) {
        modules.add(module);
      }
    }
    if (hasHooks(database, Atom.SYSTEM)) {
      modules.add(Atom.SYSTEM);
    }
    modules.addAll(session.state(Sources.class).expanders());
    return modules;
  }

  static boolean hasHooks(Database database, Atom module) {
    for (Functor hook : HOOKS) {
      Predicate predicate = database.local(module, hook);
      if (predicate != null && predicate.clauseCount() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Without hooks this is only the translation of grammar rules, and needs no Prolog code. */
  static List<Term> expand(Session session, Term term) {
    if (modules(session).isEmpty()) {
      return List.of(
          term.is(Grammar.RULE)
              ? new Grammar(session, session.dialect()).clause((Compound) term)
              : term);
    }
    Term expanded = session.newVar();
    Term goal = Qualified.term(Atom.SYSTEM, Compound.of("expand_term", term, expanded));
    Term result = Objects.requireNonNullElse(Query.first(session, goal, expanded), term);
    return Lists.isProper(result) ? Lists.items(result) : List.of(result);
  }
}
