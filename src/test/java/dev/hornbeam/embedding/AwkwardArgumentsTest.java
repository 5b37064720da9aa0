package dev.hornbeam.embedding;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.api.LimitExceededException;
import dev.hornbeam.api.Permission;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.PrologException;
import dev.hornbeam.api.Session;
import dev.hornbeam.api.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Calls the builtins with arguments that they do not expect. Each call must succeed, fail or raise
 * a Prolog error. Only a huge integer may make one run into a limit.
 */
class AwkwardArgumentsTest {
  private static final long SEED = Long.getLong("awkward.seed", 1);
  private static final int CALLS = Integer.getInteger("awkward.calls", 70);

  /** Each binds X. No text here names a file outside the working directory. */
  private static final List<String> ORDINARY =
      List.of("X = _", "X = _", "X = a", "X = 1", "X = []", "X = f(_)", "open_string(\"a. b\", X)");

  private static final List<String> AWKWARD =
      List.of(
          "X = ''",
          "X = \"text\"",
          "X = 0",
          "X = -1",
          "X = 0.5",
          "X is nan",
          "X = [a, b]",
          "X = [_]",
          "X = [f(_)]",
          "X = [a|_]",
          "X = [a|b]",
          "X = _:_",
          "X = a/(-1)",
          "freeze(X, true)",
          "X = f(X)",
          "X = [a|X]",
          "X = [X]",
          "X = (X, X)",
          "X = a:X",
          "X is 2 ** 31",
          "X is 2 ** 63 - 1",
          "X is -(2 ** 63)",
          "X is 2 ** 100",
          "N is 2 ** 100, X = [N]",
          "N is 2 ** 32, X = a/N",
          "open_null_stream(X)",
          "open_null_stream(X), close(X)",
          "open_string(\"\", X), close(X)");

  /** These end the program, start a toplevel, or use the system's folder for temporary files. */
  private static final Set<String> NEVER_CALLED =
      Set.of("halt", "abort", "break", "prolog", "$create_temporary");

  private static final Pattern DISGUISED =
      Pattern.compile("system_error|java_exception|java_stack|java\\.lang");

  private static final String DRIVER =
      """
      attempt(Name, Recipes) :-
          maplist(argument, Recipes, Arguments),
          Goal =.. [Name|Arguments],
          forall(limit(3, Goal), true).
      """;

  private final List<String> recipes = new ArrayList<>(ORDINARY);
  private final Map<String, String> faults = new TreeMap<>();
  private volatile String running = "";

  /** A line of the builtin table. */
  private record Entry(String name, int arity, String reach) {}

  AwkwardArgumentsTest() {
    recipes.addAll(AWKWARD);
  }

  @Test
  void everyArgumentCanBeMade() {
    try (Session session = driver().newSession()) {
      for (int i = 0; i < recipes.size(); i++) {
        assertTrue(session.query("argument(I, _)").bind("I", i).holds(), recipes.get(i));
      }
    }
  }

  @Test
  void inTheSandbox() throws IOException {
    Program program = driver();
    List<Entry> entries = builtins("-|~.*");
    assertTrue(entries.size() > 300);
    for (Entry entry : entries) {
      exerciseInTime(program.newSession(), entry);
    }
    assertNoFaults();
  }

  @Test
  void onFilesInATemporaryFolder(@TempDir Path root) throws IOException {
    Program program = driver(Permission.READ_FILES, Permission.WRITE_FILES);
    List<Entry> entries = builtins(".*_FILES.*");
    assertTrue(entries.size() > 15);
    for (Entry entry : entries) {
      Path folder = Files.createTempDirectory(root, "work");
      Files.writeString(folder.resolve("a"), "fact.\n");
      Session session = program.newSession();
      assertTrue(
          session
              .query("working_directory(_, Folder), exists_file(a)")
              .bind("Folder", folder.toString())
              .holds());
      exerciseInTime(session, entry);
    }
    assertNoFaults();
  }

  /** Closes the session, unless a call that hangs still holds it. */
  private void exerciseInTime(Session session, Entry entry) {
    assertTimeoutPreemptively(
        Duration.ofSeconds(30), () -> exercise(session, entry), () -> running);
    session.close();
  }

  private void assertNoFaults() {
    assertTrue(faults.isEmpty(), () -> String.join("\n", faults.values()));
  }

  private Program driver(Permission... permissions) {
    String arguments =
        IntStream.range(0, recipes.size())
            .mapToObj(i -> "argument(" + i + ", X) :- " + recipes.get(i) + ".\n")
            .collect(Collectors.joining());
    return Program.builder().allow(permissions).consultText(DRIVER + arguments).build();
  }

  /** Neither pattern takes the builtins for commands, the environment and Java. */
  private static List<Entry> builtins(String reach) throws IOException {
    try (InputStream index = Program.class.getResourceAsStream("/dev/hornbeam/builtin/INDEX")) {
      return new String(index.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split("\t"))
          .map(fields -> new Entry(fields[0], Integer.parseInt(fields[1]), fields[4]))
          .filter(entry -> entry.reach.matches(reach) && !NEVER_CALLED.contains(entry.name))
          .toList();
    }
  }

  /** Puts each argument in each place in turn, beside others that are mostly ordinary. */
  private void exercise(Session session, Entry entry) {
    Random random = new Random(SEED + entry.name.hashCode());
    int round = entry.arity * recipes.size();
    int calls = entry.arity < 2 ? Math.max(round, 1) : Math.max(round, CALLS);
    for (int call = 0; call < calls; call++) {
      Integer[] chosen = new Integer[entry.arity];
      Arrays.setAll(
          chosen, i -> random.nextInt(random.nextInt(4) == 0 ? recipes.size() : ORDINARY.size()));
      if (entry.arity > 0) {
        chosen[call / recipes.size() % entry.arity] = call % recipes.size();
      }
      attempt(session, entry, List.of(chosen));
    }
  }

  private void attempt(Session session, Entry entry, List<Integer> chosen) {
    String call = entry.name + chosen.stream().map(recipes::get).toList();
    boolean sleeps = entry.name.equals("sleep");
    running = call;
    try {
      session
          .query("attempt(Name, Recipes)")
          .bind("Name", new Value.Atom(entry.name))
          .bind("Recipes", chosen)
          .timeLimit(Duration.ofMillis(sleeps ? 50 : 10_000))
          .inferenceLimit(200_000)
          .memoryLimit(16 << 20)
          .outputLimit(100_000)
          .output(Writer.nullWriter())
          .errorOutput(Writer.nullWriter())
          .holds();
    } catch (PrologException error) {
      if (DISGUISED.matcher(String.valueOf(error.term())).find()) {
        note(entry, call, error);
      }
    } catch (LimitExceededException limit) {
      if (!sleeps && !call.contains("**")) {
        note(entry, call, limit);
      }
    } catch (RuntimeException | AssertionError | VirtualMachineError escaped) {
      note(entry, call, escaped);
    }
  }

  private void note(Entry entry, String call, Throwable fault) {
    List<StackTraceElement> place = Arrays.stream(fault.getStackTrace()).limit(3).toList();
    faults.putIfAbsent(entry.name + "/" + entry.arity, call + ": " + fault + " " + place);
  }
}
