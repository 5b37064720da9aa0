package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Declared;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.tabling.Table;
import dev.hornbeam.engine.tabling.Tables;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Tabling. A tabled predicate remembers the answers of each call, gives each once, and does not
 * loop on left recursion.
 */
@Needs({})
public final class TablingBuiltins {

  /** Those after {@code subsumptive} leave the answers as they are. */
  private static final Set<String> OPTIONS =
      Set.of(
          "incremental",
          "monotonic",
          "dynamic",
          "subsumptive",
          "variant",
          "lazy",
          "opaque",
          "shared",
          "private");

  private TablingBuiltins() {}

  /**
   * Tables predicates. Each is an indicator, or a head such as `path(_, _, min)`, whose arguments
   * are `_` or a mode: `min`, `max`, `first`, `last`, `sum`, `lattice(Name/3)` or `po(Name/2)`.
   * With `as incremental`, a table goes when clauses change that it has read, of a predicate that
   * is dynamic `as incremental`; `as monotonic` means the same. With `as subsumptive`, a call takes
   * its answers from the table of a more general one, if there is one.
   */
  @Deterministic("table(:Predicates)")
  public static boolean table(Machine machine, Term predicates) {
    Database database = Session.of(machine).database();
    for (Declared item : Declared.allIn(predicates)) {
      for (Term option : item.options()) {
        if (!OPTIONS.contains(Require.bound(option).toString())) {
          throw Errors.domain("table_option", option);
        }
      }
      Term term = item.term();
      AnswerModes modes =
          term instanceof Compound head && !isIndicator(head)
              ? AnswerModes.of(item.module(), head)
              : AnswerModes.none();
      Predicate predicate =
          Definitions.own(Session.of(machine), item.module(), functorOf(machine, term));
      database.declareTabled(predicate, modes);
      database.declare(
          predicate,
          Predicate.Property.SUBSUMPTIVE,
          item.has("subsumptive") || (isSet(machine, "table_subsumptive") && !item.has("variant")));
      if (item.has("incremental")
          || item.has("monotonic")
          || (isSet(machine, "table_incremental") && !item.has("opaque"))) {
        database.declare(predicate, Predicate.Property.INCREMENTAL, true);
      }
      if (item.has("dynamic")) {
        database.declare(predicate, Predicate.Property.DYNAMIC, true);
      }
    }
    return true;
  }

  /** Makes tabled predicates ordinary again. */
  @Deterministic("untable(:Predicates)")
  public static boolean untable(Machine machine, Term predicates) {
    for (Declared item : Declared.allIn(predicates)) {
      Functor functor = functorOf(machine, item.term());
      Predicate predicate = Definitions.own(Session.of(machine), item.module(), functor);
      Session.of(machine).database().declareTabled(predicate, null);
      Session.of(machine).database().declare(predicate, Predicate.Property.SUBSUMPTIVE, false);
    }
    return true;
  }

  /** Forgets all tables, so that later calls are evaluated afresh. */
  @Deterministic("abolish_all_tables")
  public static boolean abolishAllTables(Machine machine) {
    Session.of(machine).tables().abolishAll();
    return true;
  }

  /** Forgets the tables that are not incremental. */
  @Deterministic("abolish_nonincremental_tables")
  public static boolean abolishNonincrementalTables(Machine machine) {
    Tables tables = Session.of(machine).tables();
    List<Table> chosen = tables.all();
    chosen.removeIf(Table::isIncremental);
    tables.abolish(chosen);
    return true;
  }

  /** The same as `abolish_all_tables/0`: a session's tables are always its own. */
  @Deterministic("abolish_private_tables")
  public static boolean abolishPrivateTables(Machine machine) {
    return abolishAllTables(machine);
  }

  /** Forgets the tables of the predicates that `Module` defines. */
  @Deterministic("abolish_module_tables(+Module)")
  public static boolean abolishModuleTables(Machine machine, Term module) {
    Atom name = Require.atom(module);
    Tables tables = Session.of(machine).tables();
    List<Table> chosen = tables.all();
    chosen.removeIf(table -> table.predicate().module() != name);
    tables.abolish(chosen);
    return true;
  }

  /** Forgets the tables of the calls that unify with `Goal`. */
  @Deterministic("abolish_table_subgoals(:Goal)")
  public static boolean abolishTableSubgoals(Machine machine, Term goal) {
    Session.of(machine).tables().abolish(TabledGoal.of(machine, goal).unifyingTables(machine));
    return true;
  }

  /**
   * There is a table for a variant of `Goal`, and `Answers` is the list of what it holds. An
   * unbound `Goal` is each call that has a table.
   */
  @Backtracking("current_table(:Goal, -Answers)")
  public static Solutions currentTable(Machine machine, Term goal, Term answers) {
    Qualified wanted = Qualified.of(goal);
    Term plain = wanted.term();
    boolean anyModule =
        plain instanceof Compound colon && colon.is(Functor.COLON) && colon.arg(0) instanceof Var;
    if (!anyModule && !(plain instanceof Var)) {
      Table table = TabledGoal.of(machine, goal).variantTable(machine);
      return Solutions.of(
          table != null && machine.unify(answers, Lists.of(table.answers(machine))));
    }
    List<Term> found = new ArrayList<>();
    for (Table table : Session.of(machine).tables().all()) {
      if (!table.isSubsumed() && (anyModule || table.predicate().module() == wanted.module())) {
        Term call = anyModule ? table.qualifiedGoal(machine) : table.goal(machine);
        found.add(Compound.of(Functor.PAIR, call, Lists.of(table.answers(machine))));
      }
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, plain, answers), found);
  }

  /** `Goals` are the calls that have tables, each with its module. */
  @Deterministic("$tabled_goals(-Goals)")
  public static boolean tabledGoals(Machine machine, Term goals) {
    List<Term> found = new ArrayList<>();
    for (Table table : Session.of(machine).tables().all()) {
      if (!table.isSubsumed()) {
        found.add(table.qualifiedGoal(machine));
      }
    }
    return machine.unify(goals, Lists.of(found));
  }

  /** `Goals` are the calls whose tables a change has outdated. */
  @Deterministic("$invalid_goals(-Goals)")
  public static boolean invalidGoals(Machine machine, Term goals) {
    return machine.unify(
        goals, Lists.of(Session.of(machine).tables().dependencies().invalidGoals(machine)));
  }

  /** `Edges` has a pair `Dependant-Source` for each call that a table has made. */
  @Deterministic("$table_dependencies(-Edges)")
  public static boolean tableDependencies(Machine machine, Term edges) {
    return machine.unify(
        edges, Lists.of(Session.of(machine).tables().dependencies().edges(machine)));
  }

  /** Outdates the tables of a `variant` of `Goal`, or of the calls `unifying` with it. */
  @Deterministic("$invalidate_tables(:Goal, +Which)")
  public static boolean invalidateTables(Machine machine, Term goal, Term which) {
    TabledGoal call = TabledGoal.of(machine, goal);
    Tables tables = Session.of(machine).tables();
    List<Table> chosen = call.unifyingTables(machine);
    if (which == Atom.of("variant")) {
      Table variant = call.variantTable(machine);
      chosen.removeIf(table -> table != variant);
    }
    Predicate predicate = call.predicate();
    if (predicate != null) {
      chosen.addAll(tables.dependencies().readersMatching(predicate, call.arguments()));
    }
    tables.outdate(chosen);
    return true;
  }

  private static boolean isSet(Machine machine, String flag) {
    return Session.of(machine).flags().get(Atom.of(flag)) == Atom.TRUE;
  }

  private static boolean isIndicator(Term term) {
    return term.is(Functor.SLASH) || term.is(Functor.NONTERMINAL);
  }

  private static Functor functorOf(Machine machine, Term term) {
    return term.isCallable() && !isIndicator(term)
        ? Functor.ofCallable(term)
        : Require.indicator(term, machine.dialect());
  }
}
