package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Tuple;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What each table has read, so that a change to an incremental predicate drops only the tables that
 * may have seen it.
 *
 * <p>A read is charged to the innermost running evaluation. Tables that are completed together also
 * run each other's clauses, so they all depend on their leader. Nothing is recorded in a session
 * that has called no incremental predicate.
 */
public final class TableDependencies {
  private static final int EDGE_BYTES = 160;

  /** How many outdated tables are remembered. Earlier ones count as abolished. */
  private static final int MAX_INVALID = 10_000;

  private final Tables tables;

  /** The calls whose tables have been outdated and not evaluated since, oldest first. */
  private final Set<TabledCall> invalid = new LinkedHashSet<>();

  /** The tables that have called each incremental dynamic predicate, by the call. */
  private final Map<PredicateName, KeyedTables> readers = new HashMap<>();

  TableDependencies(Tables tables) {
    this.tables = tables;
  }

  /** Notes that the running table, if any, calls a dynamic predicate. */
  void noteRead(Predicate predicate, Term[] arguments) {
    Evaluation running = tables.running;
    if (running == null) {
      return;
    }
    KeyedTables known = readers.get(Tables.nameOf(predicate));
    if (known == null) {
      known = new KeyedTables();
      readers.put(Tables.nameOf(predicate), known);
    }
    join(running.table, known.add(running.table, KeyedTables.keysOf(arguments)));
  }

  /** Notes that one table uses the answers of another. */
  void noteUse(Table user, Table used) {
    if (used.dependants == null) {
      used.dependants = new KeyedTables.Group();
    }
    join(user, user != used && used.dependants.tables.add(user) ? used.dependants : null);
  }

  private void join(Table table, KeyedTables.@Nullable Group group) {
    if (group != null) {
      table.join(group);
      tables.charge(table, EDGE_BYTES);
    }
  }

  /**
   * The tables that have made a call which a clause may match. A null clause stands for any clause.
   */
  List<Table> readersOf(Predicate predicate, @Nullable Clause clause) {
    return readersMatching(predicate, clause == null ? null : clause.storedHead());
  }

  /** The tables that have made a call which may unify with these arguments, or with any. */
  public List<Table> readersMatching(Predicate predicate, Term @Nullable [] head) {
    KeyedTables known = readers.get(Tables.nameOf(predicate));
    if (known == null) {
      return List.of();
    }
    return known.matching(
        head == null ? new Object[predicate.functor().arity] : KeyedTables.keysOf(head));
  }

  void noteInvalid(Table table) {
    if (invalid.add(new TabledCall(table)) && invalid.size() > MAX_INVALID) {
      invalid.remove(invalid.iterator().next());
    }
  }

  void noteValid(Table table) {
    if (!invalid.isEmpty()) {
      invalid.remove(new TabledCall(table));
    }
  }

  /** A table that is abolished is gone, and not invalid. */
  void noteAbolished(List<Table> abolished) {
    for (Table table : abolished) {
      noteValid(table);
    }
  }

  /** Forgets which tables have been outdated. */
  void forgetInvalid() {
    invalid.clear();
  }

  /** The goals whose tables have been outdated, each with its module. */
  public List<Term> invalidGoals(VarSource source) {
    List<Term> goals = new ArrayList<>();
    for (TabledCall call : invalid) {
      goals.add(
          Qualified.term(call.module, Table.goal(source, call.functor, call.modes, call.index)));
    }
    return goals;
  }

  /**
   * A pair {@code Dependant-Source} of goals for each dependency. Of a call to a dynamic predicate,
   * only the key of the first bound argument is known.
   */
  public List<Term> edges(VarSource source) {
    List<Term> edges = new ArrayList<>();
    for (Map.Entry<PredicateName, KeyedTables> read : readers.entrySet()) {
      PredicateName name = read.getKey();
      for (KeyedTables.Group group : read.getValue().groups()) {
        for (Table reader : group.tables) {
          Term call = Qualified.term(name.module(), group.call(name.functor(), source));
          edges.add(Compound.of(Functor.PAIR, reader.qualifiedGoal(source), call));
        }
      }
    }
    for (Table used : tables.all()) {
      for (Table user : used.dependants == null ? Set.<Table>of() : used.dependants.tables) {
        edges.add(
            Compound.of(Functor.PAIR, user.qualifiedGoal(source), used.qualifiedGoal(source)));
      }
    }
    return edges;
  }

  /** Some tables and all that depend on them, directly or not. */
  static Set<Table> closure(List<Table> start) {
    Set<Table> reached = new LinkedHashSet<>(start);
    // The constructor that copies uses a lambda, and the first one costs a process 10 ms.
    ArrayDeque<Table> pending = new ArrayDeque<>();
    for (Table table : reached) {
      pending.add(table);
    }
    while (!pending.isEmpty()) {
      KeyedTables.Group dependants = pending.remove().dependants;
      for (Table dependant : dependants == null ? Set.<Table>of() : dependants.tables) {
        if (reached.add(dependant)) {
          pending.add(dependant);
        }
      }
    }
    return reached;
  }

  /** The call of a table, without its answers. */
  private static final class TabledCall {
    final Atom module;
    final Functor functor;
    final AnswerModes modes;
    final Tuple index;

    TabledCall(Table table) {
      module = table.predicate.module();
      functor = table.predicate.functor();
      modes = table.modes;
      index = table.index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof TabledCall call
          && module == call.module
          && functor == call.functor
          && index.equals(call.index);
    }

    @Override
    public int hashCode() {
      return functor.hashCode() * 31 + index.hashCode();
    }
  }

  /** Stands before the clauses of an incremental dynamic predicate, and notes each call. */
  static final class Tracked extends Procedure {
    private final TableDependencies dependencies;
    private final Predicate predicate;
    private final Procedure clauses;

    Tracked(TableDependencies dependencies, Predicate predicate, Procedure clauses) {
      this.dependencies = dependencies;
      this.predicate = predicate;
      this.clauses = clauses;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      dependencies.noteRead(predicate, arguments);
      return clauses.call(machine, arguments, depth);
    }
  }
}
