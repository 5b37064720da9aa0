package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Meter;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that prove a list of goals for one query. The query's own thread waits until every one of
 * them has ended, so they may read its terms.
 */
final class WorkerPool {
  /** How often the workers' inferences are charged to the query. */
  private static final long SLICE_NANOS = 2_000_000;

  private final Machine machine;
  private final List<Term> jobs;
  private final Policy policy;
  private final Thread owner = Thread.currentThread();
  private final List<Thread> threads = new ArrayList<>();
  private final List<Meter> meters = new ArrayList<>();
  private final AtomicInteger nextJob = new AtomicInteger();
  private final AtomicInteger working = new AtomicInteger();
  private final @Nullable Message[] answers;
  private long charged;

  /** How the work has ended. No job starts once this is set. */
  private final AtomicReference<@Nullable Verdict> verdict = new AtomicReference<>();

  /** Each job is {@code Template-Goal}. */
  WorkerPool(Machine machine, List<Term> jobs, Policy policy) {
    this.machine = machine;
    this.jobs = jobs;
    this.policy = policy;
    answers = new Message[jobs.size()];
  }

  /**
   * Runs the jobs on this many threads. Returns the first answer if the policy wants only that, and
   * otherwise the list of all the answers. Null means failure.
   */
  @Nullable Term run(int size) {
    Threads quota = Threads.of(machine);
    Term globals = Session.of(machine).globals().snapshot();
    quota.takeWorkers(size);
    try {
      for (int i = 0; i < size; i++) {
        start(globals);
      }
      Wait wait = new Wait(machine);
      while (working.get() > 0 && verdict.get() == null) {
        chargeInferences();
        wait.sleep(SLICE_NANOS);
      }
    } finally {
      dismiss();
      quota.returnWorkers(size);
      chargeInferences();
    }
    machine.poll();
    return outcome();
  }

  private void start(Term globals) {
    Session creator = Session.of(machine);
    PrologThread worker = PrologThread.create(creator, "thread", null);
    worker.isWorker = true;
    worker.detach();
    worker.session().globals().startWith(globals);
    meters.add(worker.session().meter());
    working.incrementAndGet();
    threads.add(worker.start(creator, () -> work(worker)));
  }

  private void chargeInferences() {
    long total = 0;
    for (Meter meter : meters) {
      total += meter.inferences();
    }
    machine.meter().chargeForWorkers(total - charged);
    charged = total;
  }

  /** Stops the workers, and waits while they clean up. */
  private void dismiss() {
    verdict.compareAndSet(null, new Verdict(null, null, false));
    boolean interrupted = Thread.interrupted();
    if (working.get() > 0) {
      threads.forEach(Thread::interrupt);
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
    Session session = Session.of(machine);
    Verdict settled = Objects.requireNonNull(verdict.get());
    Throwable thrown = settled.thrown;
    Message answer = settled.answer;
    if (thrown instanceof Abort abort) {
      throw abort.reason() == Abort.Reason.INTERRUPT
          ? abort
          : machine.meter().abort(abort.reason()).in(abort.running());
    } else if (thrown instanceof PrologError error && answer != null) {
      throw PrologError.ofBall(answer.take(session)).calledFrom(error.backtrace());
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (settled.decisive || policy.firstWins) {
      return answer == null ? null : answer.take(session);
    }
    return Lists.of(
        Arrays.stream(answers).map(each -> Objects.requireNonNull(each).take(session)).toList());
  }

  private void work(PrologThread worker) {
    Session session = worker.session();
    try {
      try {
        worker.initialise();
        for (int job = nextJob.getAndIncrement();
            job < answers.length && verdict.get() == null;
            job = nextJob.getAndIncrement()) {
          prove(session, job);
        }
        worker.runExitHooks();
      } catch (PrologError error) {
        settle(new Message(error.ball(session), session), error);
      } finally {
        worker.end();
      }
    } catch (RuntimeException | Error thrown) {
      settle(null, thrown);
    } finally {
      working.decrementAndGet();
      LockSupport.unpark(owner);
    }
  }

  private void prove(Session session, int index) {
    Compound job = (Compound) session.copy(jobs.get(index));
    Message answer;
    try (Query query = new Query(session, job.arg(1))) {
      answer = query.next() ? new Message(job.arg(0), session) : null;
    } catch (PrologError error) {
      if (policy.errorStops) {
        throw error;
      }
      return;
    }
    answers[index] = answer;
    if (answer != null ? policy.firstWins : policy.failureStops) {
      settle(answer, null);
    }
  }

  private void settle(@Nullable Message answer, @Nullable Throwable thrown) {
    verdict.compareAndSet(null, new Verdict(answer, thrown, true));
  }

  /**
   * What ends the work before every job is done.
   *
   * @param firstWins whether the first answer ends it
   * @param failureStops whether a job that fails ends it
   * @param errorStops whether a job that raises an error ends it
   */
  record Policy(boolean firstWins, boolean failureStops, boolean errorStops) {}

  /**
   * How the work ended: with a job's answer, failure or exception, or else indecisively. The answer
   * of a Prolog exception is its ball.
   */
  private record Verdict(@Nullable Message answer, @Nullable Throwable thrown, boolean decisive) {}
}
