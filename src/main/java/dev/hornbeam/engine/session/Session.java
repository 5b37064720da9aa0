package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Jit;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.limit.Meter;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.MemoryGuard;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Tracer;
import dev.hornbeam.engine.store.Mutation;
import dev.hornbeam.engine.tabling.Tables;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Footprint;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * One user's view of a program: their own clauses, flags, operators, streams and global variables.
 * One thread uses it at a time. The command line is one session.
 */
public final class Session implements VarSource, Jit.Provider {

  private final Flags flags;
  private final Meter meter = new Meter();
  private final boolean loadingLibrary;
  private final ModuleSettings moduleSettings;
  private final Database database = new Database(this);
  private final Linker linker = new Linker(this);
  private final Globals globals = new Globals(this);

  private final SessionStates states = new SessionStates(this);
  private final Scheduler scheduler = new Scheduler(this);

  private final long startMillis = System.currentTimeMillis();
  private Program program;
  private @Nullable Tables tables;
  private Atom sourceModule = Atom.USER;

  private @Nullable Object facade;

  private byte footprintMark;

  Session(Program program, Flags initial, boolean loadingLibrary) {
    this.program = program;
    this.flags = new Flags(initial, this);
    this.loadingLibrary = loadingLibrary;
    this.moduleSettings = new ModuleSettings(database, flags);
  }

  /** The session that a machine runs in. */
  public static Session of(Machine machine) {
    return (Session) machine.host();
  }

  /** The program that this session is a view of. */
  public Program program() {
    return program;
  }

  /** A program with everything that this session has loaded, asserted and set so far. */
  public Program toProgram() {
    program = program.extendedWith(database.detachLayer(), new Flags(flags, null), snapshots());
    return program;
  }

  /**
   * As {@link #toProgram}, but without copying, so the result is valid only while this session
   * changes nothing.
   */
  Program view() {
    return program.extendedWith(database.layer(), new Flags(flags, null), snapshots());
  }

  private Map<Class<?>, Term> snapshots() {
    Map<Class<?>, Term> snapshots = states.snapshots();
    snapshots.put(Globals.class, globals.snapshot());
    return snapshots;
  }

  @Override
  public void poll() {
    meter.poll(0);
  }

  /** Whether a query is running, as opposed to waiting to be asked for an answer. */
  public boolean isRunning() {
    return scheduler.running() != null;
  }

  /** The bytes that a query may hold now. */
  public long memoryLimit() {
    return MemoryGuard.limit(this);
  }

  /** As {@link Machine#reserve}, for the running query, if any. */
  @Override
  public void reserve(long bytes) {
    Machine running = scheduler.running();
    if (running != null) {
      running.reserve(bytes);
    }
  }

  /** The {@code api.Session} that wraps this session for an embedder, or null. */
  public @Nullable Object facade() {
    return facade;
  }

  public void setFacade(Object face) {
    facade = face;
  }

  /**
   * Releases what the session holds outside the heap, such as open files. If that causes errors,
   * the first is raised.
   */
  public void close() {
    states.close();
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

  public Database database() {
    return database;
  }

  /** See {@link Database#editModule}. */
  public Module editModule(Atom name) {
    return database.editModule(name);
  }

  public Flags flags() {
    return flags;
  }

  @Override
  public Meter meter() {
    return meter;
  }

  public Globals globals() {
    return globals;
  }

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

  /** The debugger or profiler that follows the calls of this session, or null. */
  public @Nullable Tracer tracer() {
    return flags.tracer;
  }

  /**
   * Sets or removes the tracer. This changes which code runs, so a builtin calls it inside {@link
   * Machine#unwound}.
   */
  public void setTracer(@Nullable Tracer tracer) {
    if (flags.tracer != tracer) {
      flags.tracer = tracer;
      linker.relink();
      scheduler.refreshMachine();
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

  public void setSourceModule(Atom module) {
    sourceModule = module;
  }

  /** The operators and flags of each module. */
  public ModuleSettings moduleSettings() {
    return moduleSettings;
  }

  /** How text is read and written in a module. */
  public Syntax syntax(Atom module) {
    return moduleSettings.syntax(module);
  }

  /**
   * The session's one instance of a class, made on first use by its public constructor. See also
   * {@link SessionState}.
   */
  public <T> T state(Class<T> type) {
    return states.get(type);
  }

  /** Whether {@link #state} has made its instance of a class yet. */
  public boolean hasState(Class<?> type) {
    return states.has(type);
  }

  @Override
  public Var newVar() {
    return scheduler.newVar();
  }

  /** A copy of a term with new variables. */
  public Term copy(Term term) {
    return new Copier(this).copy(term);
  }

  /** Prepares for running a query, or a clause, that may change terms in place. */
  Mutation.Reach noteMutation(Term head, Term body) {
    Mutation.Reach reach = Mutation.reachOf(head, body);
    if (!loadingLibrary && reach != Mutation.Reach.NONE && flags.mayChangeAnyTerm(reach)) {
      makeTermsMutable();
    }
    return reach;
  }

  @Override
  public void addTo(Footprint footprint, boolean withClauses) {
    globals.addTo(footprint);
    flags.addTo(footprint);
    linker.addTo(footprint);
    states.addTo(footprint);
    if (tables != null) {
      tables.addTo(footprint);
    }
    if (withClauses) {
      database.addTo(footprint);
    }
  }

  SessionStates states() {
    return states;
  }

  Linker linker() {
    return linker;
  }

  @Override
  public byte nextFootprintMark() {
    footprintMark = (byte) (footprintMark % Byte.MAX_VALUE + 1);
    return footprintMark;
  }

  @Override
  public void makeTermsMutable() {
    if (!flags.termsAreMutable) {
      flags.termsAreMutable = true;
      scheduler.refreshMachine();
    }
  }

  @Override
  public Dialect dialect() {
    return flags.dialect();
  }

  Scheduler scheduler() {
    return scheduler;
  }

  int incompleteTables() {
    return tables == null ? 0 : tables.height();
  }

  @Override
  public Jit jit() {
    return program.jit();
  }

  @Override
  public Procedure resolve(Link link) {
    return linker.resolve(link);
  }

  @Override
  public @Nullable Predicate predicate(Link link) {
    return linker.predicate(link);
  }

  @Override
  public void relink() {
    linker.relink();
  }

  @Override
  public int call(Machine machine, Term goal, int depth) {
    return MetaCall.call(machine, Atom.USER, goal, MetaCall.NO_ARGUMENTS, 0, depth);
  }

  @Override
  public Random random() {
    return state(Random.class);
  }

  @Override
  public int javaDepth() {
    return flags.javaDepth();
  }

  @Override
  public long stackLimit() {
    return flags.memoryLimit();
  }

  boolean checksBindings() {
    return flags.checksBindings;
  }
}
