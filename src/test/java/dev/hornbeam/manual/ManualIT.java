package dev.hornbeam.manual;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.hornbeam.cli.Invocation;
import dev.hornbeam.manual.ManualPage.Example;
import dev.hornbeam.manual.ManualPage.Kind;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the manual's shell transcripts, which need the launcher. */
class ManualIT {
  private static final String PROMPT = "$ ";

  @TestFactory
  Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    return ManualPage.all().stream()
        .flatMap(page -> page.examples().stream())
        .filter(example -> example.kind() == Kind.COMMANDS)
        .map(example -> dynamicTest(example.place(), () -> check(example)));
  }

  private static void check(Example example) throws Exception {
    String script =
        example
            .text()
            .lines()
            .filter(line -> line.startsWith(PROMPT))
            .map(line -> line.substring(PROMPT.length()) + "\n")
            .collect(joining());
    String printed = Invocation.of(new ProcessBuilder("sh", "-c", "exec 2>&1\n" + script)).out();
    assertEquals(
        example.text().lines().filter(line -> !line.isBlank() && !line.startsWith(PROMPT)).toList(),
        printed.lines().filter(line -> !line.isBlank()).toList(),
        example.place());
  }
}
