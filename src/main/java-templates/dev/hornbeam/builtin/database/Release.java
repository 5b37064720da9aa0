package dev.hornbeam.builtin.database;

/** The build fills this in from pom.xml. A constant, unlike a resource, costs no start-up time. */
final class Release {
  static final String VERSION = "${project.version}";

  private Release() {}
}
