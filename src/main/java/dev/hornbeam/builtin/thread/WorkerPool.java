package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Fork;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.BlockSink;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Environment;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Threads that prove a list of goals for one query, each in a {@link Fork} of its session. They
 * report through a queue to the query's own thread, which alone touches its session: it writes
 * their output, watches its limits, and waits until every one of them has ended.
 */
final class WorkerPool {
  private static final int QUEUED_REPORTS = 16;
  private static final long SLICE_NANOS = 1_000_000;

  /** Room for each call that may nest on the Java stack, in each of the queries that may nest. */
  private static final long STACK_BYTES_PER_DEPTH = 200 << 10;

  private final Machine machine;
  private final List<Term> jobs;
  private final Policy policy;
  private final Fork fork;
  private final List<Thread> threads = new ArrayList<>();
  private final BlockingQueue<Runnable> reports = new LinkedBlockingQueue<>(QUEUED_REPORTS);
  private final AtomicInteger nextJob = new AtomicInteger();
  private final AtomicInteger working = new AtomicInteger();
  private final @Nullable Term[] answers;

  /** What settled the matter, after which no job starts. */
  private final AtomicReference<@Nullable Verdict> verdict = new AtomicReference<>();

  /** Each job is {@code Template-Goal}. */
  WorkerPool(Machine machine, List<Term> jobs, Policy policy) {
    this.machine = machine;
    this.jobs = jobs;
    this.policy = policy;
    fork = new Fork(Session.of(machine));
    answers = new Term[jobs.size()];
  }

  /**
   * The instance of the first template to have one, or the list of them all. Null means failure.
   */
  @Nullable Term run(int size) {
    ThreadQuota quota = Session.of(machine).state(ThreadQuota.class);
    quota.take(size);
    try {
      for (int i = 0; i < size; i++) {
        start(quota);
      }
      supervise();
    } finally {
      dismiss();
      quota.giveBack(size);
      fork.join();
    }
    machine.poll();
    return outcome();
  }

  private void start(ThreadQuota quota) {
    Session session = fork.newWorker();
    session.state(ThreadQuota.class).share(quota);
    session.state(Disk.class).startIn(Disk.of(machine));
    if (Session.of(machine).hasState(Environment.class)) {
      session.state(Environment.class).startAs(Environment.of(machine));
    }
    Streams streams = StreamSelectionBuiltins.streams(machine);
    Console console = session.state(Streams.class).console();
    console.attachOutput(new Relay(streams.currentOutput()), false);
    console.attachError(new Relay(streams.userError()), false);
    Limits limits = fork.limitsOf(session);
    Thread thread =
        new Thread(
            null,
            () -> work(session, limits),
            "hornbeam-worker",
            session.flags().javaDepth() * STACK_BYTES_PER_DEPTH);
    thread.setDaemon(true);
    thread.start();
    threads.add(thread);
    working.incrementAndGet();
  }

  private void supervise() {
    try {
      while (working.get() > 0 && verdict.get() == null) {
        Runnable report = reports.poll(SLICE_NANOS, TimeUnit.NANOSECONDS);
        if (report != null) {
          report.run();
        }
        fork.chargeInferences();
        machine.meter().poll(0);
      }
    } catch (InterruptedException cause) {
      throw Waiting.interrupted(machine);
    }
  }

  /** Stops the workers, and passes on their last words while they end. */
  private void dismiss() {
    verdict.compareAndSet(null, new Verdict(null, null, false));
    boolean interrupted = Thread.interrupted();
    threads.forEach(Thread::interrupt);
    while (working.get() > 0) {
      try {
        reports.take().run();
      } catch (InterruptedException again) {
        interrupted = true;
      } catch (PrologError | Abort | Halt unwritable) {
        verdict.set(new Verdict(null, unwritable, true));
      }
    }
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException again) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable Term outcome() {
    Verdict settled = Objects.requireNonNull(verdict.get());
    Throwable thrown = settled.thrown;
    if (thrown instanceof Abort abort) {
      throw machine.meter().abort(abort.reason()).in(abort.running());
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    Term result =
        settled.decisive || policy.firstWins
            ? settled.answer
            : Lists.of(Arrays.stream(answers).map(Objects::requireNonNull).toList());
    return result == null ? null : machine.copy(result);
  }

  private void work(Session session, Limits limits) {
    limits.enter();
    try {
      try {
        for (int job = nextJob.getAndIncrement();
            job < answers.length && verdict.get() == null;
            job = nextJob.getAndIncrement()) {
          prove(session, job);
        }
      } finally {
        session.close();
      }
    } catch (RuntimeException | Error thrown) {
      settle(null, thrown);
    } finally {
      limits.leave();
      report(working::decrementAndGet);
    }
  }

  private void prove(Session session, int index) {
    Compound job = (Compound) session.copy(jobs.get(index));
    Term answer;
    try {
      answer = Query.first(session, job.arg(1), job.arg(0));
    } catch (PrologError error) {
      if (policy.errorStops) {
        throw error;
      }

      return;
    } finally {
      session.state(Streams.class).console().output().flush();
    }
    answers[index] = answer;
    if (answer != null ? policy.firstWins : policy.failureStops) {
      settle(answer, null);
    }
  }

  private void settle(@Nullable Term answer, @Nullable Throwable thrown) {
    verdict.compareAndSet(null, new Verdict(answer, thrown, true));
  }

  /** Hands something to the query's thread, which takes reports until the last worker is done. */
  private void report(Runnable action) {
    boolean interrupted = Thread.interrupted();
    while (true) {
      try {
        reports.put(action);
        break;
      } catch (InterruptedException dismissed) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * What ends the work before every job is done.
   *
   * @param firstWins an answer
   * @param failureStops a job that fails
   * @param errorStops a job that raises an error
   */
  record Policy(boolean firstWins, boolean failureStops, boolean errorStops) {}

  /** How the work ended: with a job's answer, failure or exception, or else indecisively. */
  private record Verdict(@Nullable Term answer, @Nullable Throwable thrown, boolean decisive) {}

  /** A worker's standard stream, whose text the query's thread writes to one of its own. */
  private final class Relay extends BlockSink {
    private final Output target;

    Relay(Output target) {
      this.target = target;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
      report(() -> target.write(text));
    }
  }
}
