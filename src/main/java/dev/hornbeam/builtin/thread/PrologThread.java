package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.database.Events;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.Sources;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A thread or an engine as Prolog sees it: its name, message queue, signals and outcome. Each
 * member of a session has one. {@link #start} runs a goal in a new one.
 */
public final class PrologThread extends Named implements SessionState {
  private static final int THREAD_BYTES = 2048;
  private static final Atom RUNNING = Atom.of("running");

  final MessageQueue queue = new MessageQueue();
  final AtomicInteger locksHeld = new AtomicInteger();

  /** The alarms of {@code library(time)} that this thread has made and not removed. */
  final Set<Alarm> alarms = Collections.synchronizedSet(new LinkedHashSet<>());

  /** The goals that run when the thread ends, the last first. */
  final Deque<Message> exitHooks = new ArrayDeque<>(0);

  /** Set if this is an engine. */
  @Nullable Engine engine;

  /** Whether this works for {@code library(thread)}. */
  boolean isWorker;

  /** The option {@code debug/1}, which a program's own tools may ask for. */
  volatile boolean isDebuggable = true;

  /** What {@code thread_exit/1} has been given. */
  @Nullable Message exitValue;

  /** The errors and warnings that this thread has reported. */
  Messages.Counts reported = new Messages.Counts();

  private long id;

  // These are dropped when the thread ends, since its record may last long.
  private volatile @Nullable Session session;
  private volatile @Nullable Signals signals;
  private volatile @Nullable Thread runner;

  private @Nullable Threads registry;
  private final List<Thread> joiners = new ArrayList<>(0);
  private boolean detached;

  /** How the goal ended. It is known before the exit hooks run. */
  private volatile @Nullable Message status;

  /** The warning about an error that has ended the goal, until someone learns of the error. */
  private volatile @Nullable Message unreported;

  private boolean ended;

  /** Public so that {@code Session.state} can make the instance. */
  public PrologThread() {}

  /** The thread or engine in which a machine runs. */
  static PrologThread of(Machine machine) {
    PrologThread thread = Session.of(machine).state(PrologThread.class);
    if (thread.registry == null) {
      // This registers the main thread.
      Threads.of(machine);
    }
    return thread;
  }

  /**
   * Proves a goal in a new, detached thread of a session, and returns the thread's name. The thread
   * has the creator's flags, current streams and limits. No permission is checked.
   */
  public static Term start(Session creator, Term goal) {
    PrologThread thread = create(creator, "thread", null);
    thread.detached = true;
    thread.start(creator, new ThreadBody(thread, new Message(goal, creator)));
    return thread.term();
  }

  /** A new member of a session, which runs nothing yet. */
  static PrologThread create(Session creator, String kind, @Nullable Atom alias) {
    Threads threads = creator.state(Threads.class);
    // The new member shares the streams and sources only if they exist by now.
    creator.state(Streams.class);
    creator.state(Sources.class);
    Session member = creator.newMember();
    PrologThread thread = member.state(PrologThread.class);
    try {
      thread.register(threads, kind, alias);
    } catch (PrologError aliasInUse) {
      member.close();
      throw aliasInUse;
    }
    return thread;
  }

  @Override
  public void attachTo(Session member) {
    session = member;
    signals = new Signals(member);
    id = member.number() + 1L;
    runner = member.number() == 0 ? Thread.currentThread() : null;
  }

  void register(Threads threads, String kind, @Nullable Atom wanted) {
    if (wanted != null) {
      requireNoQueue(threads, kind, wanted);
    }
    threads.threads.add(this, wanted, new Name(kind, id, threads.threads, this));
    registry = threads;
    reported = session().state(Messages.Counts.class);
    queue.name = name;
    queue.alias = wanted;
    if (kind.equals("thread")) {
      threads.byId.put(id, this);
      threads.peak.accumulateAndGet(threads.count(), Math::max);
    }
  }

  static void requireNoQueue(Threads threads, String kind, Atom wanted) {
    if (threads.queues.find(wanted) != null) {
      throw Errors.permission("create", kind, wanted).because("a queue has this alias");
    }
  }

  /** Does some work on a Java thread of this one's own. The work must call {@link #end}. */
  Thread start(Session creator, Runnable work) {
    try {
      Thread started = creator.group().start(creator, session(), "hornbeam-" + term(), work);
      runner = started;
      threads().created.incrementAndGet();
      return started;
    } catch (PrologError refused) {
      end();
      forget();
      throw refused;
    }
  }

  long id() {
    return id;
  }

  Threads threads() {
    return Objects.requireNonNull(registry);
  }

  /** The session of this thread, for its own use. */
  Session session() {
    return Objects.requireNonNull(session);
  }

  /** The signals of this thread, for its own use. */
  Signals signals() {
    return Objects.requireNonNull(signals);
  }

  /** Sends a signal. Returns false if the thread has ended. */
  boolean signal(Message goal) {
    Signals receiver = signals;
    // The status is read first, since the signal itself may end the thread.
    if (receiver == null || status != null) {
      return false;
    }
    receiver.send(goal);
    return true;
  }

  /**
   * The owner of the mutexes that this locks: the thread itself or, for a running engine, the
   * thread that runs it.
   */
  PrologThread carrier() {
    PrologThread thread = this;
    while (thread.engine != null && thread.engine.driver != null) {
      thread = thread.engine.driver;
    }
    return thread;
  }

  long inferences() {
    Session running = session;
    return running == null ? 0 : running.meter().inferences();
  }

  @SuppressWarnings("deprecation") // Java 17 lacks threadId().
  double cpuSeconds() {
    Thread thread = runner;
    return thread == null
        ? 0
        : Math.max(0, ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId())) / 1e9;
  }

  Term status(Session reader) {
    Message known = status;
    if (known != null) {
      return known.copyFor(reader);
    }
    return engine != null && engine.driver == null ? Atom.of("suspended") : RUNNING;
  }

  /** Records how the goal has ended, with a warning for the case that nobody joins the thread. */
  void settle(Message outcome, @Nullable Message warning) {
    unreported = warning;
    status = outcome;
  }

  void warnIfUnreported(Session reporter) {
    Message warning = unreported;
    unreported = null;
    if (warning != null) {
      Messages.warning(reporter, warning.take(reporter));
    }
  }

  void releaseLocks() {
    if (locksHeld.get() > 0) {
      threads().mutexes.all().forEach(mutex -> mutex.release(this));
    }
  }

  /** Runs what {@code thread_initialization/1} and {@code prolog_listen/2} want of a new thread. */
  void initialise() {
    for (Message goal : threads().initializations) {
      Query.holds(session(), goal.copyFor(session()));
    }
    Events.announce(session(), "thread_start", term());
  }

  /** Runs the exit hooks, which no signal interrupts. */
  void runExitHooks() {
    signals().mask();
    while (!exitHooks.isEmpty()) {
      try {
        Query.holds(session(), exitHooks.pop().take(session()));
      } catch (PrologError error) {
        Messages.warning(session(), error.ball(session()));
      }
    }
    if (engine == null) {
      Events.announce(session(), "thread_exit", term());
    }
  }

  /** Frees what the thread holds, and lets those who wait for it go on. */
  void end() {
    try {
      releaseLocks();
      queue.close();
      alarms.clear();
      session().close();
    } finally {
      session = null;
      signals = null;
      announceEnd();
    }
  }

  private synchronized void announceEnd() {
    ended = true;
    if (detached) {
      forget();
    }
    joiners.forEach(LockSupport::unpark);
  }

  synchronized boolean hasEnded() {
    return ended;
  }

  synchronized boolean isDetached() {
    return detached;
  }

  synchronized void detach() {
    detached = true;
    if (ended) {
      forget();
    }
  }

  /** Removes the thread's name. */
  void forget() {
    threads().threads.remove(this);
    threads().byId.remove(id);
  }

  /** Waits for the thread to end, forgets it, and returns its status. */
  Term join(Machine machine, Term culprit) {
    enlist(culprit);
    try {
      Wait wait = new Wait(machine);
      while (!hasEnded()) {
        wait.sleep();
      }
    } finally {
      withdraw();
    }
    unreported = null;
    forget();
    // A limit that has ended the thread ends this one too.
    machine.poll();
    return status(Session.of(machine));
  }

  private synchronized void enlist(Term culprit) {
    if (detached || engine != null || id == 1 || !joiners.isEmpty()) {
      throw Errors.permission("join", "thread", culprit)
          .because(joiners.isEmpty() ? "it is not joinable" : "another thread is joining it");
    }
    joiners.add(Thread.currentThread());
  }

  private synchronized void withdraw() {
    joiners.clear();
  }

  /** Counts what other threads have sent to this one, and what it has left behind. */
  void addSharedTo(Footprint footprint) {
    footprint.add(THREAD_BYTES);
    queue.messages().forEach(message -> message.addTo(footprint));
    Signals waiting = signals;
    if (waiting != null) {
      waiting.addTo(footprint);
    }
    Message outcome = status;
    if (outcome != null) {
      outcome.addTo(footprint);
    }
    if (engine != null) {
      engine.addTo(footprint);
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    exitHooks.forEach(hook -> hook.addTo(footprint));
    for (Alarm alarm : List.copyOf(alarms)) {
      alarm.goal.addTo(footprint);
    }
  }
}
