package dev.hornbeam.engine;

import dev.hornbeam.term.GroundTerms;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Tuple;
import dev.hornbeam.term.TupleEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tables of a session. */
public final class Tables {
  private static final long LEAST_COLLECTION = 1 << 16;

  /** Encoding a term of this many bytes takes long enough to need the poll. */
  private static final long LONG_ENCODING = 1 << 16;

  private final Map<Predicate, Map<Tuple, Table>> byPredicate = new LinkedHashMap<>();

  /** The tables that are not complete, oldest first. */
  private final List<Table> incomplete = new ArrayList<>();

  private GroundTerms ground = new GroundTerms();

  /** The size of the ground terms when it was last known that the tables need them all. */
  private long groundInUse;

  private long bytes;

  /** The innermost evaluation that has not yet returned to its caller. */
  @Nullable Evaluation running;

  Tables() {}

  /** All the tables. */
  public List<Table> all() {
    List<Table> all = new ArrayList<>();
    for (Map<Tuple, Table> tables : byPredicate.values()) {
      all.addAll(tables.values());
    }
    return all;
  }

  /** The table for a call with these arguments, or null. */
  public @Nullable Table find(Machine machine, Predicate predicate, Term[] arguments) {
    AnswerModes modes = predicate.answerModes();
    return modes == null
        ? null
        : of(predicate)
            .get(encode(machine, modes.indexFirst(arguments), arguments.length - modes.count()));
  }

  /** Forgets some tables. One that is being evaluated goes when its caller has the answers. */
  public void abolish(List<Table> tables) {
    for (Table table : tables) {
      if (table.evaluation == null) {
        remove(table);
      } else {
        table.stale = true;
      }
    }
    collect();
  }

  /** Forgets the tables that a change to the clauses of a predicate may have made wrong. */
  void clausesChanged(Predicate changed) {
    if (bytes == 0) {
      return;
    }
    List<Table> affected = new ArrayList<>();
    for (Map.Entry<Predicate, Map<Tuple, Table>> entry : byPredicate.entrySet()) {
      if (!changed.isDynamic() || entry.getKey().has(Predicate.Property.INCREMENTAL)) {
        affected.addAll(entry.getValue().values());
      }
    }
    abolish(affected);
  }

  /** An estimate of the heap that the tables take. */
  public long bytes() {
    return bytes + ground.bytes();
  }

  /** The tables of a predicate, by their index. */
  Map<Tuple, Table> of(Predicate predicate) {
    Map<Tuple, Table> tables = byPredicate.get(predicate);
    if (tables == null) {
      tables = new HashMap<>();
      byPredicate.put(predicate, tables);
    }
    return tables;
  }

  TupleEncoder encoder(Machine machine) {
    return new TupleEncoder(
        ground,
        size -> {
          machine.reserve(size);
          if (size >= LONG_ENCODING) {
            machine.poll();
          }
        });
  }

  Tuple encode(Machine machine, Term[] terms, int count) {
    Tuple atomic = TupleEncoder.ofAtomic(terms, count);
    return atomic != null ? atomic : encoder(machine).encode(terms, count);
  }

  /** Counts memory that a table has taken, or given back. */
  void charge(Table table, long more) {
    table.bytes += more;
    bytes += more;
  }

  /** The number of tables that are not complete. */
  int height() {
    return incomplete.size();
  }

  /** Adds a table that is to be evaluated now. */
  void open(Table table) {
    incomplete.add(table);
    bytes += table.bytes;
    of(table.predicate).put(table.index, table);
  }

  /** Completes the tables above a height. */
  void complete(int height) {
    while (incomplete.size() > height) {
      Table table = incomplete.remove(incomplete.size() - 1);
      charge(table, -table.evaluation().bytes);
      table.evaluation = null;
      if (table.modes.count() > 0) {
        table.answers.removeIf(Objects::isNull);
      }
      if (table.stale) {
        remove(table);
      }
    }
  }

  /** Forgets the incomplete tables above a height, whose evaluation will not go on. */
  void abandon(int height) {
    if (incomplete.size() <= height) {
      return;
    }
    running = incomplete.get(height).evaluation().caller;
    while (incomplete.size() > height) {
      Table table = incomplete.remove(incomplete.size() - 1);
      table.evaluation = null;
      table.answers.clear();
      remove(table);
    }
    collect();
  }

  private void remove(Table table) {
    if (of(table.predicate).remove(table.index, table)) {
      bytes -= table.bytes;
    }
  }

  /** Drops the ground terms that no table holds, if there may be enough to pay for the search. */
  private void collect() {
    if (bytes > 0 && ground.bytes() - groundInUse < LEAST_COLLECTION + (bytes + groundInUse) / 4) {
      return;
    }
    ground = new GroundTerms();
    for (Table table : all()) {
      ground.adopt(table.index);
      for (Tuple answer : table.answers) {
        if (answer != null) {
          ground.adopt(answer);
        }
      }
    }
    groundInUse = ground.bytes();
  }
}
