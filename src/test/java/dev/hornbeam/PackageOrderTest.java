package dev.hornbeam;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the order of the packages: each may use only those before it. */
class PackageOrderTest {
  private static final List<String> ORDER =
      Stream.of(
              "term",
              "syntax",
              "arithmetic",
              "engine",
              "compiler",
              "constraint",
              "io",
              "load",
              "bridge",
              "tools",
              "builtin",
              "api",
              "cli",
              "build")
          .map(name -> "dev.hornbeam." + name + "..")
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
