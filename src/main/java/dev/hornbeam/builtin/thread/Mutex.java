package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A lock that its owner may take again, and must release as often. */
final class Mutex extends Named {
  private final Deque<Thread> sleepers = new ArrayDeque<>(2);
  private @Nullable PrologThread owner;
  private int count;

  /** Set if the mutex was destroyed while locked: the registry to leave once it is free. */
  private @Nullable Registry<Mutex> removeFrom;

  /** Takes the lock, when it is free. */
  void lock(Machine machine, PrologThread thread) {
    if (tryLock(thread)) {
      return;
    }
    Wait wait = new Wait(machine);
    boolean locked = false;
    try {
      while (!lockOrEnlist(thread)) {
        wait.sleep();
      }
      locked = true;
    } finally {
      withdraw(locked);
    }
  }

  synchronized boolean tryLock(PrologThread thread) {
    if (owner != null && owner != thread) {
      return false;
    }
    owner = thread;
    if (count++ == 0) {
      thread.locksHeld.incrementAndGet();
    }
    return true;
  }

  private synchronized boolean lockOrEnlist(PrologThread thread) {
    boolean locked = tryLock(thread);
    if (!locked && !sleepers.contains(Thread.currentThread())) {
      sleepers.add(Thread.currentThread());
    }
    return locked;
  }

  /** A thread that gives up may have been the one that was woken, so it wakes the next. */
  private synchronized void withdraw(boolean locked) {
    sleepers.remove(Thread.currentThread());
    if (!locked) {
      LockSupport.unpark(sleepers.poll());
    }
  }

  /** Releases the lock once. Returns false if the thread does not hold it. */
  synchronized boolean unlock(PrologThread thread) {
    if (owner != thread) {
      return false;
    }
    if (--count == 0) {
      owner = null;
      thread.locksHeld.decrementAndGet();
      if (removeFrom != null) {
        removeFrom.remove(this);
      }
      LockSupport.unpark(sleepers.poll());
    }
    return true;
  }

  /** Releases the lock if a thread holds it, however often. */
  synchronized void release(PrologThread thread) {
    if (owner == thread) {
      count = 1;
      unlock(thread);
    }
  }

  synchronized void destroyWhenFree(Registry<Mutex> registry) {
    removeFrom = registry;
    if (owner == null) {
      registry.remove(this);
    }
  }

  /** {@code unlocked}, or {@code locked(Owner, Count)}. */
  synchronized Term status() {
    return owner == null ? Atom.of("unlocked") : Compound.of("locked", owner.term(), Int.of(count));
  }
}
