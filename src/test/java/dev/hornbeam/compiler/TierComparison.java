package dev.hornbeam.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.engine.session.Program;
import dev.hornbeam.engine.session.Session;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Compares the tiers on random programs. As a command, it takes the first seed and the number of
 * programs. Given also another Prolog, which has {@code swipl}'s options, it compares just the
 * interpreter and the compiler, and both with that. It keeps the programs that show a difference.
 */
final class TierComparison {
  /** Starting a peer takes longer than running a program, so one start serves this many. */
  private static final int BATCH = 250;

  /** A peer that takes longer than this over a batch is taken to hang. */
  private static final int PEER_SECONDS = 30;

  private static final String SEPARATOR = "end_of_program";

  private static final Map<Tier, Program> DRIVERS = new ConcurrentHashMap<>();

  private TierComparison() {}

  public static void main(String[] words) throws IOException {
    long first = Long.parseLong(words[0]);
    long end = first + Long.parseLong(words[1]);
    List<String> peer = List.of(words).subList(2, words.length);
    Path folder = Files.createTempDirectory("tiers");
    int differing = 0;
    for (long start = first; start < end; start += BATCH) {
      List<Path> files = new ArrayList<>();
      for (long seed = start; seed < Math.min(start + BATCH, end); seed++) {
        files.add(write(seed, !peer.isEmpty(), folder));
      }
      differing += compare(files, peer);
    }
    System.out.println(differing + " of " + (end - first) + " programs differ");
    if (differing > 0) {
      System.exit(1);
    }
    Files.delete(folder);
  }

  /** Reports the programs that differ, deletes the others, and returns how many are left. */
  private static int compare(List<Path> files, List<String> peer) throws IOException {
    List<String> expected = peer.isEmpty() ? List.of() : outputs(peer, files);
    int differing = 0;
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      Optional<String> difference =
          peer.isEmpty() ? betweenTiers(file) : withPeer(file, expected.get(i));
      if (difference.isPresent()) {
        System.out.println(file + ": " + difference.get());
        differing++;
      } else {
        Files.delete(file);
      }
    }
    return differing;
  }

  /**
   * Saves the program for a seed. A portable one includes the driver. Of the others, a third are
   * pure.
   */
  static Path write(long seed, boolean portable, Path folder) throws IOException {
    Object program =
        !portable && seed % 3 == 0 ? new RandomFunctions(seed) : new RandomProgram(seed, portable);
    String start = portable ? Files.readString(driver()) : ":- style_check(-singleton).\n";
    return Files.writeString(folder.resolve(seed + ".pl"), start + program);
  }

  private static Path driver() {
    try {
      return Path.of(Objects.requireNonNull(TierComparison.class.getResource("driver.pl")).toURI());
    } catch (URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** The first query of a program without a driver on which a tier differs from the interpreter. */
  static Optional<String> betweenTiers(Path file) {
    String expected = Tier.INTERPRETED.output(withDriver(Tier.INTERPRETED, file));
    for (Tier tier : List.of(Tier.COMPILED, Tier.SUSPENDING, Tier.MIXED)) {
      String actual = tier.output(withDriver(tier, file));
      // Once freeze/2 has run, a session keeps more choice points, so later runs may differ too.
      String reference =
          actual.equals(expected)
              ? expected
              : Tier.INTERPRETED.output(withDriver(Tier.INTERPRETED, file), tier.runs);
      if (!actual.equals(reference)) {
        return difference(reference, actual, tier);
      }
    }
    return Optional.empty();
  }

  /** Loads a program on top of the driver, which each tier compiles only once. */
  static Session withDriver(Tier tier, Path file) {
    return tier.load(DRIVERS.computeIfAbsent(tier, key -> tier.load(driver()).toProgram()), file);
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

  private static Optional<String> withPeer(Path file, String expected) {
    String interpreted = output(Tier.INTERPRETED, file);
    return difference(interpreted, output(Tier.COMPILED, file), Tier.COMPILED)
        .or(() -> difference(blur(expected), blur(interpreted), Tier.INTERPRETED));
  }

  /** What a peer prints for each program, loaded into a module of its own. */
  private static List<String> outputs(List<String> peer, List<Path> files) throws IOException {
    List<String> command = new ArrayList<>(peer);
    List<String> names = files.stream().map(file -> "'" + file.getFileName() + "'").toList();
    // SWI-Prolog 9.0.4 can lose a unification that starts a body, and can split a variable that is
    // first met in a negation. A first goal that mentions every variable prevents both.
    String goal =
        """
        assertz(( term_expansion((H :- B), (H :- is_list(Vs), B)) :- term_variables(B, Vs) )),
        forall(member(File, %s),
               ( set_prolog_flag(occurs_check, false), load_files(File:File, []),
                 File:main, write(%s), flush_output ))
        """;
    command.addAll(List.of("-q", "-g", goal.formatted(names, SEPARATOR), "-t", "halt"));
    Process process =
        new ProcessBuilder(command)
            .directory(files.get(0).getParent().toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    CompletableFuture.delayedExecutor(PEER_SECONDS, TimeUnit.SECONDS)
        .execute(process.toHandle()::destroyForcibly);
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    List<String> outputs = new ArrayList<>(List.of(text.split(SEPARATOR, -1)));
    // The last is empty, unless the peer stopped in the middle of that program.
    if (outputs.size() < files.size()) {
      outputs.addAll(outputs(peer, files.subList(outputs.size(), files.size())));
    }
    return outputs;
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
