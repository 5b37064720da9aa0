package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The threads, engines, message queues and mutexes of a session. The sessions of a program start
 * with queues and free mutexes of their own, in place of those that were made while it was loaded.
 */
public final class Threads implements SharedState {
  private static final int MAX_WORKERS = 256;
  private static final int ENTRY_BYTES = 256;

  final Registry<PrologThread> threads = new Registry<>("thread", PrologThread.class, null);
  final Registry<Mutex> mutexes = new Registry<>("mutex", Mutex.class, Mutex::new);
  final Registry<MessageQueue> queues =
      new Registry<>("message_queue", MessageQueue.class, MessageQueue::new);

  /** The threads that are running or are yet to be joined, which must not be collected. */
  final Map<Long, PrologThread> byId = new ConcurrentHashMap<>();

  /** The goals of {@code thread_initialization/1}. */
  final List<Message> initializations = new CopyOnWriteArrayList<>();

  /** The workers that {@code library(thread)} may still start. */
  private final Semaphore workers = new Semaphore(MAX_WORKERS);

  final AtomicLong created = new AtomicLong(1);
  final AtomicLong enginesCreated = new AtomicLong();
  final AtomicLong peak = new AtomicLong(1);

  private @Nullable Session main;

  /** Public so that {@code Session.state} can make the instance. */
  public Threads() {}

  /** The threads of the session in which a machine runs. */
  public static Threads of(Machine machine) {
    return Session.of(machine).state(Threads.class);
  }

  @Override
  public void attachTo(Session session) {
    main = session;
    session.state(PrologThread.class).register(this, "thread", Atom.of("main"));
  }

  /** How many threads exist. */
  public int count() {
    return byId.size();
  }

  /** How many engines exist. */
  public long engineCount() {
    return threads.all().stream().filter(thread -> thread.engine != null).count();
  }

  /** How many threads there have been. */
  public long createdCount() {
    return created.get();
  }

  /** How many engines there have been. */
  public long createdEngineCount() {
    return enginesCreated.get();
  }

  /** The most threads that have existed at once. */
  public long peakCount() {
    return peak.get();
  }

  /** The thread or engine that a dereferenced term names, or null. */
  @Nullable PrologThread find(Term term) {
    return term instanceof Int id ? byId.get(id.value) : threads.find(term);
  }

  PrologThread require(Term term) {
    PrologThread thread = find(term);
    if (thread == null) {
      throw term instanceof Int || threads.isName(term)
          ? Errors.existence("thread", term)
          : Errors.expected("thread", term);
    }
    return thread;
  }

  /** The queue that a term names, or that of the running thread which it names. */
  MessageQueue queue(Term term) {
    MessageQueue queue = queues.find(term);
    if (queue != null) {
      return queue;
    }
    PrologThread thread = find(term);
    if (thread != null ? thread.hasEnded() : threads.isName(term) && term instanceof Name) {
      throw Errors.existence("thread", term);
    } else if (thread == null && term instanceof Int) {
      throw Errors.existence("message_queue", term);
    }
    return thread != null ? thread.queue : queues.require(term);
  }

  void takeWorkers(int count) {
    if (!workers.tryAcquire(count)) {
      throw Errors.resource("threads")
          .because("a session may run at most " + MAX_WORKERS + " workers at once");
    }
  }

  void returnWorkers(int count) {
    workers.release(count);
  }

  /** Reports each error that has ended a thread, and that nobody has learnt of by joining it. */
  public void reportUnjoined() {
    for (PrologThread thread : threads.all()) {
      thread.warnIfUnreported(Objects.requireNonNull(main));
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (PrologThread thread : threads.all()) {
      thread.addSharedTo(footprint);
    }
    for (MessageQueue queue : queues.all()) {
      footprint.add(ENTRY_BYTES);
      queue.messages().forEach(message -> message.addTo(footprint));
    }
    footprint.add((long) ENTRY_BYTES * mutexes.all().size());
    initializations.forEach(goal -> goal.addTo(footprint));
  }

  @Override
  public Term snapshot() {
    Session session = Objects.requireNonNull(main);
    List<Term> items = new ArrayList<>();
    for (Mutex mutex : mutexes.all()) {
      if (mutex.alias != null) {
        items.add(Compound.of("mutex", mutex.term()));
      }
    }
    for (MessageQueue queue : queues.all()) {
      if (queue.alias != null) {
        List<Term> messages = queue.messages().stream().map(m -> m.copyFor(session)).toList();
        items.add(Compound.of("queue", queue.term(), Int.of(queue.capacity()), Lists.of(messages)));
      }
    }
    initializations.forEach(goal -> items.add(Compound.of("goal", goal.copyFor(session))));
    return Lists.of(items);
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term term : Lists.items(snapshot)) {
      Compound item = (Compound) term;
      switch (item.name().text()) {
        case "mutex" -> mutexes.obtain(item.arg(0));
        case "queue" -> {
          MessageQueue queue = queues.obtain(item.arg(0));
          for (Term message : Lists.items(item.arg(2))) {
            queue.offer(new Message(message, VarSource.detached()));
          }
          queue.setCapacity(((Int) item.arg(1)).value);
        }
        default -> initializations.add(new Message(item.arg(0), VarSource.detached()));
      }
    }
  }
}
