package dev.hornbeam.cli;

import dev.hornbeam.engine.Halt;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Query;
import dev.hornbeam.engine.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** {@code hornbeam --test}: runs the plunit tests of each file in a session of its own. */
final class TestRun {
  enum Status {
    PASSED,
    FAILED,
    SKIPPED
  }

  /** How one test ended. The report is empty if there is nothing to say. */
  record Outcome(String name, Status status, String report) {}

  private final Options options;
  private final StandardStreams streams;
  private final Sessions sessions;

  TestRun(Options options, StandardStreams streams) {
    this.options = options;
    this.streams = streams;
    sessions = new Sessions(options, streams);
  }

  int run() throws UsageException {
    int[] counts = new int[Status.values().length];
    for (String file : files()) {
      for (Outcome outcome : outcomesOf(file)) {
        counts[outcome.status().ordinal()]++;
        if (!outcome.report().isEmpty()) {
          streams.complain(outcome.report().stripTrailing() + "\n");
        }
      }
    }
    int passed = counts[Status.PASSED.ordinal()];
    int failed = counts[Status.FAILED.ordinal()];
    int skipped = counts[Status.SKIPPED.ordinal()];
    if (passed + failed + skipped == 0) {
      streams.complain("hornbeam: no tests were found\n");
    }
    streams.print(
        passed
            + " passed, "
            + failed
            + " failed"
            + (skipped > 0 ? ", " + skipped + " skipped" : "")
            + "\n");
    return failed > 0 || passed + skipped == 0 ? 1 : 0;
  }

  /** The files that were named, and those in the folders that were named that hold tests. */
  List<String> files() throws UsageException {
    List<String> files = new ArrayList<>();
    for (String name : options.files) {
      Path path = Path.of(name);
      if (!Files.exists(path)) {
        throw new UsageException(name + ": no such file or folder");
      } else if (!Files.isDirectory(path)) {
        files.add(name);
        continue;
      }
      try (Stream<Path> below = Files.walk(path)) {
        for (Path file : below.sorted().toList()) {
          if (holdsTests(file)) {
            files.add(file.toString());
          }
        }
      } catch (IOException | UncheckedIOException unreadable) {
        throw new UsageException(name + ": cannot read " + unreadable.getMessage());
      }
    }
    return files;
  }

  /** Other files beside the tests are programs that those load, and are not run on their own. */
  private static boolean holdsTests(Path file) throws IOException {
    String name = file.toString();
    return Files.isRegularFile(file)
        && (name.endsWith(".plt")
            || (name.endsWith(".pl")
                && Files.readString(file, StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains("begin_tests")));
  }

  List<Outcome> outcomesOf(String file) {
    List<Outcome> outcomes = new ArrayList<>();
    Session session = sessions.open();
    try {
      load(session, file);
      if (session.state(Messages.class).errors() > 0) {
        outcomes.add(
            new Outcome("loading", Status.FAILED, file + ": there were errors in loading it"));
      }
      Term list = session.newVar();
      Term goal = Qualified.term(Atom.of("plunit"), Compound.of("all_outcomes", list));
      for (Term item : Lists.items(Objects.requireNonNull(Query.first(session, goal, list)))) {
        Compound outcome = (Compound) item;
        Status status = Status.valueOf(outcome.arg(1).toString().toUpperCase(Locale.ROOT));
        outcomes.add(new Outcome(outcome.arg(0).toString(), status, outcome.arg(2).toString()));
      }
    } catch (PrologError error) {
      Sessions.report(session, error);
      outcomes.add(new Outcome("running", Status.FAILED, file + ": its tests could not be run"));
    } catch (Halt halt) {
      outcomes.add(
          new Outcome("running", Status.FAILED, file + ": it halted before its tests were done"));
    }
    Output output = session.state(Streams.class).console().output();
    if (output.linePosition() > 0) {
      output.write('\n');
    }
    Sessions.close(session);
    return outcomes;
  }

  private static void load(Session session, String file) {
    String program = file.substring(0, file.length() - 1);
    if (file.endsWith(".plt") && session.state(Disk.class).isFile(program)) {
      SourceFiles.use(session, Atom.USER, Atom.of(program), false);
    }
    SourceFiles.use(session, Atom.USER, Atom.of(file), false);
  }
}
