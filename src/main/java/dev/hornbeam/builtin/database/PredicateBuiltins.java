package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What predicates there are (ISO/IEC 13211-1, 8.8.2). */
@Needs({})
public final class PredicateBuiltins {
  private static final Atom UNDEFINED = Atom.of("undefined");
  private static final Functor AUTOLOAD = Functor.of("autoload", 1);
  private static final Set<String> UNSUPPORTED =
      Set.of("size", "indexed", "last_modified_generation");

  private PredicateBuiltins() {}

  /**
   * `Indicator` is the `Name/Arity` of a predicate that the program defines. Given a name, it also
   * finds what the module imports or inherits and, except under `--iso`, the builtins. It does not
   * autoload.
   */
  @Backtracking("current_predicate(:Indicator)")
  public static Solutions currentPredicate(Machine machine, Term indicator) {
    Qualified wanted = Qualified.of(indicator);
    Term module = wanted.module();
    Term pattern = wanted.term();
    if (pattern instanceof Compound colon
        && colon.is(Functor.COLON)
        && colon.arg(0) instanceof Var) {
      module = colon.arg(0);
      pattern = colon.arg(1);
    }
    Term name = machine.newVar();
    Term arity = machine.newVar();
    int hidden = 0;
    if (pattern instanceof Compound slash
        && (slash.is(Functor.SLASH) || slash.is(Functor.NONTERMINAL))) {
      name = slash.arg(0);
      arity = slash.arg(1);
      if (name instanceof Compound colon && colon.is(Functor.COLON)) {
        module = colon.arg(0);
        name = colon.arg(1);
      }
      hidden = slash.is(Functor.SLASH) ? 0 : 2;
    } else if (!(pattern instanceof Var
        && machine.unify(pattern, Compound.of(Functor.SLASH, name, arity)))) {
      throw Errors.type("predicate_indicator", pattern);
    }
    if (!(name instanceof Var || name instanceof Atom)
        || !(arity instanceof Var || (arity instanceof Int count && count.value >= 0))) {
      throw Errors.type("predicate_indicator", pattern);
    }
    if (module instanceof Atom home && name instanceof Atom atom && arity instanceof Int count) {
      return Solutions.of(
          count.value <= Functor.MAX_ARITY - hidden
              && isVisible(machine, home, atom.functor((int) count.value + hidden)));
    }
    List<Term> found = new ArrayList<>();
    for (PredicateName place : matching(machine, module, name, true)) {
      Functor functor = place.functor();
      if (functor.arity >= hidden) {
        found.add(
            Qualified.term(
                place.module(), functor.name.functor(functor.arity - hidden).indicator()));
      }
    }
    return Solutions.unifying(
        Compound.of(Functor.COLON, module, Compound.of(Functor.SLASH, name, arity)), found);
  }

  /**
   * `Head` is the most general goal of a predicate called `Name` that the module defines or
   * imports. Given a `Head`, it also finds builtins and what can be autoloaded.
   */
  @Backtracking("current_predicate(?Name, :Head)")
  public static Solutions currentPredicate(Machine machine, Term name, Term head) {
    Qualified wanted = Qualified.of(head);
    Term module = wanted.module();
    Term goal = wanted.term();
    if (goal instanceof Compound colon && colon.is(Functor.COLON)) {
      module = Require.variable(colon.arg(0));
      goal = colon.arg(1);
    }
    if (!(goal instanceof Var)) {
      if (!goal.isCallable() || !machine.unify(name, Functor.ofCallable(goal).name)) {
        return Solutions.of(false);
      } else if (module instanceof Atom home) {
        Database database = Session.of(machine).database();
        return Solutions.of(database.resolve(home, Functor.ofCallable(goal), true) != null);
      }
    }
    List<Term> found = new ArrayList<>();
    for (PredicateName place : matching(machine, module, name.deref(), false)) {
      Functor functor = place.functor();
      found.add(Compound.of("is", place.module(), functor.name, functor.mostGeneral(machine)));
    }
    return Solutions.unifying(Compound.of("is", module, name, goal), found);
  }

  /** The predicates with a module and a name, either of which may be unbound. */
  private static List<PredicateName> matching(
      Machine machine, Term module, Term name, boolean inherited) {
    Session session = Session.of(machine);
    Database database = session.database();
    List<PredicateName> found = new ArrayList<>();
    for (Atom home : module instanceof Atom only ? List.of(only) : database.moduleNames()) {
      Collection<Functor> candidates =
          name instanceof Atom atom
              ? SystemPredicates.named(session, atom)
              : namesIn(session, home);
      boolean seesAll =
          home == Atom.SYSTEM || (inherited && module instanceof Atom && name instanceof Atom);
      for (Functor functor : candidates) {
        Predicate own = seesAll ? null : database.definedOrImported(home, functor);
        if (seesAll
            ? isVisible(machine, home, functor)
            : own != null
                && !own.isBuiltin()
                && isCurrent(machine, own)
                && (own.module() == home || name instanceof Atom)) {
          found.add(new PredicateName(home, functor));
        }
      }
    }
    return found;
  }

  private static boolean isVisible(Machine machine, Atom module, Functor functor) {
    Predicate predicate = SystemPredicates.visible(Session.of(machine), module, functor);
    return predicate != null && isCurrent(machine, predicate);
  }

  /** The standard counts only the predicates that the user defines. */
  private static boolean isCurrent(Machine machine, Predicate predicate) {
    return machine.dialect() == Dialect.DEFAULT
        || !Definitions.isOurs(Session.of(machine).database(), predicate);
  }

  private static Set<Functor> namesIn(Session session, Atom module) {
    Set<Functor> names = new LinkedHashSet<>();
    for (Predicate predicate : session.database().predicates(module)) {
      names.add(predicate.functor());
    }
    Module layer = session.database().findModule(module);
    if (layer != null) {
      names.addAll(layer.imports().keySet());
    }
    if (module == Atom.SYSTEM) {
      names.addAll(SystemPredicates.all(session));
    }
    return names;
  }

  /**
   * The predicate of `Head` has a `Property`: `defined`, `visible`, `dynamic`, `static`,
   * `built_in`, `system`, `iso`, `foreign`, `interpreted`, `multifile`, `discontiguous`, `tabled`,
   * `tabled(How)`, `incremental`, `exported`, `imported_from(Module)`,
   * `implementation_module(Module)`, `meta_predicate(Head)`, `transparent`, `ssu`,
   * `number_of_clauses(N)`, `number_of_rules(N)`, `file(File)`, `line_count(Line)`, or the name of
   * a declaration such as `public`, `volatile` or `det`. `undefined` and `autoload(File)` hold only
   * when asked of a given `Head`.
   */
  @Backtracking("predicate_property(:Head, ?Property)")
  public static Solutions predicateProperty(Machine machine, Term head, Term property) {
    Session session = Session.of(machine);
    Qualified wanted = Qualified.of(head);
    Term module = wanted.module();
    Term goal = wanted.term();
    if (goal instanceof Compound colon && colon.is(Functor.COLON)) {
      module = Require.variable(colon.arg(0));
      goal = colon.arg(1);
    }
    if ((property instanceof Compound named && UNSUPPORTED.contains(named.name().text()))
        || (goal instanceof Var && (property == UNDEFINED || property.is(AUTOLOAD)))) {
      UnsupportedOptions.warn(session, property, "predicate_property", 2);
    }
    if (!(goal instanceof Var || goal.isCallable())) {
      return Solutions.of(false);
    } else if (module instanceof Atom home && !(goal instanceof Var)) {
      return Solutions.among(
          property, propertiesOf(machine, home, Functor.ofCallable(goal), property));
    }
    List<Term> found = new ArrayList<>();
    for (Atom home :
        module instanceof Atom only ? List.of(only) : session.database().moduleNames()) {
      for (Functor functor : namesIn(session, home)) {
        boolean possible = goal instanceof Var || Functor.ofCallable(goal) == functor;
        Predicate predicate = possible ? SystemPredicates.visible(session, home, functor) : null;
        if (predicate != null) {
          for (Term each : PredicateProperties.of(machine, home, predicate, property)) {
            found.add(Compound.of("has", home, functor.mostGeneral(machine), each));
          }
        }
      }
    }
    return Solutions.unifying(Compound.of("has", module, goal, property), found);
  }

  private static List<Term> propertiesOf(
      Machine machine, Atom module, Functor functor, Term wanted) {
    Database database = Session.of(machine).database();
    Predicate predicate = database.resolve(module, functor, true);
    if (predicate == null) {
      return wanted == UNDEFINED ? List.of(UNDEFINED) : List.of();
    } else if (!wanted.is(AUTOLOAD)) {
      return PredicateProperties.of(machine, module, predicate, wanted);
    }
    Module library = database.findModule(predicate.module());
    Atom file = library == null ? null : library.file();
    return file == null || SystemPredicates.visible(Session.of(machine), module, functor) != null
        ? List.of()
        : List.of(Compound.of(AUTOLOAD, Atom.of(file.text().replaceFirst("\\.pl$", ""))));
  }
}
