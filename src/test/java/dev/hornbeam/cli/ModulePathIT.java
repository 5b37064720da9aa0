package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hornbeam.builtin.database.PrologFlags;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** An application module that says only {@code requires dev.hornbeam}, with the packaged jar. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ModulePathIT {
  private static final Path JAR = Path.of("target/hornbeam-" + PrologFlags.VERSION + ".jar");

  /**
   * Runs a predicate until it is compiled, then uses a bundled library, those whose optional
   * dependencies are absent, and the script engine.
   */
  private static final String APPLICATION =
      """
      package app;

      import dev.hornbeam.api.Program;
      import dev.hornbeam.api.Session;
      import javax.script.ScriptEngineManager;

      public class Main {
        public static void main(String[] arguments) throws Exception {
          String text = "count(0) :- !. count(N) :- M is N - 1, count(M).";
          try (Session session = Program.builder().consultText(text).build().newSession()) {
            System.out.println(session.query("count(200000)").holds());
            System.out.println(session.query("list_to_assoc([a-1], A), get_assoc(a, A, 1)").holds());
            String absent = "catch((%s, fail), error(existence_error(java_library, _), _), true)";
            System.out.println(
                session.query(absent.formatted("atom_json_dict('1', _, [])")).holds()
                    && session.query(absent.formatted("load_html(string(a), _, [])")).holds()
                    && session.query(absent.formatted("open_string(a, S), yaml_read(S, _)")).holds()
                    && session.query("load_xml(string('<a/>'), [_], [])").holds());
          }
          System.out.println(new ScriptEngineManager().getEngineByName("prolog").eval("X is 6 * 7"));
        }
      }
      """;

  private Path folder;
  private String modulePath;

  @BeforeAll
  void compileTheApplication(@TempDir Path temporary) throws Exception {
    folder = temporary;
    List<String> modules = new ArrayList<>(List.of(JAR.toString()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (new File(entry).getName().matches("(asm|commons-lang3)-[0-9.]+jar")) {
        modules.add(entry);
      }
    }
    modulePath = String.join(File.pathSeparator, modules);
    String declaration = "module app { requires dev.hornbeam; }";
    Path descriptor = Files.writeString(folder.resolve("module-info.java"), declaration);
    Path main = Files.writeString(folder.resolve("Main.java"), APPLICATION);
    Path classes = folder.resolve("app");
    assertEquals(
        printing(""), run(tool("javac"), "-p", modulePath, "-d", classes, descriptor, main));
    modulePath += File.pathSeparator + classes;
  }

  @Test
  void exportsOnlyTheApi() {
    ModuleDescriptor module = ModuleFinder.of(JAR).find("dev.hornbeam").orElseThrow().descriptor();
    assertEquals(
        List.of("dev.hornbeam.api"),
        module.exports().stream().map(ModuleDescriptor.Exports::source).toList());
  }

  @Test
  void runsAHotQueryOnTheModulePath() throws Exception {
    assertRunsCompiled(tool("java"), "--module-path=" + modulePath);
  }

  @Test
  void runsAHotQueryInALinkedImage() throws Exception {
    Path image = folder.resolve("image");
    assertEquals(
        printing(""),
        run(tool("jlink"), "-p", modulePath, "--add-modules", "app", "--output", image));
    assertRunsCompiled(image.resolve("bin/java"), "--add-modules=app");
  }

  private void assertRunsCompiled(Path java, String modules) throws Exception {
    Path log = Files.createTempDirectory(folder, "run").resolve("classes.log");
    assertEquals(
        printing("true\ntrue\ntrue\n{X=42}\n"),
        run(java, modules, "-Xlog:class+load:file=\"" + log + "\"", "-m", "app/app.Main"));
    // ASM is loaded only when a predicate is compiled.
    assertEquals(
        1,
        Files.readAllLines(log).stream()
            .filter(line -> line.contains(" org.objectweb.asm.ClassWriter "))
            .count());
  }

  private static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  private static Invocation run(Object... words) throws Exception {
    List<String> command = new ArrayList<>();
    for (Object word : words) {
      command.add(word.toString());
    }
    return Invocation.of(new ProcessBuilder(command));
  }
}
