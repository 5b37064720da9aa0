package bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs the benchmarks, and compares their results with the targets. */
public final class Targets {
  private static final List<String> ALL =
      List.of("session", "threads", "overshoot", "derive", "step", "table", "incremental");

  private boolean missed;

  private Targets() {}

  public static void main(String[] arguments) throws RunnerException {
    Targets targets = new Targets();
    for (String name : arguments.length > 0 ? List.of(arguments) : ALL) {
      switch (name) {
        case "session" -> targets.session();
        case "threads" -> targets.threads();
        case "overshoot" -> targets.overshoot();
        case "derive" -> targets.derive();
        case "step" -> targets.step();
        case "table" -> targets.race("a decision table", "DecisionTable", null);
        case "incremental" -> targets.race("a step with 100,000 facts", "Alerts", "100000");
        default -> targets.report(false, "there is no benchmark %s", name);
      }
    }
    System.exit(targets.missed ? 1 : 0);
  }

  private void session() throws RunnerException {
    double copy = median(new Runner(options("copyHashMap", Mode.AverageTime).build()).runSingle());
    System.out.printf("        a HashMap copy takes %.2f us%n", copy);
    for (RunResult result :
        new Runner(options("Sessions.(query|change)", Mode.AverageTime).build()).run()) {
      double time = median(result);
      report(
          time <= 20 * copy,
          "%s with %s facts takes %.2f us, or %.1f copies (at most 20)",
          result.getPrimaryResult().getLabel(),
          result.getParams().getParam("facts"),
          time,
          time / copy);
    }
  }

  private void threads() throws RunnerException {
    double copies = gain(options("copyHashMap", Mode.Throughput));
    System.out.printf("        two threads copy a HashMap %.2f times as fast as one%n", copies);
    // With every core busy, the JVM's own compiler takes longer to finish.
    double queries =
        gain(
            options("Sessions.query", Mode.Throughput)
                .param("facts", "1000")
                .warmupIterations(12)
                .measurementIterations(7));
    report(
        queries >= 1.7,
        "two threads give %.2f times the throughput of one (at least 1.7)",
        queries);
  }

  private static double gain(ChainedOptionsBuilder options) throws RunnerException {
    double one = median(new Runner(options.threads(1).build()).runSingle());
    return median(new Runner(options.threads(2).build()).runSingle()) / one;
  }

  private void overshoot() throws RunnerException {
    double limit = Overshoot.LIMIT.toMillis();
    for (RunResult result :
        new Runner(
                options("Overshoot", Mode.SampleTime)
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .warmupIterations(2)
                    .build())
            .run()) {
      Statistics times = result.getPrimaryResult().getStatistics();
      report(
          times.getPercentile(95) - limit < 10,
          "%s overshoots by %.2f ms in the median, %.2f at the 95th percentile (under 10), %.2f at most",
          result.getParams().getParam("goal"),
          median(result) - limit,
          times.getPercentile(95) - limit,
          times.getMax() - limit);
    }
  }

  private void derive() throws RunnerException {
    double rebuild = mean("Derivation.rebuild", null);
    double change = mean("Derivation.derive", null);
    report(
        change < rebuild / 100,
        "one change to 200,000 facts takes %.1f us, or 1/%.0f of a rebuild (under 1/100)",
        change,
        rebuild / change);
  }

  private void step() throws RunnerException {
    double few = mean("Alerts.hornbeam", "1000");
    double many = mean("Alerts.hornbeam", "100000");
    report(
        many <= 2 * few,
        "a step takes %.2f us with 100,000 facts, or %.2f times as long as with 1,000 (at most 2)",
        many,
        many / few);
  }

  private void race(String workload, String type, String facts) throws RunnerException {
    double ours = mean(type + ".hornbeam", facts);
    double drools = mean(type + ".drools", facts);
    report(
        ours < drools,
        "%s takes %.2f us, and Drools takes %.2f times as long (over 1)",
        workload,
        ours,
        drools / ours);
  }

  /** The mean time, since rare slow operations are part of the cost. The facts may be null. */
  private static double mean(String benchmark, String facts) throws RunnerException {
    ChainedOptionsBuilder options = options(benchmark, Mode.AverageTime).warmupIterations(8);
    options = facts == null ? options : options.param("facts", facts);
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }

  private static ChainedOptionsBuilder options(String benchmarks, Mode mode) {
    return new OptionsBuilder()
        .include(benchmarks)
        .mode(mode)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(1)
        .jvmArgs("-XX:+UseG1GC", "-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
        .warmupIterations(5)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(4)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private void report(boolean met, String format, Object... values) {
    missed |= !met;
    System.out.println((met ? "met     " : "MISSED  ") + format.formatted(values));
  }
}
