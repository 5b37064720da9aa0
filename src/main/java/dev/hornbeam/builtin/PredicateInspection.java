package dev.hornbeam.builtin;

import dev.hornbeam.engine.Clause;
import dev.hornbeam.engine.Database;
import dev.hornbeam.engine.Machine;
import dev.hornbeam.engine.Module;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Solutions;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What predicates and modules there are (ISO/IEC 13211-1, 8.8.2). */
@Reaches({})
public final class PredicateInspection {
  private PredicateInspection() {}

  /** `Indicator` is the `Name/Arity` of a predicate that the program defines. */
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
    Database database = machine.session().database();
    if (module instanceof Atom home && name instanceof Atom atom && arity instanceof Int count) {
      Predicate predicate =
          count.value > Functor.MAX_ARITY - hidden
              ? null
              : database.resolve(home, atom.functor((int) count.value + hidden), false);
      return Solutions.of(predicate != null && isCurrent(machine, predicate));
    }
    List<Term> found = new ArrayList<>();
    for (Atom home : module instanceof Atom only ? List.of(only) : database.moduleNames()) {
      for (Functor functor : namesIn(database, home)) {
        Predicate predicate =
            (name instanceof Var || name == functor.name) && functor.arity >= hidden
                ? database.definedOrImported(home, functor)
                : null;
        if (predicate != null
            && isCurrent(machine, predicate)
            && (predicate.module() == home || name instanceof Atom)) {
          found.add(Qualified.term(home, functor.name.functor(functor.arity - hidden).indicator()));
        }
      }
    }
    return Solutions.unifying(
        Compound.of(Functor.COLON, module, Compound.of(Functor.SLASH, name, arity)), found);
  }

  private static boolean isCurrent(Machine machine, Predicate predicate) {
    return !predicate.isBuiltin()
        && (machine.dialect() == Dialect.DEFAULT
            || !machine.session().database().isBundled(predicate.module()));
  }

  private static Set<Functor> namesIn(Database database, Atom module) {
    Set<Functor> names = new LinkedHashSet<>();
    for (Predicate predicate : database.predicates(module)) {
      names.add(predicate.functor());
    }
    Module layer = database.findModule(module);
    if (layer != null) {
      names.addAll(layer.imports().keySet());
    }
    return names;
  }

  /**
   * The predicate of `Head` has a `Property`: `defined`, `visible`, `dynamic`, `static`,
   * `built_in`, `system`, `foreign`, `multifile`, `discontiguous`, `tabled`, `incremental`,
   * `exported`, `imported_from(Module)`, `implementation_module(Module)`, `meta_predicate(Head)`,
   * `number_of_clauses(N)`, `number_of_rules(N)`, `file(File)` or `line_count(Line)`.
   */
  @Backtracking("predicate_property(:Head, ?Property)")
  public static Solutions predicateProperty(Machine machine, Term head, Term property) {
    Qualified wanted = Qualified.of(head);
    Database database = machine.session().database();
    Term module = wanted.module();
    Term goal = wanted.term();
    if (goal instanceof Compound colon && colon.is(Functor.COLON)) {
      module = Require.variable(colon.arg(0));
      goal = colon.arg(1);
    }
    if (module instanceof Atom home && !(goal instanceof Var)) {
      Predicate predicate =
          goal.isCallable() ? database.resolve(home, Functor.ofCallable(goal), true) : null;
      return predicate == null
          ? Solutions.of(false)
          : Solutions.among(property, properties(machine, home, predicate, property));
    }
    List<Term> found = new ArrayList<>();
    for (Atom home : module instanceof Atom only ? List.of(only) : database.moduleNames()) {
      Collection<Functor> names =
          home == Atom.SYSTEM
              ? machine.session().program().builtins().all()
              : namesIn(database, home);
      for (Functor functor : names) {
        boolean possible =
            goal instanceof Var || (goal.isCallable() && Functor.ofCallable(goal) == functor);
        Predicate predicate = possible ? database.resolve(home, functor, false) : null;
        for (Term each :
            predicate == null ? List.<Term>of() : properties(machine, home, predicate, property)) {
          found.add(Compound.of("has", home, functor.mostGeneral(machine), each));
        }
      }
    }
    return Solutions.unifying(Compound.of("has", module, goal, property), found);
  }

  private static List<Term> properties(
      Machine machine, Atom context, Predicate predicate, Term wanted) {
    List<Term> properties =
        new ArrayList<>(
            List.of(
                Atom.of("defined"),
                Atom.of("visible"),
                Atom.of(predicate.isDynamic() ? "dynamic" : "static")));
    Module home = machine.session().database().findModule(predicate.module());
    boolean system =
        predicate.isBuiltin()
            || (home != null && home.isBundled() && BundledLibrary.isSystem(home.name()));
    if (system) {
      properties.addAll(List.of(Atom.of("built_in"), Atom.SYSTEM));
    }
    if (Definitions.isProtected(predicate.functor())) {
      properties.add(Atom.of("iso"));
    }
    properties.add(Atom.of(predicate.isBuiltin() ? "foreign" : "interpreted"));
    for (Predicate.Property declared : Predicate.Property.values()) {
      if (declared != Predicate.Property.DYNAMIC && predicate.has(declared)) {
        properties.add(Keyword.of(declared));
      }
    }
    if (home != null && home.exports().contains(predicate.functor())) {
      properties.add(Atom.of("exported"));
    }
    Atom origin = system ? Atom.SYSTEM : predicate.module();
    if (origin != context) {
      properties.add(Compound.of("imported_from", origin));
    }
    properties.add(Compound.of("implementation_module", origin));
    Term specification =
        predicate.isBuiltin() ? MetaArguments.of(predicate) : predicate.metaSpecification();
    if (specification != null) {
      properties.add(Compound.of("meta_predicate", machine.copy(specification)));
    }
    if (!predicate.isBuiltin()) {
      properties.add(Compound.of("number_of_clauses", Int.of(predicate.clauseCount())));
      addClauseProperties(predicate, wanted, properties);
    }
    return properties;
  }

  /** These take time in proportion to the clauses, so they are found only if they may be wanted. */
  private static void addClauseProperties(Predicate predicate, Term wanted, List<Term> properties) {
    if (!(wanted instanceof Var)
        && !(wanted instanceof Compound named
            && Set.of("number_of_rules", "file", "line_count").contains(named.name().text()))) {
      return;
    }
    List<Clause> clauses = predicate.clauses();
    properties.add(
        Compound.of(
            "number_of_rules",
            Int.of(clauses.stream().filter(clause -> !clause.isFact()).count())));
    Atom file = clauses.isEmpty() ? null : clauses.get(0).file();
    if (file != null) {
      properties.add(Compound.of("file", file));
      properties.add(Compound.of("line_count", Int.of(clauses.get(0).line())));
    }
  }

  /**
   * `Plain` is `Term` without its module qualifiers, and `Module` is the one that it is meant in.
   */
  @Deterministic("strip_module(:Term, -Module, -Plain)")
  public static boolean stripModule(Machine machine, Term term, Term module, Term plain) {
    Qualified qualified = Qualified.of(term);
    return machine.unify(module, qualified.module()) && machine.unify(plain, qualified.term());
  }

  /** `Module` is the module of the clause that makes this call. */
  @Deterministic("context_module(:Module)")
  public static boolean contextModule(Machine machine, Term module) {
    Qualified qualified = Qualified.of(module);
    return machine.unify(qualified.term(), qualified.module());
  }

  /** `Module` is a module that has been loaded, or named in a clause or declaration. */
  @Backtracking("current_module(?Module)")
  public static Solutions currentModule(Machine machine, Term module) {
    return Solutions.among(module, machine.session().database().moduleNames());
  }

  /**
   * `Module` has a `Property`: `class(Class)`, `file(File)`, `exports(Indicators)` or
   * `exported_operators(Operators)`.
   */
  @Backtracking("module_property(?Module, ?Property)")
  public static Solutions moduleProperty(Machine machine, Term name, Term property) {
    Database database = machine.session().database();
    List<Term> found = new ArrayList<>();
    for (Atom each : database.moduleNames()) {
      Module module = name instanceof Var || name == each ? database.findModule(each) : null;
      if (module == null) {
        continue;
      }
      List<Term> properties = new ArrayList<>();
      properties.add(Compound.of("class", module.isBundled() ? Atom.of("library") : Atom.USER));
      properties.add(
          Compound.of(
              "exports", Lists.of(module.exports().stream().map(Functor::indicator).toList())));
      properties.add(
          Compound.of("exported_operators", machine.copy(Lists.of(module.exportedOperators()))));
      Atom file = module.file();
      if (file != null) {
        properties.add(Compound.of("file", file));
      }
      if (name == each) {
        return Solutions.among(property, properties);
      }
      properties.forEach(fact -> found.add(Compound.of(Functor.PAIR, each, fact)));
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, name, property), found);
  }
}
