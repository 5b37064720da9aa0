package dev.hornbeam.load;

import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Brings the predicates and operators of one module into another. */
public final class Imports {
  private static final Functor AS = Functor.of("as", 2);
  private static final Functor EXCEPT = Functor.of("except", 1);

  private final Session session;
  private final Atom exporter;
  private final Atom importer;
  private final boolean passOn;
  private final Module source;

  /** With {@code passOn}, the importer also exports what it gets. */
  public Imports(Session session, Atom exporter, Atom importer, boolean passOn) {
    this.session = session;
    this.exporter = exporter;
    this.importer = importer;
    this.passOn = passOn;
    Module module = session.database().findModule(exporter);
    source = module != null ? module : session.editModule(exporter);
    if (source.isBundled() && Expansion.hasHooks(session.database(), exporter)) {
      session.state(Sources.class).expanders().add(exporter);
    }
  }

  /** The predicate that {@code Name/Arity} or {@code Name//Arity} means. */
  public static Functor indicated(Term term) {
    if ((term.is(Functor.SLASH) || term.is(Functor.NONTERMINAL))
        && ((Compound) term).arg(0) instanceof Atom name
        && ((Compound) term).arg(1) instanceof Int arity
        && arity.value >= 0
        && arity.value <= Functor.MAX_ARITY) {
      return name.functor((int) arity.value + (term.is(Functor.NONTERMINAL) ? 2 : 0));
    }
    throw Errors.expected("predicate_indicator", term);
  }

  /** Imports all that is exported. */
  public void all() {
    allExcept(List.of());
  }

  /** Imports a list of predicates, renamings and operators, or all {@code except(List)}. */
  public void some(Term selection) {
    if (selection instanceof Compound except && except.is(EXCEPT)) {
      allExcept(Lists.items(except.arg(0)));
      return;
    } else if (selection == Atom.of("all")) {
      all();
      return;
    }
    for (Term item : Lists.items(selection)) {
      if (item.is(Operators.DECLARATION)) {
        for (Term exported :
            Traversal.isGround(item) ? List.of(item) : source.exportedOperators()) {
          if (matches(item, exported)) {
            operator(exported);
          }
        }
      } else if (item.is(AS)) {
        renamed((Compound) item);
      } else {
        predicate(indicated(item), indicated(item));
      }
    }
  }

  private void allExcept(List<Term> exceptions) {
    Set<Functor> predicates = new LinkedHashSet<>(source.exports());
    List<Term> operators = new ArrayList<>(source.exportedOperators());
    for (Term item : exceptions) {
      if (item.is(Operators.DECLARATION)) {
        operators.removeIf(exported -> matches(item, exported));
      } else {
        predicates.remove(item.is(AS) ? renamed((Compound) item) : indicated(item));
      }
    }
    for (Term operator : operators) {
      operator(operator);
    }
    for (Functor functor : predicates) {
      predicate(functor, functor);
    }
  }

  private boolean matches(Term pattern, Term operator) {
    return Query.holds(session, Compound.of(Functor.EQUALS, pattern, operator));
  }

  private Functor renamed(Compound renaming) {
    Functor original = indicated(renaming.arg(0));
    if (!(renaming.arg(1) instanceof Atom name)) {
      throw Errors.expected("atom", renaming.arg(1));
    }
    predicate(original, name.functor(original.arity));
    return original;
  }

  private void predicate(Functor original, Functor name) {
    Database database = session.database();
    if (importer == exporter && original == name) {
      return;
    }
    PredicateName earlier = session.editModule(importer).imports().get(name);
    boolean taken =
        earlier != null && earlier.module() != exporter && !database.isBundled(earlier.module());
    if (earlier == null || !taken) {
      database.addImport(importer, name, new PredicateName(exporter, original));
      session.state(Sources.class).noteName(name);
    } else if (!source.isBundled()
        && database.local(importer, name) == null
        && database.definedOrImported(exporter, original)
            != database.definedOrImported(earlier.module(), earlier.functor())) {
      Term culprit = Definitions.indicator(exporter, original);
      Messages.error(
          session,
          Errors.permission("import_into(" + importer + ")", "procedure", culprit)
              .because("already imported from " + earlier.module()));
    }
    if (passOn) {
      session.editModule(importer).export(name);
    }
  }

  private void operator(Term declaration) {
    Operators.declare(session, importer, (Compound) declaration, Dialect.DEFAULT);
    if (passOn) {
      session.editModule(importer).exportOperator(declaration);
    }
  }
}
