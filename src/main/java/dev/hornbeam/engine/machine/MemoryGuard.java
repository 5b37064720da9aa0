package dev.hornbeam.engine.machine;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a query to its memory limit without counting allocations on the hot path. Measuring the
 * memory that a query can reach is costly, so the poll only looks at the use of the whole Java
 * heap. The query is measured when that use exceeds the limit, and has grown enough since the last
 * measurement for the query to be over it.
 */
public final class MemoryGuard {
  private static final int FRAME_BYTES = 56;
  private static final int TRAIL_ENTRY_BYTES = 8;
  private static final int SPARE_BYTES = 1 << 19;

  /** A request this large is worth an early poll. */
  private static final int LARGE_REQUEST = 1 << 16;

  private final Machine machine;

  /** The bytes that were reachable from the query at its last measurement. */
  private long live;

  /** The heap use that growth is counted from. */
  private long baseline = Long.MAX_VALUE;

  /** How much the heap has grown since the query was last measured. */
  private long growth;

  /**
   * A block that is allocated when the heap is nearly full, and freed when it runs out, to make
   * room for reporting the error.
   */
  private byte @Nullable [] spare;

  private boolean measurementDue;

  MemoryGuard(Machine machine) {
    this.machine = machine;
  }

  /**
   * The memory limit in bytes: the host's if there is one, or else the flag {@code stack_limit}. It
   * is lowered if the garbage collector would thrash before it is reached.
   */
  public static long limit(Host host) {
    Limits hosts = hostLimits(host);
    return Math.min(hosts != null ? hosts.bytes() : host.stackLimit(), Heap.MAX / 5 * 4);
  }

  private long limit() {
    return limit(machine.host());
  }

  /**
   * The host's limits, if they include a memory limit. Such a limit counts the session's clauses
   * too.
   */
  private static @Nullable Limits hostLimits(Host host) {
    Limits limits = host.meter().limits();
    Limits tightest = limits == null ? null : limits.tightestMemory();
    return tightest == null || tightest.bytes() == Limits.NONE ? null : tightest;
  }

  /**
   * Raises a resource error if this many more bytes cannot fit. Returns whether the request is
   * large enough for an early poll.
   */
  boolean reserve(long bytes) {
    if (bytes < LARGE_REQUEST) {
      return false;
    }
    if (bytes > limit()) {
      throw overLimit(null);
    }
    if (bytes > limit() / 8) {
      // A collection meanwhile could hide this growth, so forget what was measured before it.
      live = 0;
    }
    return true;
  }

  boolean isMeasurementDue() {
    long used = Heap.used();
    if (spare == null && used > Heap.MAX / 4) {
      spare = new byte[SPARE_BYTES];
    }
    long limit = limit();
    // Collecting other threads' garbage can hide this query's growth, so under a host's limit every
    // increase is added up.
    Limits hosts = hostLimits(machine.host());
    boolean adding = hosts != null;
    growth = adding ? growth + Math.max(0, used - baseline) : Math.max(0, used - baseline);
    baseline = adding ? used : Math.min(baseline, used);
    long room = Math.max(limit - live, limit / 8);
    if (hosts != null && hosts.threads() > 1) {
      // A thread that waits is not measured, so each may take only a part of the room unseen.
      room = Math.max(room / (2L * hosts.threads()), limit / 64);
    }
    measurementDue = used > limit && (live == 0 || growth > room);
    return measurementDue;
  }

  /** Raises a resource error if a measurement is due and finds the query over its limit. */
  void enforce(Frame running) {
    if (!measurementDue) {
      return;
    }
    measurementDue = false;
    live = measure(running);
    baseline = Heap.used();
    growth = 0;
    if (live > limit()) {
      live = 0;
      throw overLimit(OverflowCulprit.behind(running, machine.choice));
    }
  }

  RuntimeException exhausted(VirtualMachineError cause) {
    spare = null;
    Limits hosts = hostLimits(machine.host());
    if (hosts != null && cause instanceof OutOfMemoryError) {
      return hosts.pass(Abort.Reason.MEMORY);
    }
    return cause instanceof OutOfMemoryError
        ? Errors.resource("memory").because("the Java heap is full")
        : Errors.resource("java_stack").because("the Java stack is full");
  }

  private RuntimeException overLimit(@Nullable Functor recursing) {
    Limits hosts = hostLimits(machine.host());
    if (hosts != null) {
      return hosts.pass(Abort.Reason.MEMORY);
    }

    String cause = recursing == null ? "" : "stack overflow in " + recursing + "; ";
    return Errors.resource("memory").because(cause + "the limit is " + (limit() >> 20) + " MB");
  }

  private long measure(Frame running) {
    Host host = machine.host();
    Footprint footprint = new Footprint(host.nextFootprintMark());
    addTo(footprint, running);
    host.addTo(footprint);
    Limits hosts = hostLimits(host);
    long ofOtherThreads = hosts == null ? 0 : hosts.hold(footprint.bytes()) - footprint.bytes();
    host.addSharedTo(footprint, hosts != null);
    return footprint.bytes() + ofOtherThreads;
  }

  /** Counts the query's frames, choice points and trail. */
  void addTo(Footprint footprint, @Nullable Frame running) {
    byte mark = footprint.mark();
    addChain(running, mark, footprint);
    for (Choice choice = machine.choice; choice.older != choice; choice = choice.older) {
      addChain(choice, mark, footprint);
    }
    for (int i = 0; i < machine.trailTop; i++) {
      Object entry = machine.entry(i);
      Term term = entry instanceof Undo change ? change.oldValue() : (Term) entry;
      footprint.add(TRAIL_ENTRY_BYTES);
      if (term != null) {
        footprint.add(term);
      }
    }
    footprint.add(machine.delays);
  }

  private static void addChain(@Nullable Frame first, byte mark, Footprint footprint) {
    List<Term> terms = new ArrayList<>();
    for (Frame frame = first; frame != null && frame.counted != mark; frame = frame.next) {
      frame.counted = mark;
      terms.clear();
      frame.addTermsTo(terms);
      footprint.add(FRAME_BYTES + (frame.rest == null ? 0 : 16 + 4L * frame.rest.length));
      for (int i = 0; i < terms.size(); i++) {
        footprint.add(terms.get(i));
      }
    }
  }

  /** The Java heap, which all queries in the JVM share. */
  private static final class Heap {
    static final long MAX = Runtime.getRuntime().maxMemory();

    static long used() {
      Runtime runtime = Runtime.getRuntime();
      return runtime.totalMemory() - runtime.freeMemory();
    }
  }
}
