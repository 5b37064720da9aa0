package dev.hornbeam.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Compares the tiers on random programs. As a command, it takes the first seed, the number of
 * programs and, optionally, another Prolog to compare with, which has {@code swipl}'s options. It
 * keeps the programs that show a difference.
 */
final class TierComparison {
  private TierComparison() {}

  public static void main(String[] words) throws IOException {
    long first = Long.parseLong(words[0]);
    long count = Long.parseLong(words[1]);
    List<String> peer = List.of(words).subList(2, words.length);
    Path folder = Files.createTempDirectory("tiers");
    int differing = 0;
    for (long seed = first; seed < first + count; seed++) {
      Path file = write(seed, folder);
      Optional<String> difference = peer.isEmpty() ? betweenTiers(file) : withPeer(file, peer);
      if (difference.isPresent()) {
        System.out.println(file + ": " + difference.get());
        differing++;
      } else {
        Files.delete(file);
      }
    }
    System.out.println(differing + " of " + count + " programs differ");
    if (differing > 0) {
      System.exit(1);
    }
    Files.delete(folder);
  }

  /** Saves the program for a seed, with its driver. */
  static Path write(long seed, Path folder) throws IOException {
    try (InputStream driver = TierComparison.class.getResourceAsStream("driver.pl")) {
      String text = new String(Objects.requireNonNull(driver).readAllBytes(), UTF_8);
      return Files.writeString(folder.resolve(seed + ".pl"), text + new RandomProgram(seed));
    }
  }

  /** The first query on which some tier differs from the interpreter. */
  static Optional<String> betweenTiers(Path file) {
    String expected = output(Tier.INTERPRETED, file);
    return List.of(Tier.COMPILED, Tier.SUSPENDING, Tier.MIXED).stream()
        .flatMap(tier -> difference(expected, output(tier, file), tier).stream())
        .findFirst();
  }

  /** The first query on which {@code proof_tree/2} differs from {@code call/1}. */
  static Optional<String> withProofs(Path file) throws IOException {
    String text =
        Files.readString(file).replace("run(call).", "run(proved).")
            + "proved(Goal) :- proof_tree(Goal, _).\n";
    Path explained = Files.writeString(file.resolveSibling("proved" + file.getFileName()), text);
    assertTrue(text.contains("run(proved)."), "the driver must start with run(call)");
    return difference(
        output(Tier.INTERPRETED, file), output(Tier.INTERPRETED, explained), Tier.INTERPRETED);
  }

  private static Optional<String> withPeer(Path file, List<String> peer) throws IOException {
    List<String> command = new ArrayList<>(peer);
    command.addAll(List.of("-q", "-g", "main", "-t", "halt", file.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    process.getOutputStream().close();
    String expected = new String(process.getInputStream().readAllBytes(), UTF_8);
    return difference(blur(expected), blur(output(Tier.COMPILED, file)), Tier.COMPILED);
  }

  /** Where an expression has several faults, a system may report any of them. */
  private static String blur(String output) {
    return output.replaceAll("type_error\\S*|instantiation_error", "bad_argument");
  }

  private static String output(Tier tier, Path file) {
    return tier.output(tier.load(file));
  }

  private static Optional<String> difference(String expected, String actual, Tier tier) {
    List<String> wanted = (expected + "the end").lines().toList();
    List<String> got = (actual + "the end").lines().toList();
    for (int i = 0; i < Math.min(wanted.size(), got.size()); i++) {
      if (!wanted.get(i).equals(got.get(i))) {
        return Optional.of(tier + "\n  expected " + wanted.get(i) + "\n  but got  " + got.get(i));
      }
    }
    return Optional.empty();
  }
}
