package dev.hornbeam.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The run from which Java 25 and later make their ahead-of-time cache. */
public final class TrainingRun {
  private TrainingRun() {}

  /**
   * Takes the folder with the list of classes and the training program. The cache holds only what
   * its run has loaded, so all of Hornbeam's classes are loaded first.
   */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    for (String line : Files.readAllLines(Path.of(arguments[0], "classes.txt"))) {
      if (line.startsWith("dev/hornbeam/") && line.indexOf(' ') < 0) {
        Class.forName(line.replace('/', '.'), false, TrainingRun.class.getClassLoader());
      }
    }
    Main.main(new String[] {Path.of(arguments[0], "training.pl").toString()});
  }
}
