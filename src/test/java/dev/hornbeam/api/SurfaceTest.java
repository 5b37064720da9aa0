package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SurfaceTest {
  @Test
  void noInternalClassShowsInTheApi() {
    List<String> signatures = new ArrayList<>();
    for (JavaClass type : new ClassFileImporter().importPackages("dev.hornbeam.api")) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
        Class<?> visible = type.reflect();
        Stream.of(visible.getMethods(), visible.getConstructors())
            .flatMap(Stream::of)
            .map(Executable::toGenericString)
            .forEach(signatures::add);
        Stream.of(visible.getFields()).map(Field::toGenericString).forEach(signatures::add);
      }
    }
    Embedded.assertContains("Program.newSession()", signatures);
    assertEquals(
        List.of(),
        signatures.stream()
            .filter(signature -> signature.matches(".*dev\\.hornbeam\\.(?!api\\.).*"))
            .toList());
  }
}
