package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --coverage} counts, prints and writes. */
class CoverageRunTest {
  @TempDir Path folder;

  private String file(String name, String program, String goal) throws IOException {
    String unit = "\n:- begin_tests(u).\ntest(t) :- once((" + goal + ")).\n:- end_tests(u).\n";
    return Files.writeString(folder.resolve(name), program + unit).toString();
  }

  private List<String> tracefile(String option, String path) throws IOException {
    Path lcov = folder.resolve("out/lcov.info");
    Invocation run = Invocation.of(option, "--test", "--lcov=" + lcov, path);
    assertEquals(0, run.status(), run::toString);
    return Files.readAllLines(lcov);
  }

  /** The counts of the heads and goals, in the order of the text. */
  private static String counts(List<String> tracefile) {
    return String.join(
        " ",
        tracefile.stream()
            .filter(line -> line.startsWith("BRDA:"))
            .map(line -> line.substring(line.lastIndexOf(',') + 1))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          p(1). p(2). p(3). p(4).                        # p(X), X > 2          # 1 1 1 0
          p(X) :- (X > 0 -> true ; fail).                # p(1)                 # 1 1 1 0
          p :- fail, p. p :- !.                          # p                    # 1 1 0 1 1
          p(X) :- X > 0, !. p(X) :- X = 0.               # p(0), p(0)           # 0 - - 2 2
          p(X) :- X > 0.                                 # \\+ p(0), p(1)       # 1 1
          p :- \\+ fail, once((true ; fail)).            # p                    # 1 1 1
          p :- (true, ! -> true ; fail).                 # p                    # 1 1 1 1 0
          p :- (member(_, [a, b]) *-> fail ; true).      # \\+ p                # 1 1 2 0
          p :- throw(x), true.                           # catch(p, x, true)    # 1 1 0
          p(0) :- !. p(N) :- M is N - 1, p(M).           # p(200000)            # 1 1 200000 200000 200000
          p(1). p(2).                                    # freeze(X, X > 1), p(X) # 0 1
          :- dynamic p/1. p(1). p(2).                    # user:assertz(p(3)), p(2) # 0 1
          p --> [a], ([b] -> [] ; {true}, q). q --> [].  # phrase(p, [a, b])    # 1 1 1 1 0 0 0 -
          p(f(X)), X > 0 => true. p(_) => fail.          # \\+ p(g), \\+ p(f(0)) # 1 1 0 0 2 2
          p(X), X = f(_) => true. p(g(a)) => true.       # p(g(a))              # 0 - - - 1 1
          :- table p/1. p(X) :- p(Y), X is Y mod 2 + 1. p(1). # p(_), p(_)      # 1 1 2 1
          p(_).                                          # concurrent_forall(between(1, 999, X), p(X)) # 999
          """)
  void bothTiersCountAlike(String program, String goal, String counts) throws IOException {
    String path = file("a.pl", program, goal);
    for (String mode : List.of("never", "always")) {
      assertEquals(counts, counts(tracefile("--compile=" + mode, path)), mode);
    }
  }

  @Test
  void aTracefileHasFunctionsBranchesAndLines() throws IOException {
    String path = file("a.pl", "p :-\n  (true ; fail).\n'a,b' :- p.", "p");
    String expected =
        """
        TN: SF:%s FN:1,p/0 FN:3,'a\\x2c\\b'/0 FNDA:1,p/0 FNDA:0,'a\\x2c\\b'/0 FNF:2 FNH:1 \
        BRDA:1,0,1,1 BRDA:2,0,4,1 BRDA:2,0,11,0 BRDA:3,0,1,0 BRDA:3,0,10,- BRF:5 BRH:2 \
        DA:1,1 DA:2,1 DA:3,0 LF:3 LH:2 end_of_record""";
    assertEquals(expected.formatted(path), String.join(" ", tracefile("-q", path)));
  }

  @Test
  void aFileThatSeveralTestFilesLoadIsCountedOnce() throws IOException {
    Path shared = Files.writeString(folder.resolve("shared.pl"), "p(1). p(2). p(3).");
    file("a.pl", ":- ensure_loaded(shared). other.", "p(1)");
    file("b.pl", ":- ensure_loaded(shared).", "p(1), p(3)");
    assertEquals("2 0 1", counts(tracefile("--coverage=" + shared, folder.toString())));
  }

  @Test
  void aBundledLibraryIsCoveredOnRequest() throws IOException {
    String path = file("a.pl", "", "pairs_keys([a-1], _)");
    List<String> lines = tracefile("--coverage=lib-prolog/pairs.pl", path);
    assertEquals("SF:lib-prolog/pairs.pl", lines.get(1));
    assertTrue(lines.contains("FNDA:2,pairs:pairs_keys/2"), lines::toString);
    assertTrue(lines.contains("FNDA:0,pairs:pairs_values/2"), lines::toString);
  }

  @Test
  void aProgramIsCoveredUntilItHalts() throws IOException {
    Path path = Files.writeString(folder.resolve("a.pl"), "main :- halt(3), nl, nl.");
    Invocation run = Invocation.of("--coverage", "-g", "main", path.toString());
    assertEquals(3, run.status());
    assertTrue(run.toString().contains(path + ":1:18: 2 goals of main/0 never ran"), run::toString);
  }

  @Test
  void aPathThatDoesNotExistIsRefused() {
    assertEquals(
        new Invocation(1, "", "hornbeam: --coverage=nowhere: no such file or folder\n"),
        Invocation.of("--test", "--coverage=nowhere", folder.toString()));
  }
}
