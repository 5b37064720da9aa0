package dev.hornbeam.outline;

import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.term.Atom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Read-only copies of the bundled libraries' sources, since an editor cannot look into the jar. */
final class LibrarySources {
  private @Nullable Path folder;

  static String resourceOf(Atom module) {
    return BundledLibrary.pathOf(module) + ".pl";
  }

  /** The absolute name of the copy of a resource, which is made on first use. */
  String copyOf(String resource) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("hornbeam-").toRealPath();
      }
      Path copy = folder.resolve(resource);
      if (!Files.exists(copy)) {
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, ResourceIndex.read(resource)).toFile().setReadOnly();
      }
      return copy.toString();
    } catch (IOException failure) {
      throw new Refusal("Cannot copy the source of the library: " + failure.getMessage());
    }
  }

  boolean holds(String path) {
    return folder != null && Path.of(path).startsWith(folder);
  }

  void delete() {
    if (folder != null && Files.exists(folder)) {
      try (Stream<Path> copies = Files.walk(folder)) {
        copies.sorted(Comparator.reverseOrder()).forEach(copy -> copy.toFile().delete());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
