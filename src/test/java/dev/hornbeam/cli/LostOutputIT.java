package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output is written, or its loss is an error. {@code /dev/full} stands for a full disk. */
@EnabledOnOs(OS.LINUX)
class LostOutputIT {
  @TempDir Path folder;

  private static Invocation shell(String command) throws Exception {
    return Invocation.of(new ProcessBuilder("sh", "-c", command));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"write(S, a), close(S)", "write(S, a), flush_output(S)", "repeat, nl(S), fail"})
  void aFullDiskIsAnErrorThatCanBeCaught(String writing) {
    String goal =
        "open('/dev/full', write, S), catch((%s), error(io_error(write, _), _), write(caught))";
    assertEquals("caught", Invocation.of("-g", goal.formatted(writing), "-t", "halt").out());
  }

  @Test
  void whatCannotBeWrittenAtTheEndChangesTheStatus() throws Exception {
    for (Invocation run :
        new Invocation[] {
          Invocation.of("-g", "open('/dev/full', write, S), write(S, a), halt"),
          shell("bin/hornbeam -g 'write(a)' -t halt > /dev/full"),
          shell("echo 'X = 1. X = 2.' | bin/hornbeam > /dev/full")
        }) {
      assertTrue(run.status() != 0 && run.err().contains("No space left"), run::toString);
      assertEquals(1, run.err().lines().count(), run::toString);
    }
  }

  @Test
  void aClosedStreamIsAnErrorThatCanBeCaught() {
    String goal =
        "open('%s/a', write, S), close(S), catch(nl(S), error(E, _), true), functor(E, N, _), print(N)";
    assertEquals(
        printing("existence_error"), Invocation.of("-g", goal.formatted(folder), "-t", "halt"));
  }

  @Test
  void endlessAnswersEndQuietlyWithTheirPipe() throws Exception {
    assertEquals(
        printing("X = 1 ;\n"),
        shell("echo 'between(1, inf, X). halt(9).' | bin/hornbeam | head -1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"repeat, fail", "read(_)"})
  void openFilesAreFlushedWhenTheProcessIsToldToEnd(String waiting) throws Exception {
    Path file = folder.resolve("log");
    String goal = "open('%s', write, S), write(S, kept), write(user_error, x), " + waiting;
    Process process = new ProcessBuilder("bin/hornbeam", "-g", goal.formatted(file)).start();
    try {
      assertEquals('x', process.getErrorStream().read());
      process.toHandle().destroy();
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
      assertEquals(143, process.exitValue());
      assertEquals("kept", Files.readString(file));
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nope, Unknown procedure",
    "fail, Goal failed",
    "abort, aborted",
    "'repeat, fail', limit"
  })
  void lostOutputHidesNoOtherMessage(String ending, String message) throws Exception {
    Invocation run =
        shell("bin/hornbeam --inference-limit=9999 -g 'write(a), " + ending + "' > /dev/full");
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message) && run.err().contains("No space left"), run::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "--test \"$0\""})
  void otherTasksSayThatTheirOutputIsLost(String task) throws Exception {
    Path tests =
        Files.writeString(
            folder.resolve("a.plt"),
            ":- begin_tests(a).\ntest(a) :- write(a).\n:- end_tests(a).\n");
    String command = "bin/hornbeam " + task + " > /dev/full";
    Invocation run = Invocation.of(new ProcessBuilder("sh", "-c", command, tests.toString()));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("No space left"), run::toString);
    assertEquals(1, run.err().lines().count(), run::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abort", "nope", "open('/dev/full', write, F), nl(F), halt"})
  void aClosedPipeCostsNoFileItsText(String ending) throws Exception {
    Path file = folder.resolve("log");
    String goal = "open('%s', write, S), write(S, kept), get_char(_), write(a), " + ending;
    Process process = new ProcessBuilder("bin/hornbeam", "-g", goal.formatted(file)).start();
    try {
      process.getInputStream().close();
      process.getOutputStream().close();
      String messages = new String(process.getErrorStream().readAllBytes(), UTF_8);
      assertEquals(1, process.waitFor(), messages);
      assertEquals("kept", Files.readString(file));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void closedStandardStreamsAreEmptyOrRefuseOutput() throws Exception {
    assertEquals(printing("end_of_file"), shell("bin/hornbeam -t 'get_char(C), write(C)' <&-"));
    Invocation run = shell("bin/hornbeam -t 'write(a)' <&- >&-");
    assertTrue(run.status() == 1 && run.err().contains("Cannot write"), run::toString);
  }

  @Test
  void aFullPipeDoesNotKeepTheProcessFromEnding() throws Exception {
    Path file = folder.resolve("log");
    String goal =
        "open('%s', write, S), write(S, kept), tmp_file_stream(text, Temporary, _), tab(65536),"
            + " writeln(user_error, Temporary), write(more), open('%<s.ready', write, _), repeat, fail";
    Process process = new ProcessBuilder("bin/hornbeam", "-g", goal.formatted(file)).start();
    try {
      Path temporary = Path.of(process.errorReader(UTF_8).readLine());
      while (process.isAlive() && !Files.exists(folder.resolve("log.ready"))) {
        Thread.sleep(10);
      }
      process.toHandle().destroy();
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
      assertEquals("kept", Files.readString(file));
      assertFalse(Files.exists(temporary));
    } finally {
      process.destroyForcibly();
    }
  }
}
