package dev.hornbeam;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the order of the packages: each may use only those before it. */
class PackageOrderTest {
  private static final int MAX_CLASSES = 36;

  private static final List<String> ORDER =
      Stream.of(
              "term.big",
              "term",
              "term.walk",
              "syntax",
              "arithmetic",
              "engine.limit",
              "engine.machine",
              "engine.store",
              "engine.step",
              "engine.code",
              "engine.tabling",
              "engine.control",
              "engine.session",
              "engine.image",
              "compiler.analysis",
              "compiler",
              "constraint",
              "constraint.linear",
              "constraint.bool",
              "io",
              "load.diagnostic",
              "load.position",
              "load",
              "bridge",
              "tools",
              "builtin",
              "builtin.term",
              "builtin.number",
              "builtin.text",
              "builtin.control",
              "builtin.database",
              "builtin.stream",
              "builtin.syntax",
              "builtin.os",
              "builtin.format",
              "builtin.thread",
              "builtin.trie",
              "builtin.solver",
              "builtin.chr",
              "builtin.http",
              "builtin.load",
              "builtin.tool",
              "embedding",
              "api",
              "format",
              "outline",
              "lsp",
              "cli",
              "build")
          .map(name -> "dev.hornbeam." + name)
          .toList();

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("dev.hornbeam");

  @Test
  void everyClassIsInAKnownPackage() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void noPackageIsTooLargeToTakeIn() {
    for (String name : ORDER) {
      long count =
          PRODUCT.stream()
              .filter(
                  type ->
                      type.getPackageName().equals(name)
                          && !type.getName().contains("$")
                          && !type.getName().endsWith("package-info"))
              .count();
      assertTrue(count <= MAX_CLASSES, name + " has " + count + " classes");
    }
  }

  @Test
  void noPackageUsesALaterOne() {
    for (int split = 1; split < ORDER.size(); split++) {
      noClasses()
          .that()
          .resideInAnyPackage(ORDER.subList(0, split).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER.get(split))
          .check(PRODUCT);
    }
  }
}
