package dev.hornbeam.api;

/** A way in which a program may reach outside itself. A program has none until it is given them. */
public enum Permission {
  /** Reading any file or folder that the JVM can, and so loading source files. */
  READ_FILES,
  /** Creating, changing, renaming and deleting any file or folder that the JVM can. */
  WRITE_FILES,
  /** Running commands, and using environment variables. A command can do whatever the JVM can. */
  PROCESSES,
  /** Calling any public Java code by reflection, which can do whatever the JVM can. */
  JAVA,

  /**
   * Starting threads that outlive their query, with {@code thread_create/3}. They keep that query's
   * limits, and end when the session is closed. {@code library(thread)} needs no permission.
   */
  THREADS,

  /** Making HTTP requests to any host that the JVM can reach, and serving on any of its ports. */
  NETWORK
}
