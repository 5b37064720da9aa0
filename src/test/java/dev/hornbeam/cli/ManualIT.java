package dev.hornbeam.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the transcripts in the README and under {@code docs}: {@code console} blocks, whose commands
 * start with {@code $}, and {@code prolog} blocks that start with a query.
 */
class ManualIT {
  private static final Pattern TRANSCRIPT =
      Pattern.compile("(?ms)^```(?:console|prolog)\n((\\$ |\\?- ).*?)^```");

  @TestFactory
  List<DynamicTest> transcriptsAreTrue() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher block = TRANSCRIPT.matcher(text); block.find(); ) {
        String place = page + ":" + text.substring(0, block.start(1)).lines().count();
        String transcript = block.group(1);
        String prompt = block.group(2);
        tests.add(dynamicTest(place, () -> check(place, transcript, prompt)));
      }
    }
    return tests;
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(path -> path.toString().endsWith(".md"))
          .toList();
    }
  }

  private static void check(String place, String transcript, String prompt) throws Exception {
    String typed =
        transcript
            .lines()
            .filter(line -> line.startsWith(prompt))
            .map(line -> line.substring(prompt.length()) + "\n")
            .collect(joining());
    String script = prompt.equals("$ ") ? typed : "bin/hornbeam <<'END'\n" + typed + "END\n";
    String printed = Invocation.of(new ProcessBuilder("sh", "-c", "exec 2>&1\n" + script)).out();
    assertEquals(
        transcript.lines().filter(line -> !line.isBlank() && !line.startsWith(prompt)).toList(),
        printed.lines().filter(line -> !line.isBlank()).toList(),
        place);
  }
}
