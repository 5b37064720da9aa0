package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Declared;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Tabling. A tabled predicate remembers the answers of each call, gives each once, and does not
 * loop on left recursion.
 */
@Needs({})
public final class TablingBuiltins {

  /** All but the first two leave the answers as they are. */
  private static final Set<String> OPTIONS =
      Set.of("incremental", "dynamic", "variant", "subsumptive", "opaque", "shared", "private");

  private TablingBuiltins() {}

  /**
   * Tables predicates. Each is an indicator, or a head such as `path(_, _, min)`, whose arguments
   * are `_` or a mode: `min`, `max`, `first`, `last`, `sum`, `lattice(Name/3)` or `po(Name/2)`.
   * With `as incremental`, a table goes when clauses change that it has read, of a predicate that
   * is dynamic `as incremental`.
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
      if (item.has("incremental")) {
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
    }
    return true;
  }

  /** `Goal`, which is tabled, has no answer. It must not depend on this very negation. */
  @Control("tnot(:Goal)")
  public static int tnot(Machine machine, Term goal, int depth) {
    Qualified call = Qualified.of(goal);
    Functor functor = Functor.ofCallable(Require.callable(call.term()));
    Predicate predicate = Session.of(machine).database().resolve(call.module(), functor, true);
    if (predicate == null || !predicate.has(Predicate.Property.TABLED)) {
      throw Errors.permission(
          "tnot", "non_tabled_procedure", Definitions.indicator(call.module(), functor));
    }
    return machine.call(Compound.of(Functor.NOT, goal), depth);
  }

  /** Forgets all tables, so that later calls are evaluated afresh. */
  @Deterministic("abolish_all_tables")
  public static boolean abolishAllTables(Machine machine) {
    Tables tables = Session.of(machine).tables();
    tables.abolish(tables.all());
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
    Qualified call = Qualified.of(goal);
    Functor functor = Functor.ofCallable(Require.callable(call.term()));
    Predicate predicate = Session.of(machine).database().resolve(call.module(), functor, true);
    Tables tables = Session.of(machine).tables();
    List<Table> chosen = new ArrayList<>();
    Term[] arguments =
        call.term() instanceof Compound compound ? compound.arguments() : new Term[0];
    for (Table table :
        predicate == null ? List.<Table>of() : tables.candidates(predicate, arguments)) {
      if (machine.unifiable(table.goal(machine), call.term())) {
        chosen.add(table);
      }
    }
    tables.abolish(chosen);
    return true;
  }

  /** There is a table for a variant of `Goal`, and `Answers` is the list of what it holds. */
  @Deterministic("current_table(:Goal, -Answers)")
  public static boolean currentTable(Machine machine, Term goal, Term answers) {
    Qualified call = Qualified.of(goal);
    Term head = Require.callable(call.term());
    Predicate predicate =
        Session.of(machine).database().resolve(call.module(), Functor.ofCallable(head), true);
    Term[] arguments = head instanceof Compound compound ? compound.arguments() : new Term[0];
    Table table =
        predicate == null ? null : Session.of(machine).tables().find(machine, predicate, arguments);
    return table != null && machine.unify(answers, Lists.of(table.answers(machine)));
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
