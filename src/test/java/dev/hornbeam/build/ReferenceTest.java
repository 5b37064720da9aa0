package dev.hornbeam.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The predicate reference says what the sources say. */
class ReferenceTest {
  @Test
  void theCommittedPagesAreCurrent() throws IOException {
    for (Map.Entry<Path, String> page : Reference.pages(Path.of("")).entrySet()) {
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
}
