package dev.hornbeam.load;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;

/**
 * Decides which predicates a program may define or change. The loader and the database builtins
 * both ask here.
 */
public final class Definitions {
  /** The flag that lets a program change consulted predicates without declaring them dynamic. */
  public static final Atom MODIFY_STATIC = Atom.of("modify_static_code");

  /**
   * The predicates that no program may redefine: the standard's builtins, and a few more that other
   * code relies on.
   */
  private static final ResourceIndex PROTECTED = new ResourceIndex("dev/hornbeam/load/PROTECTED");

  private Definitions() {}

  /** Whether no program may define a predicate of this name and arity. */
  public static boolean isProtected(Functor functor) {
    return PROTECTED.find(functor) != null;
  }

  /** Whether a functor names no predicate at all: in the standard, that of grammar rules. */
  public static boolean isReserved(Functor functor, Dialect dialect) {
    return functor == Grammar.RULE && dialect == Dialect.ISO;
  }

  /** The name and arity, with the module unless that is {@code user} or {@code system}. */
  public static Term indicator(Atom module, Functor functor) {
    Term indicator = functor.indicator();
    return module == Atom.USER || module == Atom.SYSTEM
        ? indicator
        : Qualified.term(module, indicator);
  }

  /** The error for a change to a predicate that is not dynamic. */
  public static PrologError notModifiable(Atom module, Functor functor) {
    return Errors.permission("modify", "static_procedure", indicator(module, functor));
  }

  /** The predicate that a module's own clauses and declarations go to. It hides any library's. */
  public static Predicate own(Session session, Atom module, Functor functor) {
    Predicate predicate = editable(session, module, functor);
    if (!session.isLoadingLibrary()) {
      session.state(Sources.class).noteDeclaration(predicate);
    }
    return predicate;
  }

  private static Predicate editable(Session session, Atom module, Functor functor) {
    // Outside the standard, a program may give a meaning to calling a clause or a directive.
    boolean isOpen =
        (functor == Functor.RULE || functor == Functor.DIRECTIVE)
            && session.dialect() != Dialect.ISO;
    if (((isProtected(functor) && !isOpen) || isReserved(functor, session.dialect()))
        && !session.isLoadingLibrary()
        && !session.state(Sources.class).isStandIn(module)) {
      throw notModifiable(Atom.SYSTEM, functor);
    }
    session.state(Sources.class).noteName(functor);
    return session.database().edit(module, functor);
  }

  /** The predicate that {@code assertz/1} adds to. It is dynamic, or not yet defined. */
  public static Predicate assertable(Session session, Atom module, Functor functor) {
    Database database = session.database();
    Predicate found = database.definedOrImported(module, functor);
    if (found == null
        || (!found.isDynamic() && found.module() != module && isOurs(database, found))) {
      return editable(session, module, functor);
    }
    // A predicate that is only declared tabled becomes dynamic, as an undefined one does.
    if (!found.has(Predicate.Property.TABLED) || found.clauseCount() > 0) {
      requireModifiable(session, found);
    }
    Predicate predicate = database.edit(found.module(), found.functor());
    database.declare(predicate, Predicate.Property.DYNAMIC, true);
    return predicate;
  }

  /** Raises an error unless the clauses of a predicate may be changed at run time. */
  public static void requireModifiable(Session session, Predicate predicate) {
    if (!predicate.isDynamic()
        && (isOurs(session.database(), predicate)
            || session.flags().get(MODIFY_STATIC) != Atom.TRUE)) {
      throw notModifiable(predicate.module(), predicate.functor());
    }
  }

  /** Whether a predicate is a builtin or a bundled library's. */
  public static boolean isOurs(Database database, Predicate predicate) {
    return predicate.isBuiltin() || database.isBundled(predicate.module());
  }
}
