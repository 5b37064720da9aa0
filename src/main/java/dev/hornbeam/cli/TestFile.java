package dev.hornbeam.cli;

import dev.hornbeam.cli.Outcome.Status;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Runs the tests of one file, in a session of its own. Each test is a query of its own, so one that
 * halts or runs out of time fails alone, and no {@code catch/3} in it can hide that.
 */
final class TestFile {
  private static final double NANOS_PER_SECOND = 1e9;

  private final String file;
  private final Session session;
  private final Options options;
  private final Consumer<Outcome> listener;
  private final OutputTranscript transcript;

  TestFile(String file, Session session, Options options, Consumer<Outcome> listener) {
    this.file = file;
    this.session = session;
    this.options = options;
    this.listener = listener;
    Console console = session.state(Streams.class).console();
    transcript = new OutputTranscript(console.screen());
    if (options.junit != null) {
      console.attachOutput(transcript, console.output().isTerminal());
    }
  }

  void run() {
    try {
      loadAndTest();
    } finally {
      Sessions.close(session, options);
    }
  }

  private void loadAndTest() {
    if (attempt("loading", file + ": loading", options.timeLimit, this::load)) {
      if (session.state(Messages.class).errors() > 0) {
        fail("loading", file + ": there were errors in loading it", 0);
      }
      runTests();
    }
    endLine();
  }

  private boolean load() {
    String program = file.substring(0, file.length() - 1);
    if (file.endsWith(".plt") && session.state(Disk.class).unguarded().isFile(program)) {
      SourceFiles.useGiven(session, program);
    }
    SourceFiles.useGiven(session, file);
    return true;
  }

  /** The query that gives the jobs also sets up and cleans up each unit around its tests. */
  private void runTests() {
    Term next = session.newVar();
    try (Query jobs = new Query(session, plunit("matching_job", Atom.of(options.filter), next))) {
      while (attempt("units", file + ": preparing its tests", options.timeLimit, jobs::next)) {
        Compound job = (Compound) next.deref();
        double seconds = Math.max(options.timeLimit, ((Num) job.arg(2)).doubleValue());
        attempt(
            job.arg(0).toString(),
            job.arg(1).toString(),
            options.timeLimit == 0 ? 0 : seconds,
            () -> Query.holds(session, job.arg(3)));
      }
    }
  }

  /** Takes one step within a time limit, where 0 is none, and passes on the outcomes. */
  private boolean attempt(String name, String subject, double limit, BooleanSupplier step) {
    long nanos = limit == 0 ? Limits.NONE : (long) (limit * NANOS_PER_SECOND);
    Limits limits = new Limits(session.meter(), nanos, options.inferenceLimit, Limits.NONE);
    long start = System.nanoTime();
    String trouble = "";
    boolean succeeded = false;
    limits.enter();
    try {
      succeeded = step.getAsBoolean();
    } catch (PrologError error) {
      Sessions.report(session, error);
      trouble = "it raised an error";
    } catch (Halt halt) {
      trouble = "it called halt(" + halt.status() + ")";
    } catch (Abort abort) {
      trouble =
          abort.reason() == Abort.Reason.TIME
              ? "it took more than the time limit of %s s"
                  .formatted(BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString())
              : abort.reason() == Abort.Reason.INFERENCES
                  ? "it took more than the limit of " + options.inferenceLimit + " inferences"
                  : "it was aborted";
      trouble += abort.running() == null ? "" : ", in " + abort.running();
    } finally {
      limits.leave();
    }
    double seconds = (System.nanoTime() - start) / NANOS_PER_SECOND;
    passOnOutcomes(seconds);
    if (!trouble.isEmpty()) {
      fail(name, subject + " failed: " + trouble, seconds);
    }
    return succeeded;
  }

  private void passOnOutcomes(double seconds) {
    Term list = session.newVar();
    Term taken = Query.first(session, plunit("take_outcomes", list), list);
    for (Term item : Lists.items(Objects.requireNonNull(taken))) {
      Compound outcome = (Compound) item;
      Status status = Status.valueOf(outcome.arg(1).toString().toUpperCase(Locale.ROOT));
      Term detail = outcome.arg(3);
      tell(
          new Outcome(
              file,
              outcome.arg(0).toString(),
              status,
              detail == Atom.of("raised"),
              detail instanceof Compound reason ? reason.arg(0).toString() : "",
              printed(),
              outcome.arg(2).toString(),
              seconds));
    }
  }

  private void fail(String name, String report, double seconds) {
    tell(new Outcome(file, name, Status.FAILED, true, "", printed(), report, seconds));
  }

  /** What has been printed since the last outcome, if a report needs it. */
  private String printed() {
    if (options.junit != null) {
      flushOutput(false);
    }
    return transcript.take();
  }

  private void tell(Outcome outcome) {
    if (!outcome.report().isEmpty()) {
      endLine();
    }
    listener.accept(outcome);
  }

  private void endLine() {
    flushOutput(true);
    transcript.take();
  }

  private void flushOutput(boolean endsLine) {
    Output output = session.state(Streams.class).console().output();
    try {
      if (endsLine && output.linePosition() > 0) {
        output.write('\n');
      }
      output.flush();
    } catch (PrologError lostOutput) {
      Sessions.report(session, lostOutput);
      throw new Halt(1);
    }
  }

  private static Term plunit(String name, Term... arguments) {
    return Qualified.term(Atom.of("plunit"), Compound.of(name, arguments));
  }
}
