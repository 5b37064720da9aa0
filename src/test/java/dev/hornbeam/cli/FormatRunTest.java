package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code hornbeam --format}. */
class FormatRunTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aFaultyFileIsLeftAndTheOthersAreFormatted() throws IOException {
    Path faulty = file("a.pl", "p(a,b).\np(a b).");
    Path sound = file("b.pl", ":-write(ran),halt(7).");
    Invocation run = Invocation.of("--format", folder.toString());
    assertEquals(
        "ERROR: " + faulty + ":2: Syntax error: operator expected. The file is left as it is.\n",
        run.err());
    assertEquals("Formatted " + sound + "\n", run.out());
    assertEquals(1, run.status());
    assertEquals("p(a,b).\np(a b).", Files.readString(faulty));
    assertEquals(":- write(ran), halt(7).\n", Files.readString(sound));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void checkingChangesNothing() throws IOException {
    Path untidy = file("a.pl", "p.\np(a,b).\n");
    Invocation run = Invocation.of("--format", "--check", untidy.toString());
    assertEquals(untidy + ":2: not formatted\n", run.out());
    assertEquals(1, run.status());
    assertEquals("p.\np(a,b).\n", Files.readString(untidy));
    assertEquals(0, Invocation.of("--check", "--format", file("b.pl", "p.\n").toString()).status());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF",
    "UTF-8, true, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "ISO-8859-1, false, LF"
  })
  void encodingAndLineEndsAreKept(Charset charset, boolean marked, String ending)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String end = ending.replace("CR", "\r").replace("LF", "\n");
    Path file = folder.resolve("a.pl");
    Files.write(file, (mark + "p(é):-a, % ü\nb.").replace("\n", end).getBytes(charset));
    assertEquals(0, Invocation.of("--format", file.toString()).status());
    assertArrayEquals(
        (mark + "p(é) :-\n    a, % ü\n    b.\n").replace("\n", end).getBytes(charset),
        Files.readAllBytes(file));
  }

  @Test
  void linksAndPermissionsAreKept() throws IOException {
    Path script = file("script", "p(a,b).");
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(folder.resolve("link.pl"), script);
    assertEquals(0, Invocation.of("--format", link.toString()).status());
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("p(a, b).\n", Files.readString(script));
    assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(script)));
  }

  @Test
  void operatorsMayComeFromAnotherFileOrASearchPath() throws IOException {
    String part = file("a.pl", "p(a likes b).\n").toString();
    String user = file("b.pl", ":- use_module(my(ops)).\np(a likes b).\n").toString();
    file("ops.pl", ":- op(700, xfx, likes).\n");
    assertEquals(1, Invocation.of("--format", part).status());
    assertEquals(0, Invocation.of("--format", folder.toString()).status());
    assertEquals(0, Invocation.of("-p", "my=" + folder, "--format", user).status());
    assertEquals(1, Invocation.of("--sandbox", "-p", "my=" + folder, "--format", user).status());
  }
}
