package dev.hornbeam.load;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.Objects;

/**
 * Replaces each {@code Field of Record} in a clause of a bundled library by the field's position. A
 * module asks for this by importing {@code '$field_position'/4}, which knows the positions.
 *
 * <p>The walk is in Java because {@code goal_expansion/2} would run Prolog code for every goal of
 * every clause, each time that such a library is loaded.
 */
final class FieldNames {
  private static final Functor POSITION_HOOK = Functor.of("$field_position", 4);
  private static final Functor FIELD = Functor.of("of", 2);

  private FieldNames() {}

  /** The clause with positions in place of the names, if its module has asked for that. */
  static Term resolved(Session session, Term clause) {
    boolean asked =
        session.isLoadingLibrary()
            && session.database().resolve(session.sourceModule(), POSITION_HOOK, false) != null;
    return asked ? replaced(session, clause) : clause;
  }

  private static Term replaced(Session session, Term term) {
    if (!(term instanceof Compound compound)) {
      return term;
    }
    if (compound.is(FIELD)
        && compound.arg(0) instanceof Atom field
        && compound.arg(1) instanceof Atom record) {
      Atom module = session.sourceModule();
      Term position = session.newVar();
      Term goal = Compound.of(POSITION_HOOK, module, field, record, position);
      return Objects.requireNonNull(Query.first(session, Qualified.term(module, goal), position));
    }
    Term[] arguments = new Term[compound.arity()];
    boolean changed = false;
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = replaced(session, compound.arg(i));
      changed |= arguments[i] != compound.arg(i);
    }
    return changed ? Compound.of(compound.functor(), arguments) : term;
  }
}
