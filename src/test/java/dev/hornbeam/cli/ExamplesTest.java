package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each {@code examples/NAME.pl} prints {@code NAME.out}, given {@code NAME.in} if there is one. */
class ExamplesTest {
  static List<Arguments> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(".pl"))
          .map(name -> name.replaceFirst("\\.pl$", ""))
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
    assertEquals(
        Invocation.printing(Files.readString(Path.of(name + ".out"))),
        Invocation.withInput(input, "--compile=" + mode, "-g", "main", "-t", "halt", name + ".pl"));
  }
}
