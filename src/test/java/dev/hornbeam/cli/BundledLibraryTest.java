package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where libraries come from: the images that the build wrote, and the folders of {@code -p}. */
class BundledLibraryTest {
  @TempDir Path folder;

  @Test
  void aBundledClauseKnowsItsLine() throws IOException {
    String goal = "predicate_property(pairs_keys(_, _), line_count(Line)), print(Line)";
    int line = Integer.parseInt(Invocation.of("-t", goal).out());
    String text = Files.readAllLines(Path.of("lib-prolog/pairs.pl")).get(line - 1);
    assertEquals("pairs_keys(", text.substring(0, text.indexOf('(') + 1));
  }

  @Test
  void aLibraryKeepsItsImportsWhenTheProgramTakesTheirModulesName() throws IOException {
    Path own = Files.writeString(folder.resolve("own.pl"), ":- module('$clpfd_inlining', []).");
    String goal = "use_module(library(clpfd)), expand_goal(#<(1, 2), (_ -> Test ; _)), print(Test)";
    assertEquals(printing("1<2"), Invocation.of("-t", goal, own.toString()));
  }

  @Test
  void theLastSearchPathGivenIsSearchedFirst() throws IOException {
    for (String name : new String[] {"first", "last"}) {
      Files.createDirectory(folder.resolve(name));
      Files.writeString(folder.resolve(name + "/mine.pl"), ":- write(" + name + ").");
    }
    String path = "library=" + folder;
    assertEquals(
        printing("last"),
        Invocation.of("-p", path + "/first", "-p", path + "/last", "-t", "[library(mine)]"));
  }

  @Test
  void aSearchPathNeedsAnAlias() {
    assertEquals(1, Invocation.of("-p", "prolog", "-t", "halt").status());
  }
}
