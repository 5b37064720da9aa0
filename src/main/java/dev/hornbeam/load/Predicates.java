package dev.hornbeam.load;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stores the clauses of one source, and notices those that are scattered or replace another file's.
 */
final class Predicates {
  private final Session session;
  private final Source source;
  private final Set<Predicate> scattered = new HashSet<>();
  private @Nullable Predicate latest;

  Predicates(Session session, Source source) {
    this.session = session;
    this.source = source;
  }

  Clause add(ClauseTerm clause, Atom file, int line) {
    Database database = session.database();
    Functor functor = clause.functor();
    Predicate predicate = latest;
    if (predicate == null
        || predicate.functor() != functor
        || predicate != database.local(clause.module(), functor)) {
      predicate = turnTo(clause.module(), functor);
      latest = predicate;
    }
    Clause added = clause.addTo(session, predicate, false, file, line);
    InspectedPredicates.note(session, added);
    return added;
  }

  private Predicate turnTo(Atom module, Functor functor) {
    Database database = session.database();
    Predicate visible = database.definedOrImported(module, functor);
    Predicate predicate =
        visible != null && (visible.isDynamic() || visible.has(Predicate.Property.MULTIFILE))
            ? database.edit(visible.module(), visible.functor())
            : Definitions.own(session, module, functor);
    boolean isFirst =
        source.predicates.add(new PredicateName(predicate.module(), predicate.functor()));
    if (predicate.isDynamic()
        || predicate.has(Predicate.Property.MULTIFILE)
        || predicate.clauseCount() == 0
        || isHook(module, functor)) {
      return predicate;
    }
    String name = Messages.quoted(session, Definitions.indicator(module, functor));
    if (isFirst) {
      List<Clause> clauses = predicate.clauses();
      // A program's module may have the same name as a bundled library, whose clauses it replaces
      // without a warning.
      if (!String.valueOf(clauses.get(0).file()).startsWith(BundledLibrary.PREFIX)) {
        Messages.warning(
            session,
            "Redefining "
                + name
                + ", which was defined at "
                + Messages.placeOf(session, clauses.get(0)));
      }
      for (Clause old : clauses) {
        database.erase(old);
      }
    } else if (!predicate.has(Predicate.Property.DISCONTIGUOUS)
        && !session.state(Sources.class).disabledChecks().contains("discontiguous")
        && scattered.add(predicate)) {
      Messages.warning(
          session,
          "Clauses of "
              + name
              + " are not together in the source file. The first is at "
              + Messages.placeOf(session, predicate.clauses().get(0))
              + ". If that is meant, add :- discontiguous "
              + name
              + ".");
    }
    return predicate;
  }

  /** Whether loading would call a clause, and so run goals of the program or change its text. */
  static boolean wouldRunInLoading(ClauseTerm clause) {
    return switch (clause.functor().name.text()) {
      case "term_expansion", "goal_expansion" -> true;
      case "file_search_path", "library_directory" -> clause.goals() != Atom.TRUE;
      default -> false;
    };
  }

  /** Whether a clause is a rule that Hornbeam's own code may call while it checks a program. */
  boolean isCallback(ClauseTerm clause) {
    Atom module = clause.module();
    return clause.goals() != Atom.TRUE
        && (isHook(module, clause.functor())
            || Set.of("prolog_file_type", "$stored_as").contains(clause.functor().name.text())
            || module == Atom.SYSTEM
            || (module != source.declaredModule && session.program().library().hasModule(module)));
  }

  /**
   * What a check stores in place of a callback. It fails, except that the test of a type succeeds,
   * since the values of that type would otherwise be reported.
   */
  static ClauseTerm withoutGoals(ClauseTerm callback) {
    Term guard = callback.guard() == null ? null : Atom.TRUE;
    Term body = callback.functor() == Functor.of("has_type", 2) ? Atom.TRUE : Atom.FAIL;
    return new ClauseTerm(callback.module(), callback.head(), guard, body);
  }

  /**
   * Whether a predicate is a hook, to which any file may add clauses without declaring it
   * multifile.
   */
  private static boolean isHook(Atom module, Functor functor) {
    return switch (functor.name.text()) {
      case "term_expansion",
          "goal_expansion",
          "portray",
          "message_hook",
          "file_search_path",
          "library_directory" ->
          true;
      case "exception" -> module == Atom.USER && functor.arity == 3;
      default -> module == Atom.of("prolog");
    };
  }
}
