package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.control.ControlBuiltins;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Flags;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.Sources;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Threads share the database, and each has its own flags, global variables and tables. A thread is
 * named by its alias, its handle or its number. See [the guide](../../guide/threads.md).
 */
@Needs({})
public final class ThreadBuiltins {
  private ThreadBuiltins() {}

  /** As `thread_create/3` with no options. */
  @Needs(Access.THREADS)
  @Deterministic("thread_create(:Goal, -Thread)")
  public static boolean create(Machine machine, Term goal, Term thread) {
    return create(machine, goal, thread, Atom.NIL);
  }

  /**
   * Proves a copy of `Goal` once, in a new thread. The options are `alias(Name)`, `detached(true)`
   * for a thread that is not to be joined, `at_exit(Hook)`, `stack_limit(Bytes)` and
   * `queue_max_size(Count)`. `debug(Bool)` only sets that property, and `c_stack(Size)` and
   * `affinity(Cores)` have no effect.
   */
  @Needs(Access.THREADS)
  @Deterministic("thread_create(:Goal, -Thread, :Options)")
  public static boolean create(Machine machine, Term goal, Term name, Term list) {
    Qualified given = Qualified.of(list);
    Options options = new Options(given.term());
    Atom alias = options.alias();
    if (name != alias) {
      Require.variable(name);
    }
    boolean detached = options.isOn("detached", false);
    Term hook = options.get("at_exit");
    Message exitHook =
        hook == null ? null : new Message(Qualified.term(given.module(), callable(hook)), machine);
    long maxSize = options.natural("queue_max_size", 0);
    long memory = memoryLimit(machine, options);
    boolean isDebuggable = options.isOn("debug", true);
    checkIdleOptions(machine, options);
    Message copy = new Message(goal, machine);

    PrologThread thread = PrologThread.create(Session.of(machine), "thread", alias);
    thread.session().flags().setMemoryLimit(memory);
    thread.queue.setCapacity(maxSize);
    thread.isDebuggable = isDebuggable;
    if (exitHook != null) {
      thread.exitHooks.push(exitHook);
    }
    if (detached) {
      thread.detach();
    }
    thread.start(Session.of(machine), new ThreadBody(thread, copy));
    return machine.unify(name, thread.term());
  }

  private static void checkIdleOptions(Machine machine, Options options) {
    options.natural("c_stack", 0);
    Term cores = options.get("affinity");
    if (cores != null) {
      cores(cores);
    }
    Term model = options.get("inherit_from");
    if (model != null && Threads.of(machine).require(model) != PrologThread.of(machine)) {
      UnsupportedOptions.warn(Session.of(machine), Atom.of("inherit_from"), "thread_create", 3);
    }
  }

  /**
   * `Old` lists the cores on which `Thread` may run, which are all of them. The JVM cannot bind a
   * thread to cores, so a list `New` that leaves some out gets a warning.
   */
  @Deterministic("thread_affinity(+Thread, -Old, +New)")
  public static boolean affinity(Machine machine, Term thread, Term old, Term wanted) {
    Threads.of(machine).require(thread);
    List<Term> all = new ArrayList<>();
    for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
      all.add(Int.of(i));
    }
    if (!machine.unify(old, Lists.of(all))) {
      return false;
    }
    if (cores(wanted.deref()).size() < all.size()) {
      UnsupportedOptions.warn(Session.of(machine), Atom.of("affinity"), "thread_affinity", 3);
    }
    return true;
  }

  private static Set<Long> cores(Term list) {
    Set<Long> cores = new HashSet<>();
    for (Term item : Lists.items(list)) {
      long core = Require.natural(item);
      if (core >= Runtime.getRuntime().availableProcessors()) {
        throw Errors.existence("cpu", item);
      }
      cores.add(core);
    }
    if (cores.isEmpty()) {
      throw Errors.domain("cpu_affinity", list);
    }
    return cores;
  }

  /** A goal, which may have a module. */
  static Term callable(Term goal) {
    Require.callable(Qualified.of(goal).term());
    return goal;
  }

  /** A goal, without its module if that is the given one. */
  static Term seenFrom(Atom module, Term goal) {
    Qualified whole = Qualified.of(goal);
    return whole.module() == module ? whole.term() : goal;
  }

  /** What the option {@code stack_limit} asks for, as far as the sandbox allows. */
  static long memoryLimit(Machine machine, Options options) {
    Flags flags = Session.of(machine).flags();
    Term bytes = options.get("stack_limit");
    bytes = bytes != null ? bytes : options.get("stack");
    if (bytes == null) {
      return flags.memoryLimit();
    }
    boolean isUnlimited = bytes == Atom.of("inf") || bytes == Atom.of("infinite");
    return Math.min(isUnlimited ? Long.MAX_VALUE : Require.natural(bytes), flags.memoryCeiling());
  }

  /** `Thread` is the one that is running. The first thread is `main`. */
  @Deterministic("thread_self(?Thread)")
  public static boolean self(Machine machine, Term thread) {
    PrologThread self = PrologThread.of(machine);
    return thread instanceof Var
        ? machine.unify(thread, self.term())
        : self.threads().find(thread) == self;
  }

  /**
   * Waits for `Thread` to end, and forgets it. `Status` is `true`, `false`, `exception(Ball)` or
   * `exited(Term)`.
   */
  @Deterministic("thread_join(+Thread, -Status)")
  public static boolean join(Machine machine, Term thread, Term status) {
    PrologThread joined = Threads.of(machine).require(thread);
    if (joined == PrologThread.of(machine).carrier()) {
      throw Errors.permission("join", "thread", thread).because("a thread cannot join itself");
    }
    return machine.unify(status, joined.join(machine, thread));
  }

  /** As `thread_join/2`, and raises `thread_error(Thread, Status)` unless the goal succeeded. */
  @Deterministic("thread_join(+Thread)")
  public static boolean join(Machine machine, Term thread) {
    Term status = machine.newVar();
    if (join(machine, thread, status) && status.deref() != Atom.TRUE) {
      throw PrologError.of(Compound.of("thread_error", thread, status.deref()));
    }
    return true;
  }

  /** `Thread` is not to be joined, and is forgotten when it ends. */
  @Deterministic("thread_detach(+Thread)")
  public static boolean detach(Machine machine, Term thread) {
    PrologThread target = Threads.of(machine).require(thread);
    if (target.engine == null) {
      target.detach();
    }
    return true;
  }

  /** Ends the running thread with the status `exited(Term)`. Its cleanup handlers run. */
  @Deterministic("thread_exit(+Term)")
  public static boolean exit(Machine machine, Term term) {
    PrologThread self = PrologThread.of(machine);
    if (self.id() == 1 || self.isWorker || self.engine != null) {
      throw Errors.permission("exit", "thread", self.term());
    }
    self.exitValue = new Message(term, machine);
    throw new Abort(Abort.Reason.INTERRUPT);
  }

  /**
   * Runs `Goal` when the running thread or engine ends, which for `main` is when the program halts.
   */
  @Deterministic("thread_at_exit(:Goal)")
  public static boolean atExit(Machine machine, Term goal) {
    PrologThread self = PrologThread.of(machine);
    if (self.id() == 1) {
      Session.of(machine).state(Sources.class).haltHooks().add(machine.copy(callable(goal)));
    } else {
      self.exitHooks.push(new Message(callable(goal), machine));
    }
    return true;
  }

  /** Proves `Goal` once now, and again at the start of each later thread. */
  @Control("thread_initialization(:Goal)")
  public static int initialization(Machine machine, Term goal, int depth) {
    Threads.of(machine).initializations.add(new Message(callable(goal), machine));
    return ControlBuiltins.once(machine, goal, depth);
  }

  /** Gives the running thread an alias, if it has none. */
  @Deterministic("thread_alias(+Alias)")
  public static boolean alias(Machine machine, Term alias) {
    PrologThread self = PrologThread.of(machine);
    Atom name = Require.atom(alias);
    if (self.alias != null) {
      throw Errors.permission("re-alias", "thread", self.term());
    }
    PrologThread.requireNoQueue(self.threads(), "thread", name);
    self.threads().threads.setAlias(self, name);
    return true;
  }

  /** `Term` names a thread or an engine that exists. */
  @Deterministic("is_thread(@Term)")
  public static boolean isThread(Machine machine, Term term) {
    return Threads.of(machine).find(term) != null;
  }

  /**
   * `Thread` has a `Property`: `id(Number)`, `alias(Name)`, `status(Status)`, `detached(Bool)`,
   * `debug(Bool)`, `engine(Bool)`, or for a running engine `thread(Caller)`. `Status` is `running`,
   * `suspended` or as for `thread_join/2`.
   */
  @Backtracking("thread_property(?Thread, ?Property)")
  public static Solutions property(Machine machine, Term thread, Term property) {
    Threads threads = Threads.of(machine);
    return Properties.of(
        thread,
        property,
        thread instanceof Var ? threads.threads.all() : List.of(threads.require(thread)),
        each -> propertiesOf(each, Session.of(machine)),
        "thread_property",
        "id alias status detached debug engine thread system_thread_id affinity size".split(" "));
  }

  private static List<Term> propertiesOf(PrologThread thread, Session reader) {
    List<Term> properties = Properties.aliasOf(thread);
    properties.add(0, Compound.of("id", Int.of(thread.id())));
    properties.add(Compound.of("status", thread.status(reader)));
    properties.add(Compound.of("detached", Atom.of(thread.isDetached() || thread.engine != null)));
    properties.add(Compound.of("debug", Atom.of(thread.isDebuggable)));
    properties.add(Compound.of("engine", Atom.of(thread.engine != null)));
    if (thread.carrier() != thread) {
      properties.add(Compound.of("thread", thread.carrier().term()));
    }
    return properties;
  }

  @Deterministic("$thread_reports(+Thread, -Errors, -Warnings)")
  public static boolean reports(Machine machine, Term thread, Term errors, Term warnings) {
    Messages.Counts counts = Threads.of(machine).require(thread).reported;
    return machine.unify(errors, Int.of(counts.errors.get()))
        && machine.unify(warnings, Int.of(counts.warnings.get()));
  }

  @Deterministic("$thread_usage(+Thread, -Seconds, -Inferences)")
  public static boolean usage(Machine machine, Term thread, Term seconds, Term inferences) {
    PrologThread target = Threads.of(machine).require(thread);
    return machine.unify(seconds, Real.of(target.cpuSeconds()))
        && machine.unify(inferences, Int.of(target.inferences()));
  }
}
