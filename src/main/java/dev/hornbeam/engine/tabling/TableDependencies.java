package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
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

  private final Tables tables;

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
    KeyedTables known = readers.get(Tables.nameOf(predicate));
    if (known == null) {
      return List.of();
    }
    Term[] head = clause == null ? null : clause.storedHead();
    return known.matching(
        head == null ? new Object[predicate.functor().arity] : KeyedTables.keysOf(head));
  }

  /** Some tables and all that depend on them, directly or not. */
  static Set<Table> closure(List<Table> start) {
    Set<Table> reached = new LinkedHashSet<>(start);
    ArrayDeque<Table> pending = new ArrayDeque<>(reached);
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

  /** Stands before the clauses of an incremental dynamic predicate, and notes each call. */
  public static final class Tracked extends Procedure {
    private final TableDependencies dependencies;
    private final Predicate predicate;
    private final Procedure clauses;

    public Tracked(TableDependencies dependencies, Predicate predicate, Procedure clauses) {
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
