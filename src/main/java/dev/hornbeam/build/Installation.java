package dev.hornbeam.build;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/**
 * Lays out what {@code bin/hornbeam} runs: the jar, its dependencies and a class-data archive.
 *
 * <p>Each file is replaced by a rename, so a process that is running keeps the ones it opened. The
 * file {@code built} comes last. It bears the time at which the build began, so that a source
 * edited during the build counts as newer, and holds the path for which the archive is valid.
 */
public final class Installation {
  private Installation() {}

  /**
   * Takes the jar, the folder to install in, the training program and the time at which the build
   * began. The dependencies are the jars on this JVM's class path.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of(arguments[1])).toRealPath();
    Path jar = folder.resolve("hornbeam.jar");
    Path archive = folder.resolve("hornbeam.jsa");
    Files.deleteIfExists(archive);
    installDependencies(folder.resolve("lib"));
    install(Path.of(arguments[0]), jar);
    if (new ClassDataArchive(jar).dump(Path.of(arguments[2]), draftOf(archive))) {
      Files.move(draftOf(archive), archive, ATOMIC_MOVE);
    } else {
      System.err.println("No class-data archive could be made, so Hornbeam will start slowly.");
    }
    Path stamp = folder.resolve("built");
    Files.writeString(draftOf(stamp), folder + "\n");
    Files.setLastModifiedTime(draftOf(stamp), FileTime.from(Instant.parse(arguments[3])));
    Files.move(draftOf(stamp), stamp, ATOMIC_MOVE);
  }

  private static void installDependencies(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        install(Path.of(entry), folder.resolve(Path.of(entry).getFileName()));
      }
    }
  }

  private static void install(Path source, Path target) throws IOException {
    Files.move(Files.copy(source, draftOf(target), REPLACE_EXISTING), target, ATOMIC_MOVE);
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".new");
  }
}
