package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command loads and runs, and how it ends. */
class CommandTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static void assertComplains(int status, String cause, Invocation run) {
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(cause), run.err());
    assertEquals(1, run.err().lines().count(), run.err());
  }

  @Test
  void filesLoadInOrderThenGoalsRunThenTheToplevelGoal() throws IOException {
    String first = file("first.pl", ":- write(1). :- initialization(write(2)).");
    String second = file("second.pl", ":- write(3).");
    assertEquals(
        printing("123456"),
        Invocation.of("-t", "write(6)", "-g", "write(4)", "-g", "write(5).", first, second));
  }

  @Test
  void onlyAFileThatFollowsTheScriptOptionIsAScript() throws IOException {
    String tell = ":- prolog_load_context(script, Is), write(Is).";
    String script = file("script.pl", tell + " :- consult(inner).");
    file("inner.pl", tell);
    assertEquals(
        printing("truefalsefalse"),
        Invocation.of("-t", "halt", "-s", script, file("plain.pl", tell)));
  }

  @Test
  void aGoalIsReadWithTheOperatorsOfTheFiles() throws IOException {
    String file = file("likes.pl", ":- op(700, xfx, likes). sam likes tea.");
    assertEquals(printing("tea"), Invocation.of("-g", "sam likes X, write(X)", "-t", "halt", file));
  }

  @ParameterizedTest
  @CsvSource({"true,0", "fail,1", "throw(ball),2", "foo(,2", "halt(7),7", "halt,0"})
  void theStatusTellsHowAGoalEnded(String goal, int status) {
    assertEquals(status, Invocation.of("-g", goal, "-t", "halt").status());
    assertEquals(status, Invocation.of("-t", goal).status());
  }

  @ParameterizedTest
  @CsvSource({"fail", "throw(ball)", "halt(3)"})
  void outputIsFlushedHoweverTheRunEnds(String ending) throws IOException {
    Path log = folder.resolve("log");
    String goal = "open('" + log + "', write, S), write(S, kept), write(shown), " + ending;
    assertEquals("shown", Invocation.of("-g", goal, "-g", "write(never)").out());
    assertEquals("kept", Files.readString(log));
  }

  @Test
  void haltInADirectiveEndsTheRun() throws IOException {
    String file = file("early.pl", ":- write(a), halt(4). :- write(b).");
    assertEquals(new Invocation(4, "a", ""), Invocation.of(file));
  }

  @Test
  void haltHooksRunAtTheEnd() {
    assertEquals(
        printing("hi bye"), Invocation.of("-g", "at_halt(write(bye))", "-t", "write('hi ')"));
  }

  @Test
  void aFaultyFileDoesNotChangeTheStatus() throws IOException {
    String file = file("faulty.pl", "p(1).\np(.\n:- fail.\np(2).");
    Invocation run = Invocation.of("-g", "forall(p(X), write(X))", "-t", "halt", file);
    assertEquals(0, run.status());
    assertEquals("12", run.out());
    assertTrue(run.err().contains("faulty.pl:2:"), run.err());
  }

  @Test
  void everydaySlipsGetOneLine() {
    assertComplains(1, "unknown option --nope", Invocation.of("--nope"));
    assertComplains(1, "absent.pl", Invocation.of("-g", "write(never)", "absent.pl"));
    assertComplains(1, folder.toString(), Invocation.of(folder.toString()));
    assertComplains(1, "1 > 2", Invocation.of("-g", "1 > 2"));
    assertComplains(2, "nope/0", Invocation.of("-g", "nope"));
  }

  @Test
  void aScriptGetsItsArgumentsAsTheyAre() throws IOException {
    String script =
        file(
            "script",
            """
            #!/usr/bin/env hornbeam
            :- initialization(main, main).
            main(Arguments) :- writeq(Arguments).
            """);
    assertEquals(
        printing("goal ['-g','1','it is','b.pl']"),
        Invocation.withInput(
            "write(never).", "-g", "write('goal ')", script, "-g", "1", "it is", "b.pl"));
  }

  @ParameterizedTest
  @CsvSource({"fail,1", "throw(ball),2"})
  void aScriptsStatusTellsHowItsMainEnded(String body, int status) throws IOException {
    String script = file("script.pl", ":- initialization(main, main). main :- " + body + ".");
    assertEquals(status, Invocation.of(script).status());
  }

  @ParameterizedTest
  @CsvSource({
    "--iso,iso,true",
    "--edinburgh,unknown,fail",
    "--occurs-check,occurs_check,true",
    "--occurs-check=error,occurs_check,error",
    "--compile=never,compile,never",
    "--stack-limit=2m,stack_limit,2097152",
    "-Dloud,loud,true",
    "-Dno-gc,gc,false",
    "-Ddouble_quotes=codes,double_quotes,codes",
    "-Dfolder=/a/B c,folder,/a/B c",
    "-q,verbose,silent"
  })
  void anOptionSetsItsFlag(String option, String flag, String value) {
    String goal = "current_prolog_flag(" + flag + ", Value), write(Value)";
    assertEquals(printing(value), Invocation.of(option, "-t", goal));
  }

  @Test
  void aFlagOnTheCommandLineMayBeANumberOrATerm() {
    String goal =
        "current_prolog_flag(version_data, swi(A, _, _, _)), current_prolog_flag(n, B),"
            + " C is A + B, write(C)";
    assertEquals(
        printing("11.5"), Invocation.of("-Dversion_data=swi(9,0,4,[])", "-Dn=2.5", "-t", goal));
  }

  @Test
  void aFlagThatRefusesItsValueEndsTheRun() {
    Invocation run = Invocation.of("-Dunknown=maybe", "-t", "write(ran)");
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("cannot set the flag unknown to 'maybe'"), run.err());
  }

  @ParameterizedTest
  @CsvSource({"--stack-limit=16m", "-Dstack_limit=16777216"})
  void aSandboxedProgramCanLowerItsMemoryLimitButNotRaiseIt(String option) {
    String goal =
        "set_prolog_flag(stack_limit, 8000000),"
            + " catch(set_prolog_flag(stack_limit, 17000000), error(E, _), write(E))";
    assertEquals(
        printing("permission_error(modify,flag,stack_limit)"),
        Invocation.of("--sandbox", option, "-t", goal));
  }

  @Test
  void helpGoesToStandardOutput() {
    Invocation run = Invocation.of("--help");
    assertEquals(0, run.status());
    assertTrue(run.out().startsWith("Usage: hornbeam"), run.out());
  }
}
