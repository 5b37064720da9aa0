package dev.hornbeam.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hornbeam.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code NAME.pl} under {@code examples} that has a {@code NAME.out} prints it, given {@code
 * NAME.in} if there is one. A program with no {@code initialization} directive is started by {@code
 * main/0}, if it has that.
 */
class ExamplesTest {
  static List<Arguments> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("examples"))) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(".out"))
          .map(name -> name.replaceFirst("\\.out$", ""))
          .filter(name -> Files.exists(Path.of(name + ".pl")))
          .sorted()
          .flatMap(name -> Stream.of("never", "always").map(mode -> Arguments.of(name, mode)))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0} with compile={1}")
  @MethodSource("examples")
  void printsWhatItShould(String name, String mode) throws IOException {
    Path in = Path.of(name + ".in");
    String input = Files.exists(in) ? Files.readString(in) : "";
    String file = name + ".pl";
    List<String> lines = Files.readAllLines(Path.of(file));
    boolean needsGoal =
        lines.stream().noneMatch(line -> line.matches(":-\\s*(initialization|main)\\b.*"))
            && lines.stream().anyMatch(line -> line.matches("main\\s*:-.*"));
    String goal = needsGoal ? "main" : "true";
    assertEquals(
        Invocation.printing(Files.readString(Path.of(name + ".out"))),
        Invocation.withInput(input, "--compile=" + mode, "-g", goal, "-t", "halt", file));
  }
}
