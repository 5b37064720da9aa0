package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.builtin.database.PrologFlags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} makes, unpacked read-only under a path with spaces. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchiveIT {
  private static final String NAME = "hornbeam-" + PrologFlags.VERSION;

  private Path folder;
  private Path root;

  @BeforeAll
  void unpack(@TempDir Path temporary) throws Exception {
    folder = temporary;
    Path place = Files.createDirectories(folder.resolve("My Programs"));
    String script = "tar -xzf \"$1\" -C \"$2\" && chmod -R a-w \"$2\"";
    String archive = "target/" + NAME + ".tar.gz";
    assertEquals(
        printing(""),
        Invocation.of(new ProcessBuilder("sh", "-c", script, "sh", archive, place.toString())));
    root = place.resolve(NAME);
  }

  private Invocation run(Map<String, String> environment, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(root.resolve("bin/hornbeam").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    builder.environment().putAll(environment);
    return Invocation.of(builder);
  }

  private List<Path> contents() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.sorted().toList();
    }
  }

  @Test
  void runsAnExampleAndWritesNothingWhereItLies() throws Exception {
    List<Path> before = contents();
    Path expected = root.resolve("examples/family.out");
    assertEquals(
        printing(Files.readString(expected)),
        run(Map.of(), "-g", "main", "-t", "halt", root + "/examples/family.pl"));
    assertEquals(before, contents());
    assertTrue(Files.exists(root.resolve("bin/hornbeam.cmd")));
  }

  @Test
  void runsALibraryCompiled() throws Exception {
    String goal = "list_to_assoc([a-1], A), get_assoc(a, A, V), print(V)";
    assertEquals(printing("1"), run(Map.of(), "--compile=always", "-g", goal, "-t", "halt"));
  }

  @Test
  void startsFromAClassArchiveAlsoAfterTheCacheWasTidied() throws Exception {
    assertStartsFast();
    try (Stream<Path> files = Files.walk(folder.resolve("cache"))) {
      Files.delete(files.filter(file -> file.toString().endsWith(".jar")).findAny().orElseThrow());
    }
    assertStartsFast();
  }

  @Test
  void runsForAUserWithNoCacheFolder() throws Exception {
    assertEquals(
        printing("ok"), run(Map.of("XDG_CACHE_HOME", root + "/README.md"), "-t", "write(ok)"));
  }

  @Test
  void holdsNothingThatBuilds() throws Exception {
    try (Stream<Path> files = Files.list(root.resolve("bin"))) {
      assertEquals(
          List.of("hornbeam", "hornbeam.cmd", "jvm.options"),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @Test
  void hasANoticeForEachBundledLibrary() throws Exception {
    String notices = Files.readString(root.resolve("notices/NOTICES.txt"));
    try (Stream<Path> jars = Files.list(root.resolve("runtime/lib"))) {
      for (Path jar : jars.toList()) {
        String family = jar.getFileName().toString().replaceFirst("-.*", "-");
        assertTrue(notices.contains("(" + family), jar + " has no notice");
      }
    }
    assertTrue(Files.exists(root.resolve("notices/commons-lang3/META-INF/LICENSE.txt")));
    assertTrue(Files.exists(root.resolve("notices/commons-lang3/META-INF/NOTICE.txt")));
  }

  private void assertStartsFast() throws Exception {
    Map<String, String> logging = Map.of("HORNBEAM_JAVA_OPTS", "-Xlog:class+load");
    String log = run(logging, "-t", "halt").out();
    assertTrue(log.contains("dev.hornbeam.cli.Command source: shared objects file"));
  }

  @Test
  void hasTheLineEditor() throws Exception {
    Map<String, String> environment =
        Map.of("LAUNCHER", root + "/bin/hornbeam", "XDG_CACHE_HOME", folder + "/cache");
    try (PseudoTerminal terminal = new PseudoTerminal(folder, environment, "")) {
      assertEquals(0, terminal.ask("atom_leng\t(abc, N).").expect("N = 3").ask("halt.").status());
    }
  }
}
