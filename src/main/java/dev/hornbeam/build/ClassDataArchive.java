package dev.hornbeam.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Makes the archive from which the JVM maps classes that are already parsed and verified. It holds
 * every class of Hornbeam, and the other classes and the lambdas that a training run uses. From
 * Java 25 on it is an ahead-of-time cache, which also holds that run's profiles.
 */
final class ClassDataArchive {
  private static final String CLASS_SUFFIX = ".class";

  /** The first version of Java that makes an ahead-of-time cache in one step. */
  private static final int FIRST_WITH_CACHE = 25;

  private final Path jar;
  private final Path options;

  ClassDataArchive(Path jar, Path options) {
    this.jar = jar;
    this.options = options;
  }

  /** Writes the archive, and tells whether that worked: not every JVM can make one. */
  boolean dump(Path trainingProgram, Path archive) throws IOException, InterruptedException {
    Path classList = jar.resolveSibling("classes.txt");
    String program = trainingProgram.toString();
    if (!java("-XX:DumpLoadedClassList=" + classList, "dev.hornbeam.cli.Main", program)) {
      return false;
    }
    Files.write(classList, ownClasses(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    if (Runtime.version().feature() >= FIRST_WITH_CACHE) {
      String folder = String.valueOf(jar.getParent());
      String output = "-XX:AOTCacheOutput=" + archive;
      return java("@" + options, "-XX:+UseSerialGC", output, "dev.hornbeam.cli.TrainingRun", folder)
          && Files.exists(archive);
    }
    return java(
        "-Xshare:dump", "-XX:SharedClassListFile=" + classList, "-XX:SharedArchiveFile=" + archive);
  }

  /** The {@code java} command that makes the archive. No other JVM can use it. */
  static Path launcher() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  private List<String> ownClasses() throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(CLASS_SUFFIX) && !name.equals("module-info.class"))
          .map(name -> name.substring(0, name.length() - CLASS_SUFFIX.length()))
          .toList();
    }
  }

  private boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(launcher().toString());
    command.addAll(List.of("-cp", jar.toString()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    // The training program makes mistakes on purpose, so only a failed run's output is shown.
    byte[] output = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      System.err.write(output);
    }
    return process.exitValue() == 0;
  }
}
