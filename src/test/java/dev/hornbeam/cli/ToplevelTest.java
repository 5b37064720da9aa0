package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the toplevel answers. */
class ToplevelTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          true.                          ==> true.
          fail.                          ==> false.
          X = 'A b', Y = "c".            ==> X = 'A b',/Y = "c".
          member(X, [1,2]).              ==> X = 1 ;/X = 2.
          (X = 1 ; fail).                ==> X = 1 ;/false.
          X = Y, Y = Z, W = f(X).        ==> X = Y, Y = Z,/W = f(Z).
          X = 1, Y = 1.                  ==> X = Y, Y = 1.
          X = f(Y, _).                   ==> X = f(Y, _).
          length(L, 2), M = f(L, _A).    ==> L = [_B, _C],/M = f([_B, _C], _A).
          X = (a :- b), Y = 1 + 2.       ==> X = (a:-b),/Y = 1+2.
          X = f(X).                       ==> X = f(X).
          X = [a|X], Y = h(X), Z = X.     ==> X = Z, Z = [a|X],/Y = h(X).
          X = f(Y), Y = g(Y).             ==> X = f(Y),/Y = g(Y).
          X is 7 ** 1000000.              ==> X = '... an integer of about 845098 digits'.
          X = _{a: 1}.a, Y = f().        ==> X = 1,/Y = f().
          residual_goals([seen]), X = 1. ==> X = 1,/seen.
          true. % done                    ==> true.
          break. X = 1.                   ==> X = 1.//true.
          X = # .                        ==> X = # .
          numlist(1, 20, L).             ==> L = [1, 2, 3, 4, 5, 6, 7, 8, 9|...].
          freeze(X, write(X)).           ==> freeze(X, write(X)).
          write(a).                      ==> a/true.
          ?- X = 1.                      ==> X = 1.
          """)
  void aPipeGetsEveryAnswer(String query, String lines) {
    assertEquals(printing(lines.replace('/', '\n') + "\n\n"), Invocation.withInput(query));
  }

  @Test
  void errorsEndNeitherTheToplevelNorItsDatabase() {
    Invocation run = Invocation.withInput("assertz(p(1)).\nfoo(.\nnope.\nthrow(x).\np(X).\n'open");
    assertEquals(0, run.status());
    assertEquals("true.\n\nX = 1.\n\n", run.out());
    assertEquals(4, run.err().lines().filter(line -> line.startsWith("ERROR")).count(), run.err());
  }

  @Test
  void aQueryReadsFromTheNextLine() {
    assertEquals(printing("C = x.\n\n"), Invocation.withInput("get_char(C).  \nx"));
  }

  @Test
  void haltLeavesWithItsStatus() {
    assertEquals(new Invocation(3, "", ""), Invocation.withInput("halt(3).\nwrite(never).\n"));
  }

  @Test
  void aPersonIsPromptedAndAskedBeforeEachFurtherAnswer() {
    Invocation run = Invocation.typing("between(1, 9,\nX).\n;.");
    assertEquals("?- |    X = 1 ;\nX = 2 .\n\n?- \n", run.out());
    assertTrue(run.err().startsWith("Hornbeam"), run.err());
  }

  @Test
  void theEdinburghToplevelSaysYesAndNo() {
    assertEquals(
        printing("| ?- yes\n\n| ?- no\n\n| ?- \n"),
        Invocation.typing("true.\nabsent.\n", "-q", "--edinburgh"));
  }

  @Test
  void makeLoadsWhatHasChanged(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.pl"), "p(old).\n");
    Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
    String edit = "tell('" + file + "'), writeln('p(new).'), told, make, p(X).";
    assertEquals(printing("X = new.\n\n"), Invocation.withInput(edit, file.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "functor(T, f, 100000).",
        "length(L, 100000), maplist(=(a), L), atomic_list_concat(L, A).",
        "length(L, 20), foldl([_, A, f(A, A, A, A, A, A, A, A, A)]>>true, L, x, T).",
        "length(L, 5000), maplist(dif(a), L).",
        "length(L, 5000), maplist([X]>>(X = f(X, _)), L).",
        "X = f(X, X, X, X, X, X, X, X, X), throw(X)."
      })
  void noAnswerFloodsTheScreen(String query) {
    Invocation run = Invocation.withInput(query + "\nZ = next.");
    assertTrue(run.out().endsWith("Z = next.\n\n") && !run.err().contains("resources"), run.err());
    assertTrue(
        run.out().length() + run.err().length() < 20_000, () -> run.out().length() + " characters");
  }
}
