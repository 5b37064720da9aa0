package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sandbox and the limits on the command line. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommandLimitsTest {
  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("rules.pl"), "loop :- loop.\n" + text).toString();
  }

  @Test
  void theSandboxNamesTheAccessThatAnOpenNeeds() {
    String goal =
        "forall(member(F-M, [a-write, pipe(true)-read]),"
            + " catch(open(F, M, _), error(permission_error(_, _, A), _), writeln(A)))";
    assertEquals(
        Invocation.printing("write_files\nprocesses\n"),
        Invocation.of("--sandbox", "-g", goal, "-t", "halt"));
  }

  @Test
  void theSandboxLoadsOnlyTheFilesNamed() throws IOException {
    String file =
        file(
            ":- use_module(library(lists)).\nlook(F) :- catch(open(F, read, _), error(E, _), print(E)).");
    String goal = "source_file(look(_), F), look(F)";
    assertEquals(Invocation.printing(""), Invocation.of("-g", goal, "-t", "halt", file));
    assertEquals(
        Invocation.printing("permission_error(access,sandboxed,read_files)"),
        Invocation.of("--sandbox", "-g", goal, "-t", "halt", file));
  }

  @Test
  void aMessageQuotesNoFileInTheSandbox() throws IOException {
    String goal = "print_message(error, error(syntax_error(x), file('" + file("") + "', 1, 0, 0)))";
    assertTrue(Invocation.of("-g", goal, "-t", "halt").err().contains("loop :- loop."));
    assertFalse(Invocation.of("--sandbox", "-g", goal, "-t", "halt").err().contains("loop"));
  }

  @ParameterizedTest
  @CsvSource({"--time-limit=0.5, Time", "--inference-limit=1000, Inference"})
  void aLimitEndsTheProgramWhateverItTries(String option, String limit) throws IOException {
    String file = file(":- at_halt(loop).\nmessage_hook(_, _, _) :- loop.");
    assertEquals(
        new Invocation(2, "", "ERROR: " + limit + " limit exceeded in loop/0\n"),
        Invocation.of(
            option, "-g", "call_cleanup(catch(loop, _, true), loop)", "-t", "halt", file));
  }

  @Test
  void eachQueryAtTheToplevelHasItsOwnLimit() throws IOException {
    Invocation run =
        Invocation.withInput("loop.\nX = 1.\n", "-q", "--inference-limit", "10", file(""));
    assertEquals("ERROR: Inference limit exceeded in loop/0\n", run.err());
    assertTrue(run.out().contains("X = 1."), run.out());
  }

  @Test
  void eachTestHasItsOwnLimit() throws IOException {
    String file =
        file(":- begin_tests(t).\ntest(slow) :- loop.\ntest(quick) :- true.\n:- end_tests(t).");
    Invocation run = Invocation.of("--sandbox", "--inference-limit=100000", "--test", file);
    assertTrue(
        run.err().contains("100000 inferences") && run.out().contains("1 passed, 1 failed"),
        run.toString());
  }

  @Test
  void aLimitIsANumber() {
    assertTrue(Invocation.of("--inference-limit=many").err().contains("a whole number"));
  }
}
