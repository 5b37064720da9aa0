package dev.hornbeam.engine;

import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Footprint;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * One user's view of a program: their own clauses, flags, operators, streams and global variables.
 * One thread uses it at a time. The command line is one session.
 */
public final class Session implements VarSource {
  public static final Atom DOUBLE_QUOTES = Atom.of("double_quotes");
  public static final Atom BACK_QUOTES = Atom.of("back_quotes");
  public static final Atom UNKNOWN = Atom.of("unknown");

  /** How many queries may run inside one another, as when a directive consults a file. */
  private static final int MAX_NESTING = 100;

  private static final Atom CODES = Atom.of("codes");
  private static final Atom STRING = Atom.of("string");
  private static final Atom ERROR = Atom.of("error");

  private final Flags flags;
  private final boolean loadingLibrary;
  private final Database database = new Database(this);
  private final Linker linker = new Linker(this);
  private final Globals globals = new Globals(this);
  private final Alarms alarms = new Alarms(this);
  private final Map<Class<?>, Object> states = new HashMap<>();
  private final Queue<Runnable> interrupts = new ConcurrentLinkedQueue<>();
  private final long startMillis = System.currentTimeMillis();
  private Program program;
  private @Nullable Tables tables;
  private Atom sourceModule = Atom.USER;

  /** The machine that has the clock now, if any. */
  private @Nullable Machine running;

  private long clock;
  private @Nullable Object host;
  private int nesting;

  /** How often compiled code has been outdated. */
  private long codeChanges;

  private byte footprintMark;
  long inferences;

  /** The innermost limits that count now, if any. */
  @Nullable Limits limits;

  Session(Program program, Flags initial, boolean loadingLibrary) {
    this.program = program;
    this.flags = new Flags(initial, this);
    this.loadingLibrary = loadingLibrary;
  }

  /** The program that this session is a view of. */
  public Program program() {
    return program;
  }

  /** A program with everything that this session has loaded, asserted and set so far. */
  public Program toProgram() {
    program = program.extendedWith(database.surrender(), new Flags(flags, null), legacies());
    return program;
  }

  /** The same as {@link #toProgram}, but valid only while this session changes nothing. */
  Program snapshot() {
    return program.extendedWith(database.layer(), new Flags(flags, null), legacies());
  }

  private Map<Class<?>, Term> legacies() {
    Map<Class<?>, Term> legacies = new LinkedHashMap<>();
    legacies.put(Globals.class, globals.legacy());
    for (Object state : states.values()) {
      Term legacy = state instanceof SessionState part ? part.legacy() : null;
      if (legacy != null) {
        legacies.put(state.getClass(), legacy);
      }
    }
    return legacies;
  }

  /**
   * Has the thread that runs this session do something at its next poll. Any thread may ask. The
   * action may throw an {@link Abort} to end the query, or a {@code PrologError} for it to catch.
   */
  public void interrupt(Runnable action) {
    interrupts.add(action);
    Machine machine = running;
    if (machine != null) {
      machine.nudge();
    }
  }

  /** Forgets the interrupts that have not been served, as before a new query. */
  public void clearInterrupts() {
    interrupts.clear();
  }

  /** Serves interrupts, limits and alarms, before a step that is expected to take this long. */
  public void poll(double nanos) {
    Runnable action = interrupts.poll();
    if (action != null) {
      action.run();
    }
    if (limits != null) {
      limits.check(nanos);
    }
    alarms.check();
  }

  @Override
  public void poll() {
    poll(0);
  }

  /** The number of calls made so far. */
  public long inferences() {
    return running != null ? running.inferences() : inferences;
  }

  /** Whether a query is running, as opposed to waiting to be asked for an answer. */
  public boolean isRunning() {
    return running != null;
  }

  /** The bytes that a query may hold now. */
  public long memoryLimit() {
    return MemoryGuard.limit(this);
  }

  /** As {@link Machine#reserve}, for the running query, if any. */
  @Override
  public void reserve(long bytes) {
    if (running != null) {
      running.reserve(bytes);
    }
  }

  /** The abort that ends the running query, and that its limits will not let it forget. */
  public Abort abort(Abort.Reason reason) {
    return limits == null ? new Abort(reason) : limits.pass(reason);
  }

  /** What an embedder knows this session by, or null. */
  public @Nullable Object host() {
    return host;
  }

  /** Sets what an embedder knows this session by. */
  public void setHost(Object face) {
    host = face;
  }

  /**
   * Gives up what the session holds outside the heap. It raises the first error, if there are any.
   */
  public void close() {
    PrologError failure = null;
    for (Object state : states.values().toArray()) {
      try {
        if (state instanceof SessionState part) {
          part.close();
        }
      } catch (PrologError error) {
        failure = failure == null ? error : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Raises a permission error unless the program has this access. */
  public void require(Access access) {
    if (!flags.allows(access)) {
      throw access.refusal();
    }
  }

  /** When the session began, in milliseconds since 1970. */
  public long startMillis() {
    return startMillis;
  }

  /** The modules and predicates. */
  public Database database() {
    return database;
  }

  /** A module, to change. */
  public Module editModule(Atom name) {
    return database.editModule(name);
  }

  /** The settings. */
  public Flags flags() {
    return flags;
  }

  /** The dialect of the user's code. */
  public Dialect dialect() {
    return flags.dialect();
  }

  /** The global variables. */
  public Globals globals() {
    return globals;
  }

  /** The tables. */
  public Tables tables() {
    if (tables == null) {
      tables = new Tables(this);
    }
    return tables;
  }

  void clausesChanged(Predicate predicate, @Nullable Clause clause) {
    if (tables != null) {
      tables.clausesChanged(predicate, clause);
    }
  }

  /** The limits that Prolog code has set. */
  public Alarms alarms() {
    return alarms;
  }

  /** What follows the calls of this session, if anything. */
  public @Nullable Watch watch() {
    return flags.watch;
  }

  /** Sets or removes the watch. A builtin does so {@linkplain Machine#unwound unwound}. */
  public void setWatch(@Nullable Watch watch) {
    if (flags.watch != watch) {
      flags.watch = watch;
      linker.relink();
      refreshMachine();
    }
  }

  /** Whether this session exists only to read a bundled library. */
  public boolean isLoadingLibrary() {
    return loadingLibrary;
  }

  /** The module that is being loaded, or else {@code user}. Its syntax is the current one. */
  public Atom sourceModule() {
    return sourceModule;
  }

  /** Sets the module that is being loaded. */
  public void setSourceModule(Atom module) {
    sourceModule = module;
  }

  /** How text is read and written in a module. */
  public Syntax syntax(Atom name) {
    Dialect dialect = database.isBundled(name) ? Dialect.DEFAULT : dialect();
    return new Syntax(
        dialect,
        operatorsOf(name, dialect),
        moduleFlag(name, DOUBLE_QUOTES),
        moduleFlag(name, BACK_QUOTES));
  }

  private OperatorTable operatorsOf(Atom name, Dialect dialect) {
    Atom above = database.baseOf(name);
    OperatorTable base =
        above == null ? OperatorTable.standard(dialect) : operatorsOf(above, dialect);
    Module module = database.findModule(name);
    return module == null ? base : module.operators().over(base);
  }

  /**
   * The value in a module of {@link #DOUBLE_QUOTES}, {@link #BACK_QUOTES} or {@link #UNKNOWN}: its
   * own, else that of {@code user} unless the module is bundled, else the dialect's.
   */
  public Atom moduleFlag(Atom name, Atom flag) {
    Module module = database.findModule(name);
    Atom value = module == null ? null : module.flag(flag);
    if (value != null) {
      return value;
    }
    boolean bundled = module != null && module.isBundled();
    if (!bundled && name != Atom.USER) {
      return moduleFlag(Objects.requireNonNullElse(database.baseOf(name), Atom.USER), flag);
    }
    if (flag == UNKNOWN) {
      return ERROR;
    }
    return flag == DOUBLE_QUOTES && (bundled || dialect() == Dialect.DEFAULT) ? STRING : CODES;
  }

  /**
   * The session's one instance of a class, made on first use by its public constructor. See also
   * {@link SessionState}.
   */
  public <T> T state(Class<T> type) {
    Object state = states.get(type);
    if (state == null) {
      try {
        state = type.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(type + " cannot be the state of a session", e);
      }
      states.put(type, state);
      if (state instanceof SessionState part) {
        part.attachTo(this);
        Term legacy = program.legacies().get(type);
        if (legacy != null) {
          part.inherit(legacy);
        }
      }
    }
    return type.cast(state);
  }

  /** Whether {@link #state} has made its instance of a class yet. */
  public boolean hasState(Class<?> type) {
    return states.containsKey(type);
  }

  @Override
  public Var newVar() {
    return running != null ? running.newVar() : new Var(clock++);
  }

  /** A copy of a term with new variables. */
  public Term copy(Term term) {
    return new Copier(this).copy(term);
  }

  /** Stops sharing the ground terms of clauses, because the program changes terms in place. */
  public void makeTermsMutable() {
    if (!flags.termsAreMutable) {
      flags.termsAreMutable = true;
      refreshMachine();
    }
  }

  /** Prepares for running a query, or a clause, that may change terms in place. */
  Mutation.Reach noteMutation(Term head, Term body) {
    Mutation.Reach reach = Mutation.reachOf(head, body);
    if (reach == Mutation.Reach.ANY_TERM && !loadingLibrary) {
      makeTermsMutable();
    }
    return reach;
  }

  /** The count of inferences after which a limit is passed or an alarm goes off. */
  long lastInference() {
    return Math.min(
        alarms.lastInference(), limits == null ? Long.MAX_VALUE : limits.lastInference());
  }

  boolean hasGrace() {
    return limits == null || limits.hasGrace();
  }

  void refuel() {
    if (running != null) {
      running.refuel();
    }
  }

  /** Sees to it that compiled code which is running stops calling its outdated self. */
  void outdateCode() {
    codeChanges++;
    if (running != null) {
      running.unwindSoon();
    }
  }

  /** The machine that runs now, if any. */
  @Nullable Machine running() {
    return running;
  }

  /** Counts the global variables, and the other state that holds terms. */
  void addTo(Footprint footprint) {
    globals.addTo(footprint);
    flags.addTo(footprint);
    linker.addTo(footprint);
    if (tables != null) {
      tables.addTo(footprint);
    }
    for (Object state : states.values()) {
      if (state instanceof SessionState part) {
        part.addTo(footprint);
      }
    }
  }

  Linker linker() {
    return linker;
  }

  CodeGenerator generator() {
    return program.generator();
  }

  boolean isCareful() {
    return flags.careful;
  }

  /** A mark for a new {@link Footprint}. */
  public byte nextFootprintMark() {
    footprintMark = (byte) (footprintMark % Byte.MAX_VALUE + 1);
    return footprintMark;
  }

  /** Runs a machine until its next answer. All machines of a session take turns with one clock. */
  boolean run(Machine machine, @Nullable Frame start) {
    if (nesting == MAX_NESTING) {
      throw Errors.resource("nesting").because("more than " + MAX_NESTING + " nested queries");
    }
    Machine outer = running;
    long codeBefore = codeChanges;
    boolean outerWasCareful = outer != null && outer.careful;
    machine.outer = outer;
    switchTo(machine);
    nesting++;
    int alarmCount = alarms.count();
    int incomplete = tables == null ? 0 : tables.height();
    try {
      return machine.run(start);
    } finally {
      // An abort may drop the handler that would have cancelled an alarm.
      alarms.keepFirst(alarmCount);
      nesting--;
      if (tables != null) {
        tables.abandon(incomplete);
      }
      machine.outer = null;
      switchTo(outer);
      if (outer != null && (codeChanges != codeBefore || outerWasCareful != flags.careful)) {
        outer.unwindSoon();
      }
    }
  }

  private void switchTo(@Nullable Machine machine) {
    if (running != null) {
      clock = running.clock;
      running.pollSoon();
    }
    running = machine;
    if (machine != null) {
      machine.clock = clock;
      machine.refuel();
      refreshMachine();
    }
  }

  /** Brings the running machine's mirror of this session up to date. */
  void refreshMachine() {
    if (running != null) {
      running.procedures = linker.table();
      running.careful = flags.careful;
      running.watch = flags.watch;
      running.occursCheck = flags.occursCheck();
      running.termsAreMutable = flags.termsAreMutable;
    }
  }
}
