package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Host;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import dev.hornbeam.term.walk.GroundTerms;
import dev.hornbeam.term.walk.Tuple;
import dev.hornbeam.term.walk.TupleEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tables of a session. */
public final class Tables {
  private static final long LEAST_COLLECTION = 1 << 16;

  private final Host host;
  private final Map<PredicateName, Family> families = new HashMap<>();

  /** The families that have tables. */
  private final Set<Family> inUse = new LinkedHashSet<>();

  private @Nullable TableDependencies dependencies;

  /** The tables that are not complete, oldest first. */
  private final List<Table> incomplete = new ArrayList<>();

  private GroundTerms ground = new GroundTerms();

  /**
   * The size of the shared ground terms, at the last time that the tables were known to need them
   * all.
   */
  private long groundInUse;

  private long bytes;

  /** The innermost evaluation that has not yet returned to its caller. */
  @Nullable Evaluation running;

  public Tables(Host host) {
    this.host = host;
  }

  /** Puts before the clauses of a predicate what its being tabled or incremental asks for. */
  public Procedure around(Predicate predicate, Procedure clauses) {
    Procedure procedure = clauses;
    if (predicate.has(Predicate.Property.INCREMENTAL)) {
      TableDependencies tracker = dependencies();
      if (predicate.isDynamic()) {
        procedure = new TableDependencies.Tracked(tracker, predicate, procedure);
      }
    }
    AnswerModes modes = predicate.answerModes();
    return modes == null
        ? procedure
        : new Tabled(predicate, modes, procedure, this, Restraints.of(modes, host));
  }

  public List<Table> all() {
    List<Table> all = new ArrayList<>();
    for (Family family : inUse) {
      all.addAll(family.byIndex.values());
    }
    return all;
  }

  /** The tables of a predicate whose calls may unify with one that has these arguments. */
  public List<Table> candidates(Predicate predicate, Term[] arguments) {
    AnswerModes modes = predicate.answerModes();
    if (modes == null) {
      return List.of();
    }
    Family family = familyOf(predicate);
    if (family.byKey == null) {
      family.byKey = new KeyedTables();
      for (Table table : family.byIndex.values()) {
        family.file(table);
      }
    }
    return family.byKey.matching(KeyedTables.keysOf(modes.indexFirst(arguments)));
  }

  /** The table for a call with these arguments, or null. */
  public @Nullable Table find(Machine machine, Predicate predicate, Term[] arguments) {
    AnswerModes modes = predicate.answerModes();
    if (modes == null) {
      return null;
    }
    int indexed = arguments.length - modes.count();
    Table table = of(predicate).get(encode(machine, modes.indexFirst(arguments), indexed));
    return table == null || table.isSubsumed ? null : table;
  }

  /**
   * Drops some tables, with the incremental ones that depend on them. A table that is being
   * evaluated is dropped once its caller has the answers.
   */
  public void abolish(List<Table> tables) {
    for (Table table : tables) {
      drop(table);
    }
    if (dependencies != null) {
      invalidate(tables);
      dependencies.noteAbolished(tables);
    }
    collect();
  }

  /** Drops the tables that pass a test. */
  public void abolishIf(java.util.function.Predicate<Table> test) {
    List<Table> chosen = all();
    chosen.removeIf(test.negate());
    abolish(chosen);
  }

  /** Drops all tables, and forgets which were invalid. */
  public void abolishAll() {
    abolish(all());
    if (dependencies != null) {
      dependencies.forgetInvalid();
    }
  }

  /** Drops the incremental tables among these and their dependants, as a change would. */
  public void outdate(List<Table> tables) {
    invalidate(tables);
    collect();
  }

  /** Drops the incremental tables among these and their dependants. */
  private void invalidate(List<Table> tables) {
    for (Table table : TableDependencies.closure(tables)) {
      if (table.isIncremental()) {
        dependencies().noteInvalid(table);
        drop(table);
      }
    }
  }

  private void drop(Table table) {
    if (table.evaluation == null) {
      remove(table);
      table.leaveGroups();
    } else {
      table.stale = true;
    }
  }

  /**
   * Drops the tables that adding or removing a clause may make wrong. A null clause stands for any
   * clause.
   */
  public void clausesChanged(Predicate changed, @Nullable Clause clause) {
    if (bytes == 0) {
      return;
    }
    if (!changed.isDynamic()) {
      abolishAll();
    } else if (dependencies != null) {
      outdate(dependencies.readersOf(changed, clause));
    }
  }

  /** Notes that the clauses of an incremental predicate are read, as a call would read them. */
  public void noteRead(Predicate predicate, Term[] arguments) {
    dependencies().noteRead(predicate, arguments);
  }

  /** Starts to track what tables depend on, if that has not begun. */
  public TableDependencies dependencies() {
    if (dependencies == null) {
      dependencies = new TableDependencies(this);
    }
    return dependencies;
  }

  /** Notes that the running table, if any, uses the answers of another. */
  void noteUse(Table used) {
    if (dependencies != null && running != null) {
      dependencies.noteUse(running.table, used);
    }
  }

  /** Counts the memory of the tables. */
  public void addTo(Footprint footprint) {
    footprint.add(bytes());
    ground.addNamesTo(footprint);
    for (Table table : all()) {
      table.index.addNamesTo(footprint);
      for (Tuple answer : table.answers) {
        if (answer != null) {
          answer.addNamesTo(footprint);
        }
      }
    }
  }

  /** An estimate of the heap that the tables take. */
  public long bytes() {
    return bytes + ground.bytes();
  }

  /** The tables of a predicate, by their index. */
  public Map<Tuple, Table> of(Predicate predicate) {
    return familyOf(predicate).byIndex;
  }

  /**
   * The key of a predicate's tables. It is a name, since a change may replace the predicate object.
   */
  static PredicateName nameOf(Predicate predicate) {
    return new PredicateName(predicate.module(), predicate.functor());
  }

  private Family familyOf(Predicate predicate) {
    Family family = families.get(nameOf(predicate));
    if (family == null) {
      family = new Family();
      families.put(nameOf(predicate), family);
    }
    return family;
  }

  Subsumption subsumption(Predicate predicate) {
    Family family = familyOf(predicate);
    family.subsumption = family.subsumption != null ? family.subsumption : new Subsumption();
    return family.subsumption;
  }

  TupleEncoder encoder(Machine machine) {
    return new TupleEncoder(ground, machine);
  }

  Tuple encode(Machine machine, Term[] terms, int count) {
    Tuple atomic = TupleEncoder.ofAtomic(terms, count);
    if (atomic != null) {
      return atomic;
    }
    Tuple tuple = encoder(machine).encode(terms, count);
    noteContainers();
    return tuple;
  }

  /**
   * If an answer holds a mutable container, such as a hash table, stops the sharing of ground
   * terms, so that each caller gets a copy that it can change.
   */
  private void noteContainers() {
    if (ground.holdsMutableContainer()) {
      host.makeTermsMutable();
    }
  }

  /** Counts memory that a table has taken, or given back. */
  void charge(Table table, long more) {
    table.bytes += more;
    bytes += more;
  }

  /** The number of tables that are not complete. */
  public int height() {
    return incomplete.size();
  }

  /** Adds a table that is to be evaluated now. */
  void open(Table table) {
    incomplete.add(table);
    bytes += table.bytes;
    Family family = familyOf(table.predicate);
    family.byIndex.put(table.index, table);
    family.file(table);
    inUse.add(family);
    if (dependencies != null) {
      dependencies.noteValid(table);
    }
    noteContainers();
  }

  /** Decides the conditional answers of the tables above a height. */
  void simplify(Machine machine, int height) {
    Simplification.apply(machine, incomplete.subList(height, incomplete.size()));
  }

  /** Completes the tables above a height. */
  void complete(int height) {
    Table leader = incomplete.get(height);
    List<Table> stale = List.of();
    while (incomplete.size() > height) {
      Table table = incomplete.remove(incomplete.size() - 1);
      charge(table, -table.evaluation().bytes);
      table.evaluation = null;
      if (table.modes.count() > 0) {
        table.answers.removeIf(Objects::isNull);
      }
      if (dependencies != null) {
        dependencies.noteUse(table, leader);
      }
      if (table.stale) {
        stale = stale.isEmpty() ? new ArrayList<>() : stale;
        stale.add(table);
      }
    }
    if (!stale.isEmpty()) {
      abolish(stale);
    }
  }

  /** Forgets the incomplete tables above a height, whose evaluation will not go on. */
  public void abandon(int height) {
    if (incomplete.size() <= height) {
      return;
    }
    running = incomplete.get(height).evaluation().caller;
    while (incomplete.size() > height) {
      Table table = incomplete.remove(incomplete.size() - 1);
      table.evaluation = null;
      table.answers.clear();
      remove(table);
      // A table that goes on after catching the exception still depends on what this one has read.
      if (running == null) {
        table.leaveGroups();
      }
    }
    collect();
  }

  private void remove(Table table) {
    Family family = familyOf(table.predicate);
    if (family.byIndex.remove(table.index, table)) {
      bytes -= table.bytes;
      if (family.byIndex.isEmpty()) {
        inUse.remove(family);
        family.subsumption = null;
      }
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

  /** The tables of one predicate. */
  private static final class Family {
    final Map<Tuple, Table> byIndex = new HashMap<>();

    /** The index of these tables, which is made when some of them are first abolished by a goal. */
    @Nullable KeyedTables byKey;

    @Nullable Subsumption subsumption;

    void file(Table table) {
      KeyedTables.Group group = byKey == null ? null : byKey.add(table, table.index.keys());
      if (group != null) {
        table.join(group);
      }
    }
  }
}
