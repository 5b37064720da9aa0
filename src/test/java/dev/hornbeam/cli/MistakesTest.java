package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.hornbeam.load.ResourceIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * What beginners are told. In {@code mistakes.txt} each mistake has a title after {@code ===}, the
 * text of {@code family.pl}, any query after {@code ?-}, and the messages after {@code ---}.
 */
class MistakesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachMistakeIsExplainedInBothTiers() {
    return Stream.of(ResourceIndex.read("dev/hornbeam/cli/mistakes.txt").split("(?m)^=== ", -1))
        .skip(1)
        .map(text -> text.split("\n", 2))
        .map(parts -> dynamicTest(parts[0], () -> check(parts[1].split("(?m)^---\n", 2))));
  }

  private void check(String[] parts) throws IOException {
    String program = parts[0].replaceAll("(?m)^\\?- .*\n", "");
    String queries = parts[0].lines().filter(line -> line.startsWith("?- ")).collect(joining("\n"));
    Files.writeString(folder.resolve("family.pl"), program);
    assertEquals(parts[1], messages(queries.replace("?- ", ""), "--compile=never"));
    assertEquals(parts[1], messages(queries.replace("?- ", ""), "--compile=always"));
  }

  private String messages(String queries, String tier) {
    String start = "working_directory(_, '" + folder + "'), consult(family)";
    return Invocation.withInput(queries, tier, "--stack-limit=16m", "-g", start).err();
  }

  @Test
  void theCaretAllowsForTabsWideCharactersAndTheEncoding() throws IOException {
    Files.writeString(folder.resolve("family.pl"), "a.\r\nb :-\t'日本' \033 c.\r\n", UTF_16);
    assertTrue(
        messages("", "-q").contains("    2 | b :-    '日本' ? c.\n      |                ^\n"),
        () -> messages("", "-q"));
  }

  @Test
  void aCallKeepsItsPlaceWhenItsFileChanges() throws IOException {
    String edit =
        "open('family.pl', write, S), writeln(S, 'a.\\nb :- c, atom_length(_, _).'), close(S)";
    for (String change : new String[] {edit, "delete_file('family.pl')"}) {
      Path file =
          Files.writeString(folder.resolve("family.pl"), "p :- nl,\n  atom_length(_, _).\n");
      Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
      assertEquals(
          """
          ERROR: atom_length/2: Arguments are not sufficiently instantiated
              in p/0 at family.pl:1
              the call was at line 2, column 3, before the file was changed
          """,
          messages(change + ", p.", "-q"));
    }
  }

  @Test
  void aGoalThatIsReadMayChangeWhatAFactGave() throws IOException {
    Files.writeString(folder.resolve("family.pl"), "stored(t{a: 1}).\n");
    String goal = "stored(D), nb_set_dict(a, D, 2), stored(E), print(user_error, D-E)";
    assertEquals("t{a:2}-t{a:1}", messages("term_string(G, \"" + goal + "\"), G.", "-q"));
  }

  @Test
  void aLongLineIsShownOnlyAroundTheFault() throws IOException {
    String items = "x, ".repeat(2000);
    Files.writeString(folder.resolve("family.pl"), "a([" + items + "y z, " + items + "x]).\n");
    String[] lines = messages("", "-q").split("\n", -1);
    assertTrue(lines[1].length() < 160, lines[1]);
    assertEquals(lines[1].indexOf('z'), lines[2].indexOf('^'));
  }

  @Test
  void aLoopThatOnlyBuildsDataIsNamedToo() throws IOException {
    Files.writeString(folder.resolve("family.pl"), "grow(L) :- grow([a|L]).\np :- p.\np.\n");
    for (String tier : new String[] {"--compile=never", "--compile=always"}) {
      assertTrue(messages("grow([]).", tier).contains("stack overflow in grow/1"), tier);
      assertTrue(messages("p.", tier).contains("stack overflow in p/0"), tier);
    }
  }
}
