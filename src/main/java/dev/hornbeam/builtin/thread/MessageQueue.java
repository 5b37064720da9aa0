package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Messages in the order of their sending. A receiver matches them outside the monitor, since that
 * may run the goals of attributed variables, and then claims the one that has matched.
 */
final class MessageQueue extends Named {
  /** Comes before the first message and after the last. */
  private final Node ring = new Node(new Message(Atom.NIL, VarSource.detached()), 0);

  /** The receivers that take any message. A message wakes one of them. */
  private final Deque<Thread> anyReceivers = new ArrayDeque<>(2);

  /** The receivers that have a pattern. A message wakes them all. */
  private final Deque<Thread> selectiveReceivers = new ArrayDeque<>(2);

  private final Deque<Thread> senders = new ArrayDeque<>(2);
  private final SpinWait spinWait = new SpinWait();
  private volatile long sent;
  private int size;

  /** How many messages fit, or 0 for any number. */
  private long capacity;

  /** Adds a message, once there is room. Returns false if the time is up. */
  boolean send(Message message, Wait wait) {
    while (!offer(message)) {
      try {
        if (!wait.sleep()) {
          return false;
        }
      } finally {
        withdraw(senders);
      }
    }
    return true;
  }

  /** Adds a message if there is room, and else has this thread woken when there is. */
  synchronized boolean offer(Message message) {
    requireOpen();
    if (capacity > 0 && size >= capacity) {
      senders.add(Thread.currentThread());
      return false;
    }
    long serial = sent + 1;
    Node node = new Node(message, serial);
    node.previous = ring.previous;
    node.next = ring;
    ring.previous.next = node;
    ring.previous = node;
    size++;
    sent = serial;
    LockSupport.unpark(anyReceivers.poll());
    wakeAll(selectiveReceivers);
    return true;
  }

  /** Removes the first message that unifies with a pattern. Returns false if the time is up. */
  boolean receive(Machine machine, Term pattern, Wait wait) {
    boolean takesAny = pattern instanceof Var && !pattern.isAttributed();
    Deque<Thread> sleepers = takesAny ? anyReceivers : selectiveReceivers;
    Node seen = ring;
    while (true) {
      long known = sent;
      if (takesAny) {
        Message message = poll();
        if (message != null) {
          return machine.unify(pattern, message.take(Session.of(machine)));
        }
      } else {
        for (Node node = after(seen); node != ring; node = after(seen)) {
          if (matches(machine, node, pattern, true)) {
            return true;
          }
          seen = node;
          machine.poll();
        }
      }
      if (!wait.isAllowed() || !sleep(known, sleepers, wait)) {
        return false;
      }
    }
  }

  /** Waits for a message after the known ones. Returns false if the time is up. */
  private boolean sleep(long known, Deque<Thread> sleepers, Wait wait) {
    spinWait.until(() -> sent != known);
    if (!enlist(known, sleepers)) {
      return true;
    }
    boolean goesOn = false;
    try {
      goesOn = wait.sleep();
      return goesOn;
    } finally {
      withdraw(sleepers);
      if (!goesOn) {
        passOnWakeUp();
      }
    }
  }

  private synchronized boolean enlist(long known, Deque<Thread> sleepers) {
    return sent == known && !destroyed && sleepers.add(Thread.currentThread());
  }

  private synchronized void withdraw(Deque<Thread> sleepers) {
    sleepers.remove(Thread.currentThread());
  }

  /** A receiver that gives up may have been the one that was woken for a message. */
  private synchronized void passOnWakeUp() {
    if (size > 0) {
      LockSupport.unpark(anyReceivers.poll());
    }
  }

  /** Unifies a pattern with the first message that it fits, and leaves that in the queue. */
  boolean peek(Machine machine, Term pattern) {
    for (Node node = after(ring); node != ring; node = after(node)) {
      if (matches(machine, node, pattern, false)) {
        return true;
      }
      machine.poll();
    }
    return false;
  }

  private boolean matches(Machine machine, Node node, Term pattern, boolean removing) {
    if (!node.message.mayMatch(pattern)) {
      return false;
    }
    Session session = Session.of(machine);
    Term term = removing ? node.message.take(session) : node.message.copyFor(session);
    boolean fits =
        machine.unifiable(pattern, term)
            && (!machine.checksBindings()
                || Query.holds(session, Compound.of(Functor.EQUALS, pattern, term)));
    return fits && (!removing || claim(node)) && machine.unify(pattern, term);
  }

  private synchronized @Nullable Message poll() {
    requireOpen();
    Node first = ring.next;
    return first != ring && claim(first) ? first.message : null;
  }

  /** The message after one that may have been taken since, or {@link #ring}. */
  private synchronized Node after(Node seen) {
    requireOpen();
    Node node = seen.taken ? ring.next : seen.next;
    while (node != ring && node.serial <= seen.serial) {
      node = node.next;
    }
    return node;
  }

  private synchronized boolean claim(Node node) {
    if (node.taken || destroyed) {
      return false;
    }
    node.taken = true;
    node.previous.next = node.next;
    node.next.previous = node.previous;
    // A removed node in the old generation would keep the nodes that it points to alive.
    node.next = node;
    node.previous = node;
    size--;
    wakeAll(senders);
    return true;
  }

  private void requireOpen() {
    if (destroyed) {
      throw Errors.existence("message_queue", term());
    }
  }

  /** Drops the messages, and makes those who wait raise an error. */
  synchronized void close() {
    destroyed = true;
    ring.next = ring;
    ring.previous = ring;
    size = 0;
    wakeAll(anyReceivers);
    wakeAll(selectiveReceivers);
    wakeAll(senders);
  }

  private static void wakeAll(Deque<Thread> sleepers) {
    while (!sleepers.isEmpty()) {
      LockSupport.unpark(sleepers.poll());
    }
  }

  synchronized int size() {
    return size;
  }

  synchronized long capacity() {
    return capacity;
  }

  synchronized void setCapacity(long messages) {
    capacity = messages;
    wakeAll(senders);
  }

  synchronized int receiversWaiting() {
    return anyReceivers.size() + selectiveReceivers.size();
  }

  /** The messages, in a new list. */
  synchronized List<Message> messages() {
    List<Message> messages = new ArrayList<>(size);
    for (Node node = ring.next; node != ring; node = node.next) {
      messages.add(node.message);
    }
    return messages;
  }

  private static final class Node {
    final Message message;
    final long serial;
    Node previous = this;
    Node next = this;
    boolean taken;

    Node(Message message, long serial) {
      this.message = message;
      this.serial = serial;
    }
  }
}
