package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.List;

/**
 * Queues pass copies of terms between threads. Each thread has one, which its name stands for. A
 * queue that has no alias is freed when nothing refers to it.
 */
@Needs({})
public final class MessageQueueBuiltins {
  private MessageQueueBuiltins() {}

  /** Makes a queue. If `Queue` is an atom, that is its alias. */
  @Deterministic("message_queue_create(?Queue)")
  public static boolean create(Machine machine, Term queue) {
    return create(machine, queue, Atom.NIL);
  }

  /** The same, with the options `alias(Name)` and `max_size(Count)`. */
  @Deterministic("message_queue_create(-Queue, +Options)")
  public static boolean create(Machine machine, Term name, Term list) {
    Options options = new Options(list);
    Atom alias = options.alias(name, "message_queue");
    Threads threads = Threads.of(machine);
    if (alias != null && threads.find(alias) != null) {
      throw Errors.permission("create", "message_queue", alias).because("a thread has this alias");
    }
    MessageQueue queue = new MessageQueue();
    queue.setCapacity(options.natural("max_size", 0));
    return machine.unify(name, threads.queues.add(queue, alias).term());
  }

  /** Frees `Queue`. Threads that wait for it raise an existence error. */
  @Deterministic("message_queue_destroy(+Queue)")
  public static boolean destroy(Machine machine, Term name) {
    Threads threads = Threads.of(machine);
    MessageQueue queue = threads.queue(name);
    if (threads.find(name) != null) {
      throw Errors.permission("destroy", "message_queue", name).because("it is a thread's own");
    }
    threads.queues.remove(queue);
    queue.close();
    return true;
  }

  /** Adds a copy of `Term` to `Queue`. If that is full, it waits. */
  @Deterministic("thread_send_message(+Queue, +Term)")
  public static boolean send(Machine machine, Term queue, Term term) {
    return Threads.of(machine).queue(queue).send(new Message(term, machine), new Wait(machine));
  }

  /** The same, but it fails after `timeout(Seconds)` or at `deadline(Stamp)`. */
  @Deterministic("thread_send_message(+Queue, +Term, +Options)")
  public static boolean send(Machine machine, Term queue, Term term, Term options) {
    Wait wait = Wait.of(machine, options);
    MessageQueue target = Threads.of(machine).queue(queue);
    return !wait.isOverdue() && target.send(new Message(term, machine), wait);
  }

  /** As `thread_get_message/2`, with the queue of the running thread. */
  @Deterministic("thread_get_message(?Term)")
  public static boolean get(Machine machine, Term term) {
    return receive(machine, PrologThread.of(machine).queue, term, new Wait(machine));
  }

  /** Waits for a message that unifies with `Term`, and removes it. The others stay in `Queue`. */
  @Deterministic("thread_get_message(+Queue, ?Term)")
  public static boolean get(Machine machine, Term queue, Term term) {
    return receive(machine, Threads.of(machine).queue(queue), term, new Wait(machine));
  }

  /** The same, but it fails after `timeout(Seconds)` or at `deadline(Stamp)`. */
  @Deterministic("thread_get_message(+Queue, ?Term, +Options)")
  public static boolean get(Machine machine, Term queue, Term term, Term options) {
    return receive(machine, Threads.of(machine).queue(queue), term, Wait.of(machine, options));
  }

  private static boolean receive(Machine machine, MessageQueue queue, Term term, Wait wait) {
    boolean received = !wait.isOverdue() && queue.receive(machine, term, wait);
    // The sender may have changed what this thread's tables and compiled code depend on.
    Session.of(machine).database().catchUp();
    return received;
  }

  /** As `thread_peek_message/2`, with the queue of the running thread. */
  @Deterministic("thread_peek_message(?Term)")
  public static boolean peek(Machine machine, Term term) {
    return PrologThread.of(machine).queue.peek(machine, term);
  }

  /** `Term` is the first message in `Queue` that unifies with it. This never waits or removes. */
  @Deterministic("thread_peek_message(+Queue, ?Term)")
  public static boolean peek(Machine machine, Term queue, Term term) {
    return Threads.of(machine).queue(queue).peek(machine, term);
  }

  /** `Queue` holds `Size` messages. */
  @Deterministic("message_queue_size(+Queue, -Size)")
  public static boolean size(Machine machine, Term queue, Term size) {
    return machine.unify(size, Int.of(Threads.of(machine).queue(queue).size()));
  }

  /** Sets the `Property` `max_size(Count)`, where 0 means no limit. */
  @Deterministic("message_queue_set(+Queue, +Property)")
  public static boolean set(Machine machine, Term name, Term property) {
    MessageQueue queue = Threads.of(machine).queue(name);
    if (!Require.compound(property).is(Functor.of("max_size", 1))) {
      throw Errors.domain("message_queue_property", property);
    }
    queue.setCapacity(Require.natural(((Compound) property).arg(0)));
    return true;
  }

  /** `Queue` has a `Property`: `alias(Name)`, `size(N)`, `max_size(N)` or `waiting(Threads)`. */
  @Backtracking("message_queue_property(?Queue, ?Property)")
  public static Solutions property(Machine machine, Term queue, Term property) {
    Threads threads = Threads.of(machine);
    return Properties.of(
        queue,
        property,
        queue instanceof Var ? threads.queues.all() : List.of(threads.queue(queue)),
        MessageQueueBuiltins::propertiesOf,
        "message_queue_property",
        "alias",
        "size",
        "max_size",
        "waiting");
  }

  private static List<Term> propertiesOf(MessageQueue queue) {
    List<Term> properties = Properties.aliasOf(queue);
    properties.add(Compound.of("size", Int.of(queue.size())));
    if (queue.capacity() > 0) {
      properties.add(Compound.of("max_size", Int.of(queue.capacity())));
    }
    int waiting = queue.receiversWaiting();
    if (waiting > 0) {
      properties.add(Compound.of("waiting", Int.of(waiting)));
    }
    return properties;
  }
}
