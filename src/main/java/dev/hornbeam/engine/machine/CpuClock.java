package dev.hornbeam.engine.machine;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** The processor time of the current thread. */
final class CpuClock {
  /** Finding the bean is slow, so that is done once, and only if a program asks for the time. */
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private CpuClock() {}

  static double seconds() {
    return THREADS.getCurrentThreadCpuTime() / 1e9;
  }
}
