package dev.hornbeam.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.api.HaltException;
import dev.hornbeam.api.LimitExceededException;
import dev.hornbeam.api.LimitExceededException.Limit;
import dev.hornbeam.api.Permission;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.PrologException;
import dev.hornbeam.api.Session;
import dev.hornbeam.api.TableEntry;
import dev.hornbeam.api.Value;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.term.Functor;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Calls every builtin, in Java or in Prolog, with arguments that it does not expect. Each call must
 * succeed, fail or raise a Prolog error. Only a huge integer may make one run into a limit.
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
          "X = f()",
          "X = [f()]",
          "X = _{a: _}",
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

  /** Only the builtins that call Java get these. No other argument names a class or a member. */
  private static final List<String> FOR_JAVA =
      List.of(
          "X = 'java.lang.Math'",
          "X = 'java.util.ArrayList'",
          "X = abs",
          "X = get",
          "X = 'PI'",
          "X = [@(null)]",
          "X = [-1]",
          "java_new('java.util.ArrayList', [[a]], X)");

  /** These may rightly wait until their time is up. */
  private static final List<String> WAITING = List.of("sleep", "thread_get_message", "thread_wait");

  private static final String DISGUISED = "system_error|java_exception|java_stack|java\\.lang";

  /** Whatever is text gets to the shell as a comment. */
  private static final String DRIVER =
      """
      attempt(Name, Recipes) :-
          maplist(argument, Recipes, Made),
          harmless(Name, Made, Arguments),
          Goal =.. [Name|Arguments],
          forall(limit(3, Goal), true).

      harmless(shell, [Command|Rest], [Comment|Rest]) :-
          nonvar(Command),
          catch(string_codes(Command, Codes), error(_, _), fail),
          !,
          string_codes(Comment, [0'#|Codes]).
      harmless(_, Arguments, Arguments).
      """;

  private final List<String> recipes = new ArrayList<>(ORDINARY);
  private final Map<String, String> faults = new TreeMap<>();
  private Pattern disguised = Pattern.compile(DISGUISED);
  private volatile String running = "";

  /** Each builtin is in one of these, and each has a test. */
  private enum Group {
    SANDBOXED,
    FILES,
    PROCESSES,
    JAVA,
    IN_PROLOG;

    static Group of(TableEntry entry) {
      return switch (entry.reach()) {
        case "-" -> SANDBOXED;
        case "PROCESSES" -> PROCESSES;
        case "JAVA" -> JAVA;
        default -> FILES;
      };
    }

    List<Functor> members() {
      if (this == IN_PROLOG) {
        BundledLibrary library = new BundledLibrary();
        return BundledLibrary.autoloaded().stream()
            .filter(functor -> BundledLibrary.isSystem(library.exporterOf(functor)))
            .toList();
      }
      return TableEntry.all().stream()
          .filter(entry -> of(entry) == this)
          .map(entry -> Functor.of(entry.name(), entry.arity()))
          .toList();
    }
  }

  AwkwardArgumentsTest() {
    recipes.addAll(AWKWARD);
  }

  @Test
  void everyArgumentCanBeMade() {
    recipes.addAll(FOR_JAVA);
    try (Session session = driver(Permission.JAVA).newSession()) {
      for (int i = 0; i < recipes.size(); i++) {
        assertTrue(session.query("argument(I, _)").bind("I", i).holds(), recipes.get(i));
      }
    }
  }

  @Test
  void everyEntryOfTheReferenceIsInAGroup() {
    List<String> grouped =
        Stream.of(Group.values())
            .flatMap(group -> group.members().stream())
            .map(functor -> functor.name.text() + "/" + functor.arity)
            .toList();
    try (Session session = Program.builder().build().newSession()) {
      List<String> documented =
          session
              .query(
                  "'$manual'(_All), member(entry(N/A, '', _, _), _All), atomic_list_concat([N, A], /, X)")
              .stream()
              .map(answer -> answer.get("X", String.class))
              .toList();
      assertTrue(documented.size() > 400);
      assertEquals(List.of(), documented.stream().filter(name -> !grouped.contains(name)).toList());
    }
  }

  @Test
  void inTheSandbox() {
    exerciseAll(Group.SANDBOXED, driver()::newSession);
  }

  @ParameterizedTest
  @EnumSource(names = {"FILES", "IN_PROLOG"})
  void onFilesInATemporaryFolder(Group group, @TempDir Path root) {
    Program program = driver(Permission.READ_FILES, Permission.WRITE_FILES, Permission.THREADS);
    exerciseAll(group, () -> inNewFolder(program, root));
  }

  @Test
  void onTheEnvironmentAndTheShell(@TempDir Path root) {
    Program program = driver(Permission.READ_FILES, Permission.PROCESSES);
    exerciseAll(Group.PROCESSES, () -> inNewFolder(program, root));
  }

  /** What a Java method throws is rightly a {@code java_exception}, but not what we get wrong. */
  @Test
  void onJava() {
    recipes.addAll(FOR_JAVA);
    disguised =
        Pattern.compile(
            "system_error|java_stack|java_exception\\((?!'java.lang.IndexOutOfBounds|.*Illegal Capacity)");
    exerciseAll(Group.JAVA, driver(Permission.JAVA)::newSession);
  }

  private static Session inNewFolder(Program program, Path root) throws IOException {
    Path folder = Files.createTempDirectory(root, "work");
    Files.writeString(folder.resolve("a"), "fact.\n");
    Session session = program.newSession();
    assertTrue(
        session
            .query("working_directory(_, Folder), exists_file(a)")
            .bind("Folder", folder.toString())
            .holds());
    return session;
  }

  /** Each builtin has a session of its own. One whose call hangs cannot be closed. */
  private void exerciseAll(Group group, Callable<Session> sessions) {
    assertFalse(group.members().isEmpty());
    for (Functor builtin : group.members()) {
      assertTimeoutPreemptively(
          Duration.ofSeconds(30),
          () -> {
            try (Session session = sessions.call()) {
              exercise(session, builtin);
            }
          },
          () -> running);
    }
    assertTrue(faults.isEmpty(), () -> String.join("\n", faults.values()));
  }

  private Program driver(Permission... permissions) {
    String arguments =
        IntStream.range(0, recipes.size())
            .mapToObj(i -> "argument(" + i + ", X) :- " + recipes.get(i) + ".\n")
            .collect(Collectors.joining());
    return Program.builder().allow(permissions).consultText(DRIVER + arguments).build();
  }

  /** Puts each argument in each place in turn, beside others that are mostly ordinary. */
  private void exercise(Session session, Functor builtin) {
    Random random = new Random(SEED + builtin.name.text().hashCode());
    int round = builtin.arity * recipes.size();
    int calls = builtin.arity < 2 ? Math.max(round, 1) : Math.max(round, CALLS);
    for (int call = 0; call < calls; call++) {
      Integer[] chosen = new Integer[builtin.arity];
      Arrays.setAll(
          chosen, i -> random.nextInt(random.nextInt(4) == 0 ? recipes.size() : ORDINARY.size()));
      if (builtin.arity > 0) {
        chosen[call / recipes.size() % builtin.arity] = call % recipes.size();
      }
      attempt(session, builtin, List.of(chosen));
    }
  }

  private void attempt(Session session, Functor builtin, List<Integer> chosen) {
    String call = builtin.name.text() + chosen.stream().map(recipes::get).toList();
    boolean sleeps = WAITING.contains(builtin.name.text());
    running = call;
    try {
      session
          .query("attempt(Name, Recipes)")
          .bind("Name", new Value.Atom(builtin.name.text()))
          .bind("Recipes", chosen)
          .timeLimit(Duration.ofMillis(sleeps ? 10 : 10_000))
          .inferenceLimit(200_000)
          .memoryLimit(16 << 20)
          .outputLimit(100_000)
          .output(Writer.nullWriter())
          .errorOutput(Writer.nullWriter())
          .holds();
    } catch (PrologException error) {
      if (disguised.matcher(String.valueOf(error.term())).find()) {
        note(builtin, call, error);
      }
    } catch (LimitExceededException limit) {
      boolean aborts =
          builtin.name.text().matches("abort|prolog_interrupt") && limit.limit() == Limit.INTERRUPT;
      if (!sleeps && !aborts && !call.contains("**")) {
        note(builtin, call, limit);
      }
    } catch (HaltException halt) {
      if (!builtin.name.text().equals("halt")) {
        note(builtin, call, halt);
      }
    } catch (RuntimeException | AssertionError | VirtualMachineError escaped) {
      note(builtin, call, escaped);
    }
  }

  private void note(Functor builtin, String call, Throwable fault) {
    List<StackTraceElement> place = Arrays.stream(fault.getStackTrace()).limit(3).toList();
    faults.putIfAbsent(builtin.toString(), call + ": " + fault + " " + place);
  }
}
