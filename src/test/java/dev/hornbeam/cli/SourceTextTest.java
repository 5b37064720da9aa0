package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Source files as people save them, and with the faults that people make. */
class SourceTextTest {
  private static final String CLEAN =
      "% A menu\np(café).\np('a\\\nb') :-\n    true.\np(L) :- source(L).\n"
          + ":- source_location(_, L), assertz(source(L)).\n";
  private static final String MARK = "\uFEFF";

  @TempDir Path folder;

  static List<Arguments> savings() {
    return List.of(
        arguments("clean", CLEAN.getBytes(UTF_8)),
        arguments("a byte order mark", (MARK + CLEAN).getBytes(UTF_8)),
        arguments("CRLF", CLEAN.replace("\n", "\r\n").getBytes(UTF_8)),
        arguments("CR", CLEAN.replace('\n', '\r').getBytes(UTF_8)),
        arguments("tabs", CLEAN.replace(' ', '\t').getBytes(UTF_8)),
        arguments("no-break spaces", CLEAN.replace(' ', '\u00A0').getBytes(UTF_8)),
        arguments("no final newline", CLEAN.strip().getBytes(UTF_8)),
        arguments("a script", CLEAN.replace("% A menu", "#!/bin/hornbeam").getBytes(UTF_8)),
        arguments("UTF-16LE", (MARK + CLEAN.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        arguments("UTF-16BE", (MARK + CLEAN).getBytes(UTF_16BE)),
        arguments("Latin-1", CLEAN.getBytes(ISO_8859_1)));
  }

  static List<Arguments> faults() {
    return List.of(
        arguments("p(1).\np(‘a’).\np(3).\n", ":2:3: Syntax error: curly quote", "[1,3]"),
        arguments("p(1).\np('a).\n\n", ":2:3: Syntax error: ", "[1]"),
        arguments("p(1).\n /* a\n\np(2).\n", ":2:2: Syntax error: block comment", "[1]"),
        arguments("p(1).\np(a b).\np(3).\n", ":2:5: Syntax error: operator expected", "[1,3]"),
        arguments("p(1).\np(2)\n\n", ":2:4: Syntax error: end of file", "[1]"),
        arguments("p(1).\np(2).p(4).\np(3).\n", ":2:5: Syntax error: full stop needs", "[1,3]"),
        arguments("p(1).\np(1r0).\np(3).\n", "illegal number", "[1,3]"),
        arguments("p(1).\n:- fail.\np(3).\n", ":2:1: Goal (directive) failed", "[1,3]"),
        arguments("p(1) :- _ = Lone.\n", ":1:13: Singleton variables: [Lone]", "[1]"),
        arguments("p(1).\nq.\np(3).\n", ":3:1: Clauses of p/1 are not together", "[1,3]"));
  }

  private Invocation load(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("source.pl"), content);
    return Invocation.of("-g", "findall(X, p(X), L), print(L)", "-t", "halt", file.toString());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savings")
  void readsLikeACleanFile(String name, byte[] content) throws IOException {
    assertEquals(Invocation.printing("[café,ab,7]"), load(content), name);
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsNamedAndCostsOnlyItsClause(String text, String report, String rest)
      throws IOException {
    Invocation run = load(text.getBytes(UTF_8));
    assertTrue(run.err().contains(report) && run.err().contains("source.pl:"), run.err());
    assertEquals(rest, run.out());
  }
}
