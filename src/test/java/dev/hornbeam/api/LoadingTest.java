package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest {
  @TempDir Path folder;

  @Test
  void everyErrorIsListedWithItsPlace() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.pl"), "ok.\nfoo(a b).\n  atom(_).\n");
    Program.Builder builder =
        Program.builder()
            .consult(file)
            .consultText("\n:- missing.")
            .consult(folder.resolve("none.pl"))
            .consult(folder)
            .consultResource("none.pl");
    List<Problem> errors = assertThrows(LoadException.class, builder::build).errors();
    assertEquals(
        List.of(
            file + ":2:7",
            file + ":3:3",
            "text 1:2:1",
            folder.resolve("none.pl") + ":0:0",
            folder + ":0:0",
            "none.pl:0:0"),
        errors.stream()
            .map(error -> error.file() + ":" + error.line() + ":" + error.column())
            .toList());
    assertContains("missing/0", errors.get(2).message());
  }

  @Test
  void warningsAndOutputAreKeptNotPrinted() {
    StringBuilder output = new StringBuilder();
    Program program =
        Program.builder()
            .consultText("p(X).\n:- initialization(write(ready)).")
            .loadOutput(output)
            .build();
    assertContains("text 1:1:3: Singleton", program.warnings());
    assertEquals("ready", output.toString());
  }

  @Test
  void sourcesLoadAsPeopleSaveThem() throws IOException {
    Path marked = Files.writeString(folder.resolve("marked.pl"), "\uFEFFa(é).\r\na(b).");
    Path latin =
        Files.writeString(folder.resolve("latin.pl"), "b(é).\n", StandardCharsets.ISO_8859_1);
    Program program =
        Program.builder()
            .consult(marked)
            .consult(latin)
            .consultText("\uFEFFc(c).")
            .consultResource("/dev/hornbeam/api/greeting.pl")
            .build();
    assertEquals(
        "[é, b, é, c, hello]", solutions(program.newSession(), "a(X) ; b(X) ; c(X) ; greeting(X)"));
  }

  @Test
  void aSandboxedFileCanUseAModuleThatTheHostLoaded() throws IOException {
    Path shapes =
        Files.writeString(
            folder.resolve("shapes.pl"), ":- module(shapes, [shape/1]).\nshape(square).");
    Path main =
        Files.writeString(
            folder.resolve("main.pl"),
            ":- module(client, [pick/1]).\n:- use_module(shapes).\npick(X) :- shape(X).");
    assertContains(
        "may not read files",
        assertThrows(LoadException.class, Program.builder().consult(main)::build));
    assertEquals(
        "[square]",
        solutions(Program.builder().consult(shapes).consult(main).build().newSession(), "pick(X)"));
    assertEquals(
        "[square]",
        solutions(
            Program.builder().consult(main).allow(Permission.READ_FILES).build().newSession(),
            "pick(X)"));
  }

  @Test
  void flagsApplyToTheSources() {
    assertEquals(
        "[[a,b]]",
        solutions(
            Program.builder()
                .consultText("text(\"ab\").")
                .flag("double_quotes", "chars")
                .build()
                .newSession(),
            "text(X)"));
    assertContains(
        "occurs_check",
        assertThrows(
            IllegalArgumentException.class,
            Program.builder().flag("occurs_check", "maybe")::build));
  }
}
