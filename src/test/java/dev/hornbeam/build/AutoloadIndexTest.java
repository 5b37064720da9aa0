package dev.hornbeam.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which predicates autoload. */
class AutoloadIndexTest {
  @TempDir Path libraries;
  @TempDir Path classes;

  private void library(String name, String text) throws IOException {
    Files.createDirectories(libraries.resolve(name).getParent());
    Files.writeString(libraries.resolve(name), text);
  }

  private List<String> index() throws IOException {
    AutoloadIndex.main(new String[] {libraries.toString(), classes.toString()});
    return Files.readAllLines(classes.resolve("lib-prolog/INDEX"));
  }

  private String fault() {
    return assertThrows(BuildFailure.class, this::index).getMessage().replace(libraries + "/", "");
  }

  @Test
  void listsTheExportsOfLibrariesAndSystemModules() throws IOException {
    library("trees.pl", ":- module(trees, [leaf/1, op(200, xfy, ^^), branch//1]).");
    library("system/core.pl", ":- module('$core', [core/0]).");
    library("system/core/part.pl", ":- module('$core_part', [part/0]).");
    library("trees/insides.pl", ":- module('$insides', [hidden/0]).");
    library("dcg/words.pl", "/** <module> Words\n@autoload false\n*/ :- module(words, [word//1]).");
    assertEquals(List.of("branch\t3\ttrees", "core\t0\t$core", "leaf\t1\ttrees"), index());
  }

  @Test
  void aPredicateHasOneExporter() throws IOException {
    library("a.pl", ":- module(a, [p/1]).");
    library("b.pl", ":- module(b, [p/1]).");
    assertEquals("b.pl: p/1 is already exported by a.pl; pass it on with reexport/2", fault());
  }

  @Test
  void aLibraryIsAModule() throws IOException {
    library("a.pl", "p(1).");
    assertEquals("a.pl:1: the first term must be :- module(Name, Exports)", fault());
  }
}
