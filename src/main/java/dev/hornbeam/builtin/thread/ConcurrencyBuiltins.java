package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.List;

/** What `library(thread)` is made of. A job is `Template-Goal`. */
@Needs({})
public final class ConcurrencyBuiltins {
  private ConcurrencyBuiltins() {}

  /** A worker keeps its core busy already, so it does not share out its own work again. */
  @Deterministic("$spare_cores(-Count)")
  public static boolean spareCores(Machine machine, Term count) {
    boolean busy = PrologThread.of(machine).carrier().isWorker;
    return machine.unify(count, Int.of(busy ? 1 : Runtime.getRuntime().availableProcessors()));
  }

  @Control(value = "$prove_all(+Jobs, +Threads, -Instances)", transparent = true)
  public static int proveAll(Machine machine, Term jobs, Term threads, Term instances, int depth) {
    List<Term> list = Lists.items(jobs);
    int size = (int) Math.min(list.size(), Math.max(1, Require.natural(threads)));
    return run(machine, list, new WorkerPool.Policy(false, true, true), size, instances);
  }

  @Control(value = "$prove_first(+Jobs, +FailureStops, +ErrorStops, -Instance)", transparent = true)
  public static int proveFirst(
      Machine machine, Term jobs, Term failureStops, Term errorStops, Term instance, int depth) {
    List<Term> list = Lists.items(jobs);
    return run(
        machine,
        list,
        new WorkerPool.Policy(true, Require.bool(failureStops), Require.bool(errorStops)),
        list.size(),
        instance);
  }

  private static int run(
      Machine machine, List<Term> jobs, WorkerPool.Policy policy, int size, Term result) {
    for (Term job : jobs) {
      if (!job.is(Functor.PAIR)) {
        throw Errors.expected("pair", job);
      }
    }
    return machine.unwound(
        resumed -> {
          Term outcome = new WorkerPool(resumed, jobs, policy).run(size);
          return outcome != null && resumed.unify(result, outcome);
        });
  }
}
