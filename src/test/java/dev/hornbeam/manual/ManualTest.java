package dev.hornbeam.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.hornbeam.cli.Screen;
import dev.hornbeam.manual.ManualPage.Example;
import dev.hornbeam.manual.ManualPage.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plays each page of the manual to a toplevel of its own: its programs must load, and its queries
 * must print what the page says, apart from layout and the names of fresh variables.
 */
class ManualTest {
  private static final String SEPARATOR = "<end of example>";
  private static final Pattern QUERY = Pattern.compile("(?ms)^\\?- (.*?\\.)[ \t]*(?:%[^\n]*)?$");
  private static final Pattern TYPED = Pattern.compile("(?m)" + QUERY + "|^\\|: ([^\n]*)$");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> examplesAreTrue() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      tests.addAll(checksOf(page));
    }
    return tests;
  }

  @Test
  void aWrongAnswerOrABrokenProgramIsNoticed() throws Throwable {
    String text =
        """
        ```prolog
        p(1).
        ```
        ```text
        ?- p(X).
        X = 1.
        ```
        ```text
        ?- p(X).
        X = 2.
        ```
        ```prolog
        q(.
        ```
        """;
    List<DynamicTest> checks = checksOf(ManualPage.of(Path.of("page.md"), text));
    checks.get(0).getExecutable().execute();
    checks.get(1).getExecutable().execute();
    assertThrows(AssertionError.class, checks.get(2).getExecutable());
    assertThrows(AssertionError.class, checks.get(3).getExecutable());
  }

  private List<DynamicTest> checksOf(ManualPage page) throws IOException {
    List<Example> examples =
        page.examples().stream().filter(example -> example.kind() != Kind.COMMANDS).toList();
    StringBuilder input = new StringBuilder();
    for (Example example : examples) {
      input.append(typed(example)).append("write('" + SEPARATOR + "'), nl.\n");
    }
    List<String> printed =
        List.of(Screen.after(input.toString()).split(SEPARATOR + "\\s*true\\.", -1));
    List<DynamicTest> checks = new ArrayList<>();
    for (Example example : examples) {
      int index = checks.size();
      String output = index < printed.size() ? printed.get(index) : "ERROR: never reached";
      checks.add(dynamicTest(example.place(), () -> check(example, output)));
    }
    return checks;
  }

  private String typed(Example example) throws IOException {
    if (example.kind() == Kind.PROGRAM) {
      Path file = Files.writeString(Files.createTempFile(folder, "example", ".pl"), example.text());
      return "consult('" + file + "').\n";
    }
    StringBuilder lines = new StringBuilder();
    TYPED
        .matcher(example.text())
        .results()
        .forEach(line -> lines.append(line.group(line.group(1) == null ? 2 : 1)).append('\n'));
    return lines.toString();
  }

  private static void check(Example example, String printed) {
    String message = example.place() + " printed\n" + printed;
    String promised = TYPED.matcher(example.text()).replaceAll("");
    switch (example.kind()) {
      case PROGRAM -> assertFalse(printed.contains("ERROR"), message);
      case EXCERPT ->
          assertTrue(linesOf(promised).stream().allMatch(essence(printed)::contains), message);
      default -> assertEquals(essence(promised), essence(printed), message);
    }
  }

  private static List<String> linesOf(String text) {
    return text.lines()
        .map(line -> essence(line).replaceFirst("[,;.]$", ""))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String essence(String text) {
    return text.replaceAll("\\b_G?\\d+\\b", "_").replaceAll("\\s", "");
  }
}
