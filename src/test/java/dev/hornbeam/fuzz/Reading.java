package dev.hornbeam.fuzz;

import dev.hornbeam.api.Call;
import dev.hornbeam.api.LimitExceededException;
import dev.hornbeam.api.Permission;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.PrologException;
import dev.hornbeam.api.Session;
import dev.hornbeam.api.Value;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives an input to one of the readers in {@code readers.pl}, in a sandbox that may only read
 * files. It throws if the reader fails, raises an error that it does not explain, or needs more
 * than a fixed number of inferences for each byte.
 */
record Reading(String reader, Path file) {
  private static final Program DRIVER =
      Program.builder()
          .allow(Permission.READ_FILES)
          .consultResource("dev/hornbeam/fuzz/readers.pl")
          .build();

  private static final long SETUP_INFERENCES = 20_000;
  private static final long INFERENCES_PER_BYTE = 200;

  /** A format's count, in digits or as a character's code, may rightly ask for any amount. */
  private static final Pattern LARGE_COUNT = Pattern.compile("~([0-9]{4}|`[^\\x00-\\xFF])");

  static Session newSession() {
    return DRIVER.newSession();
  }

  void check(byte[] input, Session session) throws IOException {
    String text = new String(input, StandardCharsets.UTF_8);
    if (reader.equals("term")) {
      RoundTrip.check(text);
    }
    Files.write(file, input);
    try {
      if (!survives(input.length, session)) {
        throw new AssertionError("the reader failed");
      }
    } catch (PrologException error) {
      throw finding("unexplained: " + error.term(), error.backtrace());
    } catch (LimitExceededException limit) {
      if (!reader.equals("format") || !LARGE_COUNT.matcher(text).find()) {
        throw finding("too much work: " + limit.getMessage(), limit.backtrace());
      }
    }
  }

  /** Jazzer reports one finding for each stack trace, so the trace is made to tell them apart. */
  private static AssertionError finding(String message, List<Call> backtrace) {
    AssertionError finding = new AssertionError(message);
    String kind = message.split(",", 2)[0];
    finding.setStackTrace(
        Stream.concat(Stream.of(kind), backtrace.stream().map(Call::predicate))
            .map(name -> new StackTraceElement("prolog", name, null, -1))
            .toArray(StackTraceElement[]::new));
    return finding;
  }

  private boolean survives(int size, Session session) {
    return session
        .query("survives(Reader, File)")
        .bind("Reader", new Value.Atom(reader))
        .bind("File", new Value.Atom(file.toString()))
        .inferenceLimit(SETUP_INFERENCES + INFERENCES_PER_BYTE * size)
        .memoryLimit(4 << 20)
        .timeLimit(Duration.ofSeconds(10))
        .holds();
  }
}
