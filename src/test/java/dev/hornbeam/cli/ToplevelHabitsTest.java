package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The conveniences of the prompt. In the tables, a bar stands for the end of a line. */
class ToplevelHabitsTest {
  @TempDir Path folder;
  private String program = "";

  @BeforeEach
  void writeProgram() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    String text =
        """
        :- module(paint, [colour/1]).
        :- op(700, xfx, likes).
        colour(red).
        colour(blue).
        hidden(sam likes tea).
        slips :- colour(green), color(red), format("~w ~w", [a]).
        meant :- assertz(made(1)), made(_),
            catch(optional, error(existence_error(_, _), _), true).
        """;
    program = Files.writeString(folder.resolve("a $(b); c.pl"), text).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          X = f(Y, Y).|Z = $X.                   ==> Z = X, X = f(_A, _A).
          N = 1.|N is $N + 1.|M is $N * 10.      ==> M = 20,|N = 2.
          X = 1.|X = 2, fail.|Y is $X + 2.       ==> Y = 3,
          dif(X, a).|$X = a.                     ==> false.
          X = f(X).|$X = f(f(Y)), cyclic_term(Y), writeln(yes). ==> yes|
          Y = $X.                                ==> no earlier answer has bound it
          numlist(1, 600000, L).|length($L, N).  ==> too large to keep
          module(paint).|hidden(X likes tea).    ==> paint: ?- X = sam.
          module(paint).|hidden(X).              ==> X = (sam likes tea).
          prolog_interrupt, X = 1.|c             ==> X = 1.
          prolog_interrupt, X = 1.|a             ==> Execution aborted
          prolog_interrupt, colour(_).|t         ==> Call: (1) colour(_1)
          assertz((p :- prolog_interrupt, nl)), p.|g ==> goals|    in p/0
          """)
  void atATerminal(String typed, String shown) {
    assertShows(shown, Invocation.typing(typed.replace('|', '\n') + "\n", "-q", program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          X = 1. Y = $X.                     ==> Y = $X.
          prolog_interrupt.                  ==> Execution aborted
          listing(hidden).                   ==> % In module paint|hidden(
          spy(hidden).                       ==> Spy point on hidden/1
          list_undefined.                    ==> :6:25: Unknown procedure: paint:color/1
          check.                             ==> :6:10: This call of colour/1 matches no clause
          check.                             ==> format/2 takes 2 argument(s), but is given 1
          assertz((p :- q)), list_undefined. ==> q/0, in an asserted clause of p/0
          trace(colour), colour(_).          ==> Redo: paint:colour(red)| T [1] Exit: paint:colour(blue)
          trace(colour/1, fail), colour(a).  ==> at [fail]| T [1] Fail: paint:colour(a)
          trace(colour), trace(colour, -all), colour(red), writeln(user_error, end). ==> Not tracing paint:colour/1|end
          ls.                                ==> a $(b); c.pl  sub/|
          ls('*.pl').                        ==> a $(b); c.pl|
          cd(sub), pwd.                      ==> /sub/|
          pushd(sub), popd, ls.              ==> sub/|
          cd(nowhere).                       ==> nowhere does not exist
          X = X/a, cd(X).                    ==> expected acyclic term
          edit(nothing).                     ==> no nothing to edit
          call_time(true, _T), get_dict(K, _T, _), K == wall. ==> K = wall
          """)
  void inAPipe(String queries, String shown) {
    assertShows(shown, Invocation.withInput("cd('" + folder + "'). " + queries, program));
  }

  @Test
  void aModuleHeaderWithoutExportsLeavesThePromptInUser() throws IOException {
    Path file = Files.writeString(folder.resolve("slip.pl"), ":- module(slip).\n");
    Invocation run = Invocation.withInput("assertz(p(1)), user:p(X).", file.toString());
    assertShows("This declares no module", run);
    assertShows("X = 1", run);
  }

  @Test
  void whatIsAssertedOrCaughtIsNotUndefined() {
    String warnings = Invocation.withInput("check.", program).err();
    assertEquals(3, warnings.lines().filter(line -> line.startsWith("Warning")).count(), warnings);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theEditorGetsTheLineAndTheFileWhichIsThenLoadedAndChecked() throws IOException {
    String script = "echo \"line('$1').\" >> \"$2\"; touch -t 203701010000 \"$2\"";
    Path editor = Files.writeString(folder.resolve("editor"), script);
    String typed = "setenv('VISUAL', 'sh " + editor + "'), edit(hidden).\npaint:line(X).\n";
    Invocation run = Invocation.typing(typed, program);
    assertShows("X = '+5'", run);
    assertShows("Unknown procedure: paint:color/1", run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ls.", "pwd.", "cd.", "cd(..).", "edit.", "edit(colour/1)."})
  void theSandboxHolds(String query) {
    Invocation run = Invocation.withInput(query, "--sandbox", program);
    assertShows("No permission", run);
    assertFalse(run.out().contains("true"), run::toString);
  }

  @Test
  void aProgramKeepsItsOwnPredicatesAndLibraries() throws IOException {
    Files.writeString(
        folder.resolve("check.pl"), ":- module(check, [check/0]). check :- write(a).");
    Path own =
        Files.writeString(
            folder.resolve("own.pl"),
            """
            :- use_module(library(check)).
            :- use_module(library(shell)).
            ls :- write(b).
            cd(c). edit(d). module(e). trace(f).
            main :- check, ls, cd(C), edit(D), module(E), trace(F), write([C, D, E, F]).
            """);
    assertEquals(
        Invocation.printing("ab[c,d,e,f]"),
        Invocation.of("-p", "library=" + folder, "-g", "main", "-t", "halt", own.toString()));
  }

  private static void assertShows(String text, Invocation run) {
    assertTrue((run.out() + run.err()).contains(text.replace('|', '\n')), run::toString);
  }
}
