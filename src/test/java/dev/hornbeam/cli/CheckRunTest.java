package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code hornbeam --check}. */
class CheckRunTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text + "\n").toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          p :- q.                                  ==> 1 ==> 1:6: Unknown procedure: q/0
          p(L) :- maplist(q(1), L).                ==> 1 ==> 1:17: Unknown procedure: q/2
          p(L) :- maplist([X]>>q(X), L).           ==> 1 ==> Unknown procedure: q/1
          p(L) :- setof(X, Y^q(X, Y), L).          ==> 1 ==> Unknown procedure: q/2
          p :- phrase(([a], q), [a]).              ==> 1 ==> Unknown procedure: q/2
          p :- catch(q, _, true).                  ==> 1 ==> Unknown procedure: q/0
          p :- lists:q.                            ==> 1 ==> Unknown procedure: lists:q/0
          :- initialization(mian). main.           ==> 1 ==> did you mean main/0?
          p(X) :- assertz(X), helpr. helper.       ==> 1 ==> did you mean helper/0?
          :- module(m, [p/0]).                     ==> 1 ==> m:p/0 is not defined
          p(.                                      ==> 1 ==> Syntax error
          :- module(m). p.                         ==> 0 ==> as in :- module(m, []).
          p(X).                                    ==> 0 ==> Singleton variables: [X]
          p(1). q. p(2).                           ==> 0 ==> not together
          p(X, Y) :- p(X, Z), Z = Y.               ==> 0 ==> 1:1: Left recursion
          wed(a, b). wed(X, Y) :- wed(Y, X).       ==> 0 ==> Left recursion
          e --> e, [+], [x].                       ==> 0 ==> add :- table e/2.
          """)
  void faultsAreReported(String program, int status, String message) throws IOException {
    Invocation run = Invocation.of("--check", file("a.pl", program));
    assertTrue(run.err().contains(message), run.err());
    assertEquals(status, run.status());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":- write(ran), halt(7). :- initialization(main, main). main :- write(ran).",
        "term_expansion(_, _) :- write(ran), fail. p :- made_by_expansion.",
        "message_hook(_, _, _) :- write(ran). :- if((write(ran), true)). p. :- endif.",
        "file_search_path(_, _), write(ran) => true. :- use_module(here(absent)).",
        "portray(a) => true. portray(b) => write(ran). portray(c) => true.",
        ":- module(plunit, []). case(_, _, _, _, _) :- write(ran). plunit_u:(p :- nl).",
        ":- use_module(library(settings)). error:has_type(t, X) :- X = a. :- setting(s, t, a, '').",
        ":- op(700, xfx, likes), dynamic(q/0). a likes b :- q.",
        ":- if(current_prolog_flag(bounded, true)). p :- absent. :- endif.",
        "p :- assertz(seen(1)), seen(_), retractall(other(_)), other(_).",
        "p :- ( current_predicate(q/0) -> q ; true ).",
        "p :- catch(q, error(existence_error(_, _), _), true).",
        "p(File) :- consult(File), fact(_).",
        ":- set_prolog_flag(unknown, fail). p :- q.",
        ":- style_check([-left_recursion, -undefined]). p :- p, q.",
        ":- table p/2. p(X, Y) :- p(X, Z), Z = Y.",
        "len([], 0). len([_|T], N) :- len(T, M), N is M + 1.",
        "nat(0). nat(N) :- nat(M), N is M + 1.",
        "up(9) :- !. up(N) :- up(s(N)).",
        "p(G) :- G, call(G, 1), M = user, M:q, M:G.",
        ":- begin_tests(u). test(t, error(existence_error(_, _))) :- q. :- end_tests(u)."
      })
  void aCorrectProgramIsNeitherRunNorReported(String program) throws IOException {
    assertEquals(printing(""), Invocation.of("--check", file("a.pl", program)));
  }

  @Test
  void filesMayBePartsOfOneProgramOrRivals() throws IOException {
    assertEquals(
        printing(""),
        Invocation.of("--check", file("a.pl", "main :- b."), file("b.pl", "main. b.")));
  }

  @Test
  void aFileThatIsLoadedIsCheckedOnceAndNotRun() throws IOException {
    file("part.pl", ":- module(part, [p/0]). :- write(ran). p :- absent.");
    file("a.pl", ":- use_module(part). main :- p.");
    Invocation run = Invocation.of("--check", folder.toString());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().filter(line -> line.startsWith("ERROR")).count(), run.err());
  }

  @Test
  void ourLibrariesAndExamplesGetNoReport() throws IOException {
    // The service's policy calls a predicate that is written in Java, so its strict build checks
    // it.
    try (Stream<Path> examples = Files.list(Path.of("examples"))) {
      Stream<String> paths =
          examples
              .filter(path -> Files.isDirectory(path) || path.toString().endsWith(".pl"))
              .filter(path -> !path.endsWith("service"))
              .map(Path::toString);
      String[] words =
          Stream.concat(Stream.of("--check", "lib-prolog"), paths).toArray(String[]::new);
      assertEquals(printing(""), Invocation.of(words));
    }
  }
}
