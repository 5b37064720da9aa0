package dev.hornbeam.builtin.tool;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.thread.Threads;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Messages;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** What a program has used. */
@Needs({})
public final class StatisticsBuiltins {
  private StatisticsBuiltins() {}

  /**
   * `Value` is the figure for `Key`. `cputime` and `process_cputime` are in seconds. `runtime`,
   * `system_time` and `walltime` give `[Total, SinceLastAsked]` in milliseconds, and `real_time` in
   * seconds. `inferences` counts calls, but not those of builtins. `stack_limit` is the memory
   * limit; the other keys for memory, such as `globalused`, give the use of the Java heap.
   * `garbage_collection` gives `[Count, 0, Milliseconds, BytesLeft]` for the JVM's collectors.
   * Stacks are never shifted, nor atoms and clauses collected apart, so the keys for those give 0.
   */
  @Deterministic("statistics(+Key, -Value)")
  public static boolean statistics(Machine machine, Term key, Term value) {
    return machine.unify(value, figure(machine, Require.atom(key)));
  }

  /** Succeeds. The JVM collects garbage when it needs to. */
  @Deterministic("garbage_collect")
  public static boolean garbageCollect(Machine machine) {
    return true;
  }

  private static Term figure(Machine machine, Atom key) {
    Laps laps = Session.of(machine).state(Laps.class);
    long began = Session.of(machine).startMillis();
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return switch (key.text()) {
      case "cputime" -> Real.of(machine.cpuTime());
      case "process_cputime" ->
          Real.of(
              ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos()
                  / 1e9);
      case "runtime" -> laps.lap(key, (long) (machine.cpuTime() * 1000));
      case "system_time" -> laps.lap(key, 0);
      case "walltime" -> laps.lap(key, System.currentTimeMillis() - began);
      case "real_time" -> laps.lap(key, System.currentTimeMillis() / 1000);
      case "epoch", "process_epoch" -> Real.of(began / 1000.0);
      case "inferences" -> Int.of(machine.inferences());
      case "stack_limit" -> Int.of(Session.of(machine).flags().memoryLimit());
      case "stack",
          "global",
          "globalused",
          "local",
          "localused",
          "trail",
          "trailused",
          "heapused" ->
          Int.of(used);
      case "memory", "core", "program", "global_stack", "local_stack" ->
          Lists.of(Int.of(used), Int.of(runtime.maxMemory() - used));
      case "stacks" -> Lists.of(Int.of(used), Int.ZERO);
      case "collections" -> Int.of(Collectors.count());
      case "garbage_collection" ->
          Lists.of(
              Int.of(Collectors.count()),
              Int.ZERO,
              Int.of(Collectors.milliseconds()),
              Int.of(runtime.maxMemory() - used));
      case "agc",
          "agc_gained",
          "cgc",
          "cgc_gained",
          "global_shifts",
          "local_shifts",
          "trail_shifts" ->
          Int.ZERO;
      case "agc_time", "cgc_time", "shift_time" -> Real.of(0.0);
      case "stack_shifts", "atom_garbage_collection", "clause_garbage_collection" ->
          Lists.of(Int.ZERO, Int.ZERO, Int.ZERO);
      case "threads" -> Int.of(Threads.of(machine).count());
      case "threads_created" -> Int.of(Threads.of(machine).createdCount());
      case "threads_peak" -> Int.of(Threads.of(machine).peakCount());
      case "engines_created" -> Int.of(Threads.of(machine).createdEngineCount());
      case "engines" -> Int.of(Threads.of(machine).engineCount());
      case "errors" -> Int.of(Session.of(machine).state(Messages.class).errors());
      case "warnings" -> Int.of(Session.of(machine).state(Messages.class).warnings());
      case "modules" -> Int.of(Session.of(machine).database().moduleNames().size());
      case "atoms" -> Int.of(Atom.all().size());
      default -> throw Errors.domain("key", key);
    };
  }

  /** The JVM's garbage collectors, whose classes load only when they are asked about. */
  private static final class Collectors {
    static long count() {
      long total = 0;
      for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
        total += collector.getCollectionCount();
      }
      return total;
    }

    static long milliseconds() {
      long total = 0;
      for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
        total += collector.getCollectionTime();
      }
      return total;
    }
  }

  /** What each clock showed when a session last asked. */
  public static final class Laps {
    private final Map<Atom, Long> last = new HashMap<>();

    Term lap(Atom key, long now) {
      Long before = last.put(key, now);
      return Lists.of(Int.of(now), Int.of(before == null ? now : now - before));
    }
  }
}
