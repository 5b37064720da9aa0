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
 *
 * <p>Each Prolog thread and engine is an object of this class too, in the {@link SessionGroup} of
 * the main one.
 */
public final class Session implements VarSource, Jit.Provider {
  /** How long closing waits for threads that are blocked in Java code. */
  private static final long CLOSING_MILLIS = 2000;

  private final Flags flags;
  private final Meter meter = new Meter();
  private final boolean loadingLibrary;
  private final ModuleSettings moduleSettings;
  private final Database database;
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

  /** Null until the session has a second thread or an engine. */
  private @Nullable SessionGroup group;

  private final int number;

  Session(Program program, Flags initial, boolean loadingLibrary) {
    this(program, initial, loadingLibrary, null, 0);
  }

  private Session(
      Program program,
      Flags initial,
      boolean loadingLibrary,
      @Nullable SessionGroup group,
      int number) {
    this.group = group;
    this.number = number;
    this.database = new Database(this, group == null ? null : group.main.database);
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
    endThreads(CLOSING_MILLIS);
    program = program.extendedWith(database.detachLayer(), new Flags(flags, null), snapshots());
    return program;
  }

  /**
   * The session of a new thread or engine. It shares this one's database and each {@link
   * SharedState}, and starts with a copy of its flags. Only this session's thread may call this.
   */
  public Session newMember() {
    SessionGroup members = group();
    Session member = new Session(program, flags, loadingLibrary, members, members.nextNumber());
    member.globals.startWith(Atom.NIL);
    member.states.startFrom(states);
    members.add(member, this);
    return member;
  }

  /** The threads and engines that share this session's database. Asking starts to take locks. */
  public SessionGroup group() {
    if (group == null) {
      SessionGroup made = new SessionGroup(this);
      database.guardWith(made.lock);
      group = made;
    }
    return group;
  }

  /** The {@link #group}, if there has been a second thread or an engine. */
  public @Nullable SessionGroup groupIfAny() {
    return group;
  }

  /** Whether another thread or an alarm may interrupt this session with a goal. */
  public boolean takesSignals() {
    return group != null || meter.alarms().hasHadTimers();
  }

  /** The session of the main thread. */
  public Session main() {
    return group == null ? this : group.main;
  }

  /** Tells the members of a group apart, in the order of their making. The main thread has 0. */
  public int number() {
    return number;
  }

  /**
   * Keeps the other threads away from what they share, until {@link #unlock}. The caller must not
   * wait or run Prolog meanwhile. This does nothing in a session with one thread.
   */
  public void lock() {
    if (group != null) {
      group.lock.lock();
    }
  }

  public void unlock() {
    if (group != null) {
      group.lock.unlock();
    }
  }

  /** Aborts the other threads, and waits this long at most for their cleanup. */
  public void endThreads(long millis) {
    if (group != null) {
      group.endThreads(millis);
    }
  }

  /** Lets this session, an engine, run on the thread of another; or with null, no longer. */
  public void setDriver(@Nullable Session caller) {
    meter.setDriver(caller == null ? null : caller.meter);
    if (caller != null) {
      scheduler.nestIn(caller.scheduler);
    }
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

  /** The machine of the innermost query that is running, if any. */
  public @Nullable Machine runningMachine() {
    return scheduler.running();
  }

  /**
   * This session, or that of one of its threads or engines: the one whose query has made this call,
   * if any has. A stream that they share must poll no other.
   */
  public @Nullable Session runningHere() {
    if (group != null) {
      return group.runningHere();
    }
    return isRunning() ? this : null;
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
   * the first is raised. The main session first ends the other threads.
   */
  public void close() {
    if (main() == this) {
      endThreads(CLOSING_MILLIS);
    } else {
      group().remove(this);
    }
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

  @Override
  public @Nullable Term flag(Atom name) {
    return flags.get(name);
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

  /** Has the other threads and engines drop their tables of the predicates that pass a test. */
  public void abolishTablesElsewhere(java.util.function.Predicate<Predicate> chosen) {
    lock();
    try {
      database().invalidation().abolishElsewhere(chosen);
    } finally {
      unlock();
    }
  }

  boolean hasTables() {
    return tables != null;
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

  /**
   * Starts to check bindings, because attributed variables are about to come from another thread. A
   * running builtin must return through {@link Machine#afterBuiltin}.
   */
  public void expectAttributes() {
    if (!flags.checksBindings) {
      flags.startCheckingBindings();
      scheduler.outdateCode();
    }
  }

  /** Prepares for running a query, or a clause, that may change terms in place. */
  public Mutation.Reach noteMutation(Term head, Term body) {
    Mutation.Reach reach = Mutation.reachOf(head, body);
    if (!loadingLibrary && reach != Mutation.Reach.NONE && main().flags.mayChangeAnyTerm(reach)) {
      makeTermsMutable();
    }
    return reach;
  }

  @Override
  public void addTo(Footprint footprint) {
    globals.addTo(footprint);
    flags.addTo(footprint);
    linker.addTo(footprint);
    states.addTo(footprint, false);
    if (tables != null) {
      tables.addTo(footprint);
    }
    if (meter.limits() != null) {
      database.versions().addTo(footprint);
    }
  }

  @Override
  public void addSharedTo(Footprint footprint, boolean withClauses) {
    lock();
    try {
      main().states.addTo(footprint, true);
      if (withClauses) {
        database.addTo(footprint);
      }
    } finally {
      unlock();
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
    // The threads of a group measure the same clauses, so they draw on one series of marks.
    Session owner = main();
    owner.footprintMark = (byte) (owner.footprintMark % Byte.MAX_VALUE + 1);
    return owner.footprintMark;
  }

  @Override
  public void makeTermsMutable() {
    if (!flags.termsAreMutable) {
      flags.termsAreMutable = true;
      scheduler.refreshMachine();
      if (group != null) {
        group.makeTermsMutable(this);
      }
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
