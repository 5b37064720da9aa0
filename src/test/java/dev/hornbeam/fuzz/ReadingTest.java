package dev.hornbeam.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.api.Session;
import dev.hornbeam.api.Value;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fuzzer's checks pass what the readers do with good and bad text, and catch a bad reader. */
class ReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "term # a :- b. # a :- (.",
        "format # ~w~20|~a # ~z",
        "format # ~7490e # ~99999999c",
        "csv # a,1 # a,\"1",
        "bif # variable a {type discrete [1] {x};} probability (a) {table 1;} # variable",
        "tptp # fof(a, axiom, p). # fof(a, axiom",
        "ops5 # (p r (a) --> (halt)) # (p r)"
      })
  void aResultOrAnExplainedErrorPasses(String reader, String good, String bad) {
    assertDoesNotThrow(() -> check(reader, good, "true"));
    assertDoesNotThrow(() -> check(reader, bad, "true"));
  }

  @Test
  void tptpNeedsNoPermissionButToReadFiles() throws IOException {
    Path problem = Files.writeString(folder.resolve("a.p"), "fof(a, conjecture, p => p).");
    try (Session session = Reading.newSession()) {
      Value file = new Value.Atom(problem.toString());
      assertTrue(session.query("tptp_status(File, theorem, [])").bind("File", file).holds());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"term", "format", "csv", "bif", "tptp", "ops5"})
  void aBadReaderIsAFinding(String reader) {
    assertFinding("failed", reader, "fail");
    assertFinding("unexplained", reader, "throw(error(system_error, _))");
    assertFinding("too much work", reader, "(repeat, fail)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"term", "csv", "bif", "tptp", "ops5"})
  void anErrorWithoutAPlaceIsAFinding(String reader) {
    assertFinding("unexplained", reader, "atom_length(_, _)");
    assertFinding("unexplained", reader, "term_to_atom(_, 'a b')");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "A"})
  void aTermThatDoesNotReadBackIsAFinding(String name) {
    Syntax syntax = Syntax.standard(Dialect.ISO);
    assertThrows(
        AssertionError.class,
        () -> RoundTrip.requireReadsBack(Atom.of(name), syntax, WriteOptions.write(syntax)));
  }

  private void assertFinding(String kind, String reader, String goal) {
    String message = assertThrows(AssertionError.class, () -> check(reader, "", goal)).getMessage();
    assertTrue(message.contains(kind), message);
  }

  /** The goal becomes one more of the reader's ways to read. */
  private void check(String reader, String text, String goal) throws IOException {
    try (Session session = Reading.newSession()) {
      session.query("assertz((reading(" + reader + ", _) :- " + goal + "))").holds();
      new Reading(reader, folder.resolve("input")).check(text.getBytes(UTF_8), session);
    }
  }
}
