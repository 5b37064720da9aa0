package dev.hornbeam.cli;

import dev.hornbeam.cli.Outcome.Status;
import dev.hornbeam.io.Colour;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** {@code hornbeam --test}: finds the files of plunit tests, runs them, and sums up. */
final class TestRun {
  private final Options options;
  private final StandardStreams streams;
  private final Sessions sessions;
  private final List<Outcome> outcomes = new ArrayList<>();

  /** Whether a line of progress marks has been begun. */
  private boolean inLine;

  TestRun(Options options, StandardStreams streams, Sessions sessions) {
    this.options = options;
    this.streams = streams;
    this.sessions = sessions;
  }

  int run() throws UsageException {
    for (String file : files()) {
      run(file, this::show);
      endLine();
    }
    long passed = Outcome.count(outcomes, Status.PASSED);
    long failed = Outcome.count(outcomes, Status.FAILED);
    long skipped = Outcome.count(outcomes, Status.SKIPPED);
    if (outcomes.isEmpty()) {
      String filter = options.filter.isEmpty() ? "" : " with '" + options.filter + "' in its name";
      streams.complain("hornbeam: no test was found" + filter + "\n");
    }
    boolean good = failed == 0 && !outcomes.isEmpty();
    String total = passed + " passed, " + failed + " failed";
    streams.print(
        (skipped > 0 ? skipped + " skipped\n" : "")
            + (good ? Colour.GREEN : Colour.RED)
                .on(total, streams.wantsColour() && streams.isTerminal(1))
            + "\n");
    if (options.junit != null) {
      JunitReport.write(outcomes, options.junit);
    }
    return good ? 0 : 1;
  }

  /** The files that were named, and those in the folders that were named that hold tests. */
  List<String> files() throws UsageException {
    return SourcePaths.expand(options.files, TestRun::holdsTests);
  }

  /** Other files beside the tests are programs that those load, and are not run on their own. */
  private static boolean holdsTests(Path file) {
    try {
      return file.toString().endsWith(".plt")
          || Files.readString(file, StandardCharsets.ISO_8859_1)
              .replace("\0", "")
              .contains("begin_tests");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(file.toString(), unreadable);
    }
  }

  void run(String file, Consumer<Outcome> listener) {
    new TestFile(file, sessions.open(), options, listener).run();
  }

  private void show(Outcome outcome) {
    outcomes.add(outcome);
    if (streams.isTerminal(2) && !options.quiet) {
      String mark =
          switch (outcome.status()) {
            case PASSED -> Colour.GREEN.on(".", streams.wantsColour());
            case FAILED -> Colour.RED.on("F", streams.wantsColour());
            case SKIPPED -> Colour.YELLOW.on("s", streams.wantsColour());
          };
      streams.complain(inLine ? mark : outcome.file() + " " + mark);
      inLine = true;
    }
    if (!outcome.report().isEmpty()) {
      endLine();
      streams.complain(outcome.report().stripTrailing() + "\n");
    }
  }

  private void endLine() {
    if (inLine) {
      streams.complain("\n");
      inLine = false;
    }
  }
}
