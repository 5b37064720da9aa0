package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ports that a trace shows, the keys that steer it, and the profiler. */
class DebuggerTest {
  @TempDir Path folder;
  private String program;

  @BeforeEach
  void writeProgram() throws IOException {
    program =
        Files.writeString(
                folder.resolve("a.pl"),
                """
                p(X) :- q(X), X > 1.
                q(1).
                q(2).
                r :- q(3).
                r.
                e :- throw(oops).
                count(0) :- !.
                count(N) :- M is N - 1, count(M).
                :- table path/1.
                path(X) :- path(Y), Y < 3, X is Y + 1.
                path(0).
                """)
            .toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          trace, p(X).   ==> Call: (1) p(X)/Call: (2) q(X)/Exit: (2) q(1)/Call: (2) 1>1/\
          Fail: (2) 1>1/Redo: (2) q(X)/Exit: (2) q(2)/Call: (2) 2>1/Exit: (2) 2>1/Exit: (1) p(2)
          trace, r.      ==> Call: (1) r/Call: (2) q(3)/Fail: (2) q(3)/Redo: (1) r/Exit: (1) r
          trace, e.      ==> Call: (1) e/Call: (2) throw(oops)/Exception: (2) throw(oops) raised \
          oops/Exception: (1) e raised oops/ERROR: Unhandled exception: oops
          trace, maplist(q, [2]). ==> Call: (1) maplist(q, [2])/Call: (2) q(2)/Exit: (2) q(2)/\
          Exit: (1) maplist(q, [2])
          trace, q(1), notrace, q(2).   ==> Call: (1) q(1)/Exit: (1) q(1)
          visible(fail), trace, r.      ==> Fail: (2) q(3)
          spy(q), r, nospy(q/1).  ==> * Call: (2) q(3)/* Fail: (2) q(3)/Redo: (1) r/Exit: (1) r
          count(9999), trace, count(0). ==> Call: (1) count(0)/Exit: (1) count(0)
          count(9999), visible(call), trace, count(1). ==> Call: (1) count(1)/Call: (2) _1 is 1-1/\
          Call: (2) count(0)
          """)
  void aPipeGetsEveryPortAlsoOfCompiledCode(String query, String lines) {
    String trace = Invocation.withInput(query, "-q", "--compile=always", program).err();
    assertEquals(lines, joined(trace.replaceAll("(?m)^ *(in e/0.*|.*nospy.*)\n", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          trace, p(X).  ==> sc    ==> Call: (1) p(X) ? skip/Exit: (1) p(2) ? creep
          trace, p(X).  ==> cuc   ==> Call: (1) p(X) ? creep/Call: (2) q(X) ? up/\
          Exit: (1) p(2) ? creep
          trace, q(X).  ==> crl.  ==> Call: (1) q(X) ? creep/Exit: (1) q(1) ? retry/\
          Call: (1) q(X) ? leap
          trace, q(3).  ==> crn   ==> Call: (1) q(3) ? creep/Fail: (1) q(3) ? retry/\
          Call: (1) q(3) ? no debug
          trace, q(X).  ==> cfc   ==> Call: (1) q(X) ? creep/Exit: (1) q(1) ? fail/\
          Fail: (1) q(X) ? creep
          trace, e.     ==> sfc   ==> Call: (1) e ? skip/Exception: (1) e raised oops ? fail/\
          Fail: (1) e ? creep
          trace, r.     ==> xa    ==> Call: (1) r ? unknown key (h lists them)/Call: (1) r ? abort/\
          % Execution aborted
          spy(q/1), r.  ==> gll   ==> * Call: (2) q(3) ? goals/(2) q(3)/(1) r/\
          * Call: (2) q(3) ? leap/* Fail: (2) q(3) ? leap
          leash(-call), trace, q(2). ==> c ==> Call: (1) q(2)/Exit: (1) q(2) ? creep
          """)
  void keysSteerATrace(String query, String keys, String lines) {
    assertEquals(lines, joined(Invocation.typing(query + "\n" + keys, "-q", program).err()));
  }

  private static String joined(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("/"));
  }

  @Test
  void tracingChangesNoAnswer() {
    String query = "findall(X, path(X), Xs), msort(Xs, L), reset(shift(a), B, K), K, Xs = _, !.";
    String traced = Invocation.withInput("trace.\n" + query, program).out();
    assertTrue(traced.contains("L = [0, 1, 2, 3],\nB = a,"), traced);
  }

  @Test
  void lastCallsAreFreeAgainWhenTheDebuggerIsOff() {
    String query = "spy(q), nodebug, count(1000000).";
    assertEquals("true.\n\n", Invocation.withInput(query, "--stack-limit=8m", program).out());
  }

  @Test
  void aProfileCountsEveryCallAndKeepsNoFrames() {
    String query = "count(9999), profile((count(300000), p(X))).";
    String table = Invocation.withInput(query, "--stack-limit=8m", program).out();
    assertTrue(table.matches("(?s).*\ncount/1 +300,001 +\\d\\.\\d{3} +\\d+\\.\\d%\n.*"), table);
    assertTrue(table.matches("(?s).*\nq/1 +1 .*X = 2\\.\n\n"), table);
  }
}
