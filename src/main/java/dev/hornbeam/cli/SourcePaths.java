package dev.hornbeam.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The files that the paths after {@code --test} and {@code --check} stand for. */
final class SourcePaths {
  private SourcePaths() {}

  /** Each file that is named, and the wanted Prolog files below each folder, in order. */
  static List<String> expand(List<String> names, Predicate<Path> wanted) throws UsageException {
    Set<String> files = new LinkedHashSet<>();
    for (String name : names) {
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        try (Stream<Path> below = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
          below
              .filter(file -> isProlog(file) && wanted.test(file))
              .sorted()
              .forEach(file -> files.add(file.toString()));
        } catch (IOException | UncheckedIOException unreadable) {
          throw new UsageException(name + ": cannot read " + unreadable.getMessage());
        }
      } else if (Files.exists(path)) {
        files.add(name);
      } else if (Files.isRegularFile(Path.of(name + ".pl"))) {
        files.add(name + ".pl");
      } else {
        throw new UsageException(name + ": no such file or folder");
      }
    }
    return List.copyOf(files);
  }

  private static boolean isProlog(Path file) {
    return Files.isRegularFile(file) && file.getFileName().toString().matches("[^.].*\\.plt?");
  }
}
