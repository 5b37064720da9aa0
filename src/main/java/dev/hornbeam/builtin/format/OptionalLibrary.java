package dev.hornbeam.builtin.format;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;

/** A Java library that the launcher has, but that an embedder adds only if programs need it. */
enum OptionalLibrary {
  JACKSON("com.fasterxml.jackson.core:jackson-core", "com.fasterxml.jackson.core.JsonFactory"),
  JSOUP("org.jsoup:jsoup", "org.jsoup.Jsoup"),
  SNAKEYAML("org.snakeyaml:snakeyaml-engine", "org.snakeyaml.engine.v2.api.LoadSettings");

  private final String artifact;
  private final String className;

  OptionalLibrary(String artifact, String className) {
    this.artifact = artifact;
    this.className = className;
  }

  /** Raises an existence error that names the Maven artifact, unless the library is there. */
  void require() {
    try {
      // The library may be on the class path while Hornbeam is on the module path.
      OptionalLibrary.class.getModule().addReads(Class.forName(className).getModule());
    } catch (ClassNotFoundException absent) {
      throw Errors.existence("java_library", Atom.of(artifact))
          .because("add it to the class path, or to the module path with --add-modules");
    }
  }
}
