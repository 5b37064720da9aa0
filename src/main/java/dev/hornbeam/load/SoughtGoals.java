package dev.hornbeam.load;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/**
 * Finds the predicates whose arguments a clause reads from frames, so that their calls keep them.
 * It must be known before those calls are made.
 */
public final class SoughtGoals {
  private static final Functor ATTRIBUTE = Functor.of("prolog_frame_attribute", 3);
  private static final Functor CURRENT = Functor.of("prolog_current_frame", 1);

  /** Control constructs that nest deeper than this are not searched. */
  private static final int MAX_DEPTH = 50;

  /** The same for the goals after this many, since a hook may have made the body cyclic. */
  private static final int MAX_GOALS = 10_000;

  private final Session session;
  private final Atom module;
  private final Term head;
  private Term ownFrame = Atom.NIL;
  private int budget = MAX_GOALS;

  private SoughtGoals(Session session, Atom module, Term head) {
    this.session = session;
    this.module = module;
    this.head = head;
  }

  /** Searches a clause that is being loaded. */
  static void note(Session session, Atom module, Term clause) {
    if (clause instanceof Compound rule && rule.arity() == 2 && rule.arg(1) instanceof Compound) {
      if (rule.is(Functor.RULE) || rule.name().text().equals("=>")) {
        new SoughtGoals(session, module, rule.arg(0)).search(rule.arg(1), MAX_DEPTH);
      }
    }
  }

  /** Has the later calls of a goal's predicate keep their arguments, unless it is built in. */
  public static void keepArguments(Session session, Qualified goal) {
    if (!goal.term().isCallable()) {
      return;
    }
    Functor functor = Functor.ofCallable(goal.term());
    Database database = session.database();
    Predicate known = database.resolve(goal.module(), functor, false);
    if (Definitions.isProtected(functor)
        || (known != null
            && (known.isBuiltin()
                || database.isBundled(known.module())
                || known.has(Predicate.Property.KEEPS_ARGUMENTS)))) {
      return;
    }
    Predicate predicate = database.edit(known != null ? known.module() : goal.module(), functor);
    database.declare(predicate, Predicate.Property.KEEPS_ARGUMENTS, true);
  }

  private void search(Term body, int depth) {
    Term rest = body;
    while (rest instanceof Compound goal && depth > 0 && --budget > 0) {
      if (goal.is(CURRENT)) {
        ownFrame = goal.arg(0);
      } else if (goal.is(ATTRIBUTE) && goal.arg(1).isCallable()) {
        noteAttribute(goal);
      }
      if (goal.is(Functor.COMMA) || goal.is(Functor.OR) || goal.is(Functor.IF)) {
        search(goal.arg(0), depth - 1);
        rest = goal.arg(1);
      } else {
        // This goes into \+/1, once/1 and their kin.
        rest = goal.arity() == 1 ? goal.arg(0) : Atom.TRUE;
      }
    }
  }

  private void noteAttribute(Compound goal) {
    String key = Functor.ofCallable(goal.arg(1)).name.text();
    if (key.equals("parent_goal")) {
      keepArguments(session, Qualified.of(module, goal.arg(2)));
    } else if ((key.equals("argument") || key.equals("goal"))
        && ownFrame instanceof Var
        && goal.arg(0) == ownFrame) {
      keepArguments(session, Qualified.of(module, head));
    }
  }
}
