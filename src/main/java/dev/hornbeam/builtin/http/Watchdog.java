package dev.hornbeam.builtin.http;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Interrupts the threads that have waited too long for a client, which closes their connections.
 * The JDK's own time-outs are settings of the whole JVM.
 */
final class Watchdog {
  private final long patienceNanos;
  private final Map<Thread, Long> waitingSince = new ConcurrentHashMap<>();

  Watchdog(long patienceNanos) {
    this.patienceNanos = patienceNanos;
  }

  /** Starts the time of this thread, or starts it again. */
  void arm() {
    waitingSince.put(Thread.currentThread(), System.nanoTime());
  }

  /** After this returns, no interrupt can come. */
  void disarm() {
    waitingSince.remove(Thread.currentThread());
  }

  void check() {
    waitingSince.keySet().forEach(thread -> waitingSince.computeIfPresent(thread, this::check));
  }

  private Long check(Thread thread, Long since) {
    if (System.nanoTime() - since > patienceNanos) {
      thread.interrupt();
    }
    return since;
  }
}
