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
import dev.hornbeam.engine.tabling.SizeAbstraction;
import dev.hornbeam.engine.tabling.Table;
import dev.hornbeam.engine.tabling.Tables;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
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

  private static final Set<String> RESTRAINTS =
      Set.of("max_answers", "subgoal_abstract", "answer_abstract");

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
   * its answers from the table of a more general one, if there is one. `as max_answers(Count)`,
   * `subgoal_abstract(Size)` and `answer_abstract(Size)` bound its tables. Abolishing a table that
   * is `as shared` does so in all threads.
   */
  @Deterministic("table(:Predicates)")
  public static boolean table(Machine machine, Term predicates) {
    Database database = Session.of(machine).database();
    for (Declared item : Declared.allIn(predicates)) {
      List<Term> options = optionsOf(machine, item);
      Term term = item.term();
      AnswerModes modes =
          term instanceof Compound head && !isIndicator(head)
              ? AnswerModes.of(item.module(), head)
              : AnswerModes.none();
      Predicate predicate =
          Definitions.own(Session.of(machine), item.module(), functorOf(machine, term));
      database.declareTabled(predicate, modes.with(options));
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

  /** The options of a declaration, once they are checked, with what the flags imply. */
  private static List<Term> optionsOf(Machine machine, Declared item) {
    List<Term> options = new ArrayList<>();
    for (Term option : item.options()) {
      if (option instanceof Compound bound
          && bound.arity() == 1
          && RESTRAINTS.contains(bound.name().text())) {
        Term limit = Require.bound(bound.arg(0));
        if (limit != Atom.FALSE && !(limit instanceof Int size && size.value >= 0)) {
          throw Errors.domain("nonneg_or_false", limit);
        }
        options.add(Compound.of(bound.functor(), limit));
      } else if (Require.bound(option) instanceof Atom name && OPTIONS.contains(name.text())) {
        options.add(name);
      } else {
        throw Errors.domain("table_option", option);
      }
    }
    if (isSet(machine, "table_shared") && !item.has("private")) {
      options.add(Atom.of("shared"));
    }
    return options;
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
    abolishElsewhere(machine, predicate -> true);
    return true;
  }

  /** Forgets the tables that are not incremental. */
  @Deterministic("abolish_nonincremental_tables")
  public static boolean abolishNonincrementalTables(Machine machine) {
    return abolish(machine, predicate -> !predicate.has(Predicate.Property.INCREMENTAL));
  }

  /** The same. No option is needed, since a table that is incomplete is dropped when it is done. */
  @Deterministic("abolish_nonincremental_tables(+Options)")
  public static boolean abolishNonincrementalTablesWith(Machine machine, Term options) {
    Lists.items(options);
    return abolishNonincrementalTables(machine);
  }

  /** Forgets the tables that are declared `as monotonic`. */
  @Deterministic("abolish_monotonic_tables")
  public static boolean abolishMonotonicTables(Machine machine) {
    return abolish(machine, predicate -> isDeclared(predicate, "monotonic"));
  }

  /** Forgets this thread's tables, but for those that are declared `as shared`. */
  @Deterministic("abolish_private_tables")
  public static boolean abolishPrivateTables(Machine machine) {
    Session.of(machine).tables().abolishIf(table -> !isDeclared(table.predicate(), "shared"));
    return true;
  }

  /** Forgets the tables that are declared `as shared`, in all threads. */
  @Deterministic("abolish_shared_tables")
  public static boolean abolishSharedTables(Machine machine) {
    return abolish(machine, predicate -> isDeclared(predicate, "shared"));
  }

  /** Forgets the tables of the predicates that `Module` defines. */
  @Deterministic("abolish_module_tables(+Module)")
  public static boolean abolishModuleTables(Machine machine, Term module) {
    Atom name = Require.atom(module);
    return abolish(machine, predicate -> predicate.module() == name);
  }

  /**
   * Forgets the tables of the calls that unify with `Goal`. If its predicate is `as shared`, other
   * threads forget all their tables of that predicate.
   */
  @Deterministic("abolish_table_subgoals(:Goal)")
  public static boolean abolishTableSubgoals(Machine machine, Term goal) {
    TabledGoal call = TabledGoal.of(machine, goal);
    Session.of(machine).tables().abolish(call.unifyingTables(machine));
    Predicate own = call.predicate();
    if (own != null && isDeclared(own, "shared")) {
      abolishElsewhere(
          machine, other -> other.functor() == own.functor() && other.module() == own.module());
    }
    return true;
  }

  private static boolean abolish(Machine machine, java.util.function.Predicate<Predicate> chosen) {
    Session.of(machine).tables().abolishIf(table -> chosen.test(table.predicate()));
    abolishElsewhere(machine, chosen);
    return true;
  }

  private static void abolishElsewhere(
      Machine machine, java.util.function.Predicate<Predicate> chosen) {
    Session.of(machine)
        .abolishTablesElsewhere(other -> isDeclared(other, "shared") && chosen.test(other));
  }

  private static boolean isDeclared(Predicate predicate, String option) {
    AnswerModes modes = predicate.answerModes();
    return modes != null && modes.option(option) != null;
  }

  /**
   * `Abstract` is `Term`, with new variables in place of all but the first `Size` compounds of each
   * argument. They are counted depth first.
   */
  @Deterministic("size_abstract_term(+Size, +Term, -Abstract)")
  public static boolean sizeAbstractTerm(Machine machine, Term size, Term term, Term result) {
    return machine.unify(result, SizeAbstraction.of(machine, term, Require.natural(size)));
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
      Table table = plain.isCallable() ? TabledGoal.of(machine, goal).variantTable(machine) : null;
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

  /** `Goals` are those that the predicate of `Head` calls to combine its tabled answers. */
  @Deterministic("$answer_mode_goals(:Head, -Goals)")
  public static boolean answerModeGoals(Machine machine, Term head, Term goals) {
    Qualified given = Qualified.of(head);
    Functor functor = Functor.ofCallable(Require.callable(given.term()));
    Predicate predicate = Session.of(machine).database().resolve(given.module(), functor, true);
    AnswerModes modes = predicate == null ? null : predicate.answerModes();
    return machine.unify(goals, modes == null ? Atom.NIL : Lists.of(modes.goals(machine)));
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
