package dev.hornbeam.io;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Blocks in short slices, so that limits and interrupts still end a query that waits. */
public final class Waiting {
  /** The longest wait between two checks of the time limit. */
  public static final long SLICE_NANOS = 5_000_000;

  private Waiting() {}

  /** The error for an interrupted wait. The thread stays marked, for whoever interrupted it. */
  public static PrologError interrupted(Machine machine) {
    Thread.currentThread().interrupt();
    machine.poll();
    return Errors.system("interrupted");
  }

  /** Waits for a process, and ends it if a limit or an interrupt ends the wait. */
  public static void await(Machine machine, Process process) {
    try {
      while (!process.waitFor(SLICE_NANOS, TimeUnit.NANOSECONDS)) {
        machine.poll();
      }
    } catch (InterruptedException cause) {
      throw interrupted(machine);
    } finally {
      end(process);
    }
  }

  public static void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
