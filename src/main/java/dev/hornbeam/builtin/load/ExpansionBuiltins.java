package dev.hornbeam.builtin.load;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Expansion;
import dev.hornbeam.load.HookFilter;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Sources;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** What term and goal expansion need from the loader. */
@Needs({})
public final class ExpansionBuiltins {
  private ExpansionBuiltins() {}

  /**
   * For an expansion hook: adds a clause or a list of them to the source that is being loaded,
   * without expanding them. If no source is being loaded, they are asserted.
   */
  @Control("compile_aux_clauses(+Clauses)")
  public static int compileAuxClauses(Machine machine, Term clauses, int depth) {
    Session session = Session.of(machine);
    List<Term> items = Lists.isProper(clauses) ? Lists.items(clauses) : List.of(clauses);
    return machine.unwound(
        resumed -> {
          Loader loader = session.state(Sources.class).current();
          for (Term clause : items) {
            if (loader != null) {
              loader.addAuxiliary(clause);
            } else {
              Query.holds(
                  session, Qualified.term(session.sourceModule(), Compound.of("assertz", clause)));
            }
          }
          return true;
        });
  }

  /** `Modules` are those whose expansion hooks apply now, innermost first. */
  @Deterministic("$expansion_modules(-Modules)")
  public static boolean expansionModules(Machine machine, Term modules) {
    return machine.unify(modules, Lists.of(Expansion.modules(Session.of(machine))));
  }

  /** The modules whose goal expansion applies now: the program's `Own`, and bundled `Libraries`. */
  @Deterministic("$goal_hooks(-Own, -Libraries)")
  public static boolean goalHooks(Machine machine, Term own, Term libraries) {
    Database database = Session.of(machine).database();
    List<Term> programs = new ArrayList<>();
    List<Term> bundled = new ArrayList<>();
    for (Atom module : Expansion.modules(Session.of(machine))) {
      if (Expansion.hasGoalHook(database, module)) {
        (module != Atom.SYSTEM && database.isBundled(module) ? bundled : programs).add(module);
      }
    }
    return machine.unify(own, Lists.of(programs)) && machine.unify(libraries, Lists.of(bundled));
  }

  /** The head of some clause of `goal_expansion` may match a part of `Term`. */
  @Deterministic("$may_expand_goals(@Term)")
  public static boolean mayExpandGoals(Machine machine, Term term) {
    return new HookFilter(Session.of(machine)).mayExpandGoalsIn(term);
  }

  /** `Term` has functional notation. */
  @Deterministic("$has_dot(@Term)")
  public static boolean hasDot(Machine machine, Term term) {
    return Expansion.hasDot(term);
  }

  /** `Goal` calls a predicate that is loaded, and that takes no goals. */
  @Deterministic("$takes_no_goals(+Module, +Goal)")
  public static boolean takesNoGoals(Machine machine, Term module, Term goal) {
    Functor functor = Require.compound(goal).functor();
    Predicate called = Session.of(machine).database().resolve(Require.atom(module), functor, false);
    return called != null && !called.isMeta() && called.metaSpecification() == null;
  }

  /** `Module` itself has clauses for the hook, and does not just inherit them. */
  @Deterministic("$has_hook(+Module, +Name, +Arity)")
  public static boolean hasHook(Machine machine, Term module, Term name, Term arity) {
    Functor hook = Require.indicator(Compound.of(Functor.SLASH, name, arity), machine.dialect());
    return Expansion.hasHook(Session.of(machine).database(), Require.atom(module), hook);
  }

  /** The predicate of `Goal` is declared a meta-predicate with `Head`, and has no clauses yet. */
  @Deterministic("$declared_meta(+Module, +Goal, -Head)")
  public static boolean declaredMeta(Machine machine, Term module, Term goal, Term head) {
    Database database = Session.of(machine).database();
    Functor functor = Require.compound(goal).functor();
    Atom scope = Require.atom(module);
    while (scope != null && database.definedOrImported(scope, functor) == null) {
      Predicate predicate = database.local(scope, functor);
      Term specification = predicate == null ? null : predicate.metaSpecification();
      if (specification != null) {
        return machine.unify(head, machine.copy(specification));
      }
      scope = database.baseOf(scope);
    }
    return false;
  }
}
