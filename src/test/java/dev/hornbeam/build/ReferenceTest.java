package dev.hornbeam.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The predicate reference says what the sources say. */
class ReferenceTest {
  @Test
  void theCommittedPagesAreCurrent() throws IOException {
    Map<Path, String> pages = Reference.pages(Path.of(""));
    assertEquals(
        pages.keySet(),
        Set.copyOf(Reference.pagesOnDisk(Path.of(""))),
        "Write the pages again with: " + Reference.COMMAND);
    for (Map.Entry<Path, String> page : pages.entrySet()) {
      assertTrue(
          Files.readString(page.getKey()).equals(page.getValue()),
          page.getKey() + " is stale. Write it again with: " + Reference.COMMAND);
    }
  }

  @Test
  void modeLinesShareTheTextBelowThemAndPrivateOnesAreLeftOut() {
    String source =
        """
        /** <module> Trees
        Things with leaves.
        */
        %!  leaf(?X) is det.
        %!  leaf(?X, ?Y) is det.
        %   Makes a leaf.
        leaf(_).
        %!  '$root'(?X) is det.
        %   Not for users.
        """;
    LibraryFile library = new LibraryFile(Path.of("t.pl"), "trees", source, "trees", List.of());
    assertEquals(
        """

        ## library(trees)

        **Trees.**
        Things with leaves.

        - `leaf(?X) is det`<br>
          `leaf(?X, ?Y) is det`<br>
          Makes a leaf.
        """,
        LibraryComments.sectionOf(library).markdown());
  }

  @Test
  void aLibrarysPageTakesInThePublicModulesOfItsFolder() {
    Map<String, String> pages =
        LibraryPages.of(List.of(module("trees", ""), module("trees/oaks", ""), module("a/b", "")));
    assertEquals(Set.of("README.md", "trees.md", "a/b.md"), pages.keySet());
    assertTrue(pages.getOrDefault("trees.md", "").contains("## library(trees/oaks)"));
  }

  @Test
  void aSystemModuleMustNameAPackageOfBuiltinsAsItsGroup() {
    Set<String> groups = Set.of("text");
    assertEquals("text", BuiltinPages.groupOf(module("system/a", "@group text\n"), groups));
    assertThrows(BuildFailure.class, () -> BuiltinPages.groupOf(module("system/a", ""), groups));
    assertThrows(
        BuildFailure.class,
        () -> BuiltinPages.groupOf(module("system/a", "@group txet\n"), groups));
  }

  private static LibraryFile module(String path, String tags) {
    String source = "/** <module> Title\nPurpose.\n" + tags + "*/\n%!  p is det.\n%   True.\n";
    return new LibraryFile(Path.of(path + ".pl"), path, source, path, List.of());
  }
}
