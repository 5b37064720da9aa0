package dev.hornbeam.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the build's inputs in a fixed order, so that its outputs are reproducible. */
final class Folders {
  private Folders() {}

  /** The files at any depth under a folder whose names end in {@code suffix}, sorted. */
  static List<Path> filesIn(Path folder, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
