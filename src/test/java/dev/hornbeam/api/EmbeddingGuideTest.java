package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java of the guide as one method, with its assertions on. Lines keep their numbers. */
class EmbeddingGuideTest {
  private static final String OPENING =
      "import dev.hornbeam.api.*; import java.io.*; import java.math.*; import java.time.*; import java.util.*; import java.util.stream.*; import javax.script.*;"
          + " public class Guide { public static void run() throws Exception {";

  private static final Pattern JAVA = Pattern.compile("(?ms)^```java$(.*?)^```$");

  @TempDir Path folder;

  @Test
  void theSnippetsCompileAndHold() throws Exception {
    assertTrue(run(Files.readString(Path.of("docs/guide/embedding.md"))) > 5);
  }

  @Test
  void soDoThoseAboutRules() throws Exception {
    assertTrue(run(Files.readString(Path.of("docs/guide/rules.md"))) > 3);
  }

  @Test
  void aFalseSnippetIsNoticed() {
    Throwable thrown =
        assertThrows(InvocationTargetException.class, () -> run("```java\nassert 1 > 2;\n```\n"));
    assertInstanceOf(AssertionError.class, thrown.getCause());
  }

  /** Returns the number of snippets. */
  private int run(String page) throws Exception {
    StringBuilder source = new StringBuilder(OPENING);
    int count = 0;
    int end = 0;
    for (var snippet = JAVA.matcher(page); snippet.find(); end = snippet.end(), count++) {
      source
          .append(page.substring(end, snippet.start()).replaceAll(".", ""))
          .append(snippet.group(1));
    }
    Path file = Files.writeString(folder.resolve("Guide.java"), source + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      loader.loadClass("Guide").getMethod("run").invoke(null);
    }
    return count;
  }
}
