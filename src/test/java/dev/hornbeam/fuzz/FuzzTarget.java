package dev.hornbeam.fuzz;

import dev.hornbeam.api.Session;
import java.io.IOException;
import java.nio.file.Path;

/** What Jazzer calls. {@code fuzz/run} starts it, with the reader's name in a property. */
public final class FuzzTarget {
  private static final Reading READING =
      new Reading(System.getProperty("fuzz.reader"), Path.of("input").toAbsolutePath());

  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input)
      throws IOException, ReflectiveOperationException {
    try (Session session = Reading.newSession()) {
      CallCoverage.follow(session);
      READING.check(input, session);
    }
  }
}
