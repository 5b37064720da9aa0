package dev.hornbeam.build;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;

/**
 * Lays out what {@code bin/hornbeam} runs: the jar, its dependencies and a class-data archive. The
 * jar's checksum names the copy that an unpacked Hornbeam keeps in the user's cache.
 *
 * <p>Each file is replaced by a rename, so a process that is running keeps the ones it opened. The
 * file {@code built} comes last. It bears the time at which the build began, so that a source
 * edited during the build counts as newer, and holds the path and the JVM for which the archive is
 * valid.
 */
public final class Installation {
  private Installation() {}

  /**
   * Takes the jar, the folder to install in, the training program, the time at which the build
   * began, and the file of options for the JVM. The dependencies are the jars on this JVM's class
   * path.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of(arguments[1])).toRealPath();
    Path jar = folder.resolve("hornbeam.jar");
    Path archive = folder.resolve("hornbeam.jsa");
    Files.deleteIfExists(archive);
    List<String> dependencies = installDependencies(folder.resolve("lib"));
    setClassPath(Files.copy(Path.of(arguments[0]), draftOf(jar), REPLACE_EXISTING), dependencies);
    replaceLambdas(draftOf(jar));
    Files.move(draftOf(jar), jar, ATOMIC_MOVE);
    Path training = folder.resolve("training.pl");
    install(Path.of(arguments[2]), training);
    ClassDataArchive maker = new ClassDataArchive(jar, Path.of(arguments[4]));
    if (maker.dump(training, draftOf(archive))) {
      Files.move(draftOf(archive), archive, ATOMIC_MOVE);
    } else {
      System.err.println("No class-data archive could be made, so Hornbeam will start slowly.");
    }
    CRC32 checksum = new CRC32();
    checksum.update(Files.readAllBytes(jar));
    Files.writeString(
        folder.resolve("checksum"), checksum.getValue() + "-" + Files.size(jar) + "\n");
    Path stamp = folder.resolve("built");
    Files.writeString(draftOf(stamp), folder + "\n" + ClassDataArchive.launcher() + "\n");
    Files.setLastModifiedTime(draftOf(stamp), FileTime.from(Instant.parse(arguments[3])));
    Files.move(draftOf(stamp), stamp, ATOMIC_MOVE);
  }

  /** Copies the dependencies into a folder, and returns their paths relative to its parent. */
  private static List<String> installDependencies(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    Files.createDirectories(folder);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        install(Path.of(entry), folder.resolve(Path.of(entry).getFileName()));
        names.add(folder.getFileName() + "/" + Path.of(entry).getFileName());
      }
    }
    return names;
  }

  /**
   * Only this copy of the jar has a class path, which would draw warnings in an embedder's build.
   */
  private static void setClassPath(Path jar, List<String> dependencies) throws IOException {
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      Path file = entries.getPath(JarFile.MANIFEST_NAME);
      Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
      manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", dependencies));
      try (OutputStream out = Files.newOutputStream(file)) {
        manifest.write(out);
      }
    }
  }

  private static void replaceLambdas(Path jar) throws IOException {
    try (FileSystem entries = FileSystems.newFileSystem(jar, Map.of("noCompression", "true"))) {
      for (Path file : Folders.filesIn(entries.getPath("dev"), ".class")) {
        for (Map.Entry<String, byte[]> type :
            LambdaClasses.replacing(Files.readAllBytes(file)).entrySet()) {
          Files.write(entries.getPath(type.getKey() + ".class"), type.getValue());
        }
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
