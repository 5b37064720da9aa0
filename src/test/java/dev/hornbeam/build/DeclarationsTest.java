package dev.hornbeam.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build accepts a builtin only if its declaration fits its method. */
class DeclarationsTest {
  private static final String NL = "@Deterministic(\"nl\") public static boolean nl(Machine m) {}";

  @TempDir Path root;

  private Path source() {
    return root.resolve("dev/hornbeam/builtin/Sample.java");
  }

  private List<Declaration> read(String members) throws IOException {
    Files.createDirectories(source().getParent());
    Files.writeString(source(), "package dev.hornbeam.builtin; class Sample {\n" + members + "}");
    return Declarations.read(root).all();
  }

  private String fault(String members) {
    String message = assertThrows(BuildFailure.class, () -> read(members)).getMessage();
    return message.replace(source().toString(), "Sample.java");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"nl | nl/0", "=..(?Term, ?List) | =../2", ",(:A, :B) | ,/2", "$go(+X) | $go/1"})
  void theNameIsAllBeforeTheLastParenthesis(String template, String indicator) {
    assertEquals(indicator, Template.of(template).indicator());
  }

  @Test
  void aControlBuiltinMayBeTransparentAndAPrivateOneUndocumented() throws IOException {
    Declaration builtin =
        read("""
            @Control(value = "$go(:Goal)", transparent = true)
            public static int go(Machine m, Term goal, int depth) {}
            """)
            .get(0);
    assertEquals(
        new Declaration(
            Declaration.Kind.CONTROL,
            new Template("$go(:Goal)", "$go", List.of(":Goal")),
            true,
            "?",
            "dev.hornbeam.builtin.Sample",
            "go",
            "",
            source() + ":2"),
        builtin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "public static Solutions p(Machine m)",
        "public static Solutions p(Machine m, Atom x)",
        "public static boolean p(Machine m, Term x)",
        "public Solutions p(Machine m, Term x)"
      })
  void theMethodMustFitTheTemplate(String method) {
    assertEquals(
        "Sample.java:2: p(?X) needs the method public static Solutions p(Machine, Term)",
        fault("/** Doc. */ @Backtracking(\"p(?X)\") " + method + " {}"));
  }

  @Test
  void aTemplateMustBeWellFormed() {
    assertEquals(
        "Sample.java:2: nl() is not of the form name or name(+Argument, ...)",
        fault(NL.replace("\"nl\"", "\"nl()\"")));
  }

  @Test
  void aPublicBuiltinNeedsADocComment() {
    assertEquals("Sample.java:2: nl needs a doc comment for the reference", fault(NL));
  }

  @Test
  void aBuiltinIsDeclaredOnce() {
    assertEquals(
        "Sample.java:3: nl is already declared at Sample.java:2",
        fault(("/** Doc. */ " + NL + "\n").repeat(2)));
  }
}
