package dev.hornbeam.engine.session;

import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.engine.store.StoreLock;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The main session and those of its threads and engines, which share one database. A session has
 * none until it starts the first of these, and until then takes no locks.
 *
 * <p>One lock guards the modules, each change to a predicate, and each member's links. A call takes
 * no lock: it reads its own thread's links, and a store that has a {@link StoreLock}.
 */
public final class SessionGroup {
  /** Room for each call that may nest on the Java stack, in each of the queries that may nest. */
  private static final long STACK_BYTES_PER_DEPTH = 200 << 10;

  private static final int MAX_THREADS = 4096;

  final Session main;
  final Lock lock = new ReentrantLock();

  /** Weakly held, so that an engine which nothing refers to is collected. */
  private final Set<Session> members = Collections.newSetFromMap(new WeakHashMap<>());

  /** The outermost transaction of each member that is in one. */
  final List<Transaction> transactions = new ArrayList<>();

  /** The files that are being loaded again. */
  final List<Reload> reloads = new ArrayList<>();

  private final Set<Thread> threads = new HashSet<>();
  private final AtomicInteger numbers = new AtomicInteger();

  /** Counts the changes to clauses. It is written under the lock. */
  private long changes;

  /** Whether the threads have been told to end, after which no other starts. */
  private boolean ending;

  /** A copy of the table of modules, which is read without the lock; or null since a change. */
  private volatile @Nullable Map<Atom, Module> modules;

  SessionGroup(Session main) {
    this.main = main;
    members.add(main);
  }

  int nextNumber() {
    return numbers.incrementAndGet();
  }

  void add(Session member, Session creator) {
    lock.lock();
    try {
      members.add(member);
      for (Reload reload : reloads) {
        reload.admit(member, creator);
      }
      member.flags().termsAreMutable |= main.flags().termsAreMutable;
    } finally {
      lock.unlock();
    }
  }

  void remove(Session member) {
    lock.lock();
    try {
      members.remove(member);
    } finally {
      lock.unlock();
    }
  }

  /** How many members there are, for the holder of the lock. */
  int size() {
    return members.size();
  }

  /** The members, for the holder of the lock. */
  Iterable<Session> members() {
    return members;
  }

  /** The member whose query is the innermost on the calling Java thread, if any. */
  @Nullable Session runningHere() {
    lock.lock();
    try {
      Session innermost = null;
      int deepest = 0;
      for (Session member : members) {
        int depth = member.scheduler().depthHere();
        if (depth > deepest) {
          innermost = member;
          deepest = depth;
        }
      }
      return innermost;
    } finally {
      lock.unlock();
    }
  }

  /** The session's table of modules, as a copy that needs no lock. */
  Map<Atom, Module> copyOf(Map<Atom, Module> table) {
    Map<Atom, Module> known = modules;
    if (known == null) {
      lock.lock();
      try {
        known = new HashMap<>(table);
        modules = known;
      } finally {
        lock.unlock();
      }
    }
    return known;
  }

  void modulesChanged() {
    modules = null;
  }

  void noteChange() {
    changes++;
  }

  /** A number that grows whenever a clause is added or erased. */
  public long changes() {
    lock.lock();
    try {
      return changes;
    } finally {
      lock.unlock();
    }
  }

  /** Code that one member has loaded may run in any other. */
  void makeTermsMutable(Session source) {
    lock.lock();
    try {
      for (Session member : members) {
        if (member != source && !member.flags().termsAreMutable) {
          member.flags().termsAreMutable = true;
          member.meter().post(member.scheduler()::refreshMachine);
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /**
   * Does some work on a new Java thread, which has a member to itself and shares the host's limits
   * with the member that starts it. Interrupting the Java thread aborts its query.
   */
  public Thread start(Session creator, Session member, String name, Runnable work) {
    Limits around = creator.meter().limits();
    List<Limits> limits = around == null ? new ArrayList<>() : around.branchFor(member.meter());
    if (limits.isEmpty()) {
      limits.add(new Limits(member.meter(), Limits.NONE, Limits.NONE, Limits.NONE));
    }
    long stackBytes = member.flags().javaDepth() * STACK_BYTES_PER_DEPTH;
    Thread thread = new Thread(null, () -> perform(limits, work), name, stackBytes);
    thread.setDaemon(true);
    lock.lock();
    try {
      if (ending) {
        throw Errors.permission("create", "thread", Atom.of(name)).because("the session is ending");
      } else if (threads.size() == MAX_THREADS) {
        throw Errors.resource("threads")
            .because("a session may run at most " + MAX_THREADS + " at once");
      }
      thread.start();
      threads.add(thread);
      return thread;
    } catch (OutOfMemoryError refused) {
      throw Errors.resource("threads").because("the operating system allows no more");
    } finally {
      lock.unlock();
    }
  }

  private void perform(List<Limits> limits, Runnable work) {
    limits.forEach(Limits::enter);
    try {
      work.run();
    } finally {
      for (int i = limits.size() - 1; i >= 0; i--) {
        limits.get(i).end();
      }
      lock.lock();
      try {
        threads.remove(Thread.currentThread());
      } finally {
        lock.unlock();
      }
    }
  }

  void endThreads(long millis) {
    List<Thread> others;
    lock.lock();
    try {
      ending = true;
      others = new ArrayList<>(threads);
    } finally {
      lock.unlock();
    }
    others.remove(Thread.currentThread());
    others.forEach(Thread::interrupt);
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    try {
      for (Thread thread : others) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException hurried) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
