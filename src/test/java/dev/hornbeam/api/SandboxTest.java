package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SandboxTest {
  /**
   * The only classes that may use the JDK's ways out. Those on the second line act for the host
   * alone: they stand above the builtins in the order of packages, so no Prolog goal reaches them.
   */
  private static final String DOORS =
      "dev.hornbeam.(io.Disk|io.Environment|bridge.Reflection|builtin.http\\."
          + "|api.Loading|(format|outline|lsp|cli|build)\\.).*";

  private static final String WAYS_OUT =
      "java.io.(File|RandomAccessFile)\\..*\\)|java.io.File(InputStream|OutputStream|Reader|Writer).<init>.*|java.nio.file.Files\\..*|java.nio.channels.\\w+.open.*"
          + "|java.net\\..*|java.lang.ProcessBuilder.*|java.lang.Runtime.(exec|exit|halt).*|java.lang.System.(getenv|exit|setProperty|in|out|err)\\b.*|.*printStackTrace.*";

  /** The methods in which the doors ask for access. */
  private static final String CHECKS =
      "dev.hornbeam.(io.Disk.require|io.Environment.requireAccess|bridge.Reflection.<init>)\\(.*";

  /** These add a quoted line or a hint to a message, and leave it out when a door refuses. */
  private static final String DECORATIONS =
      "dev.hornbeam.load.(diagnostic.)?(FilePassages|ErrorHints)";

  /** For each builtin that reaches outside with some arguments only, a goal that does. */
  private static final Map<String, String> SOMETIMES =
      Map.ofEntries(
          Map.entry("consult/1", "consult(F)"),
          Map.entry("./2", "call([F])"),
          Map.entry("ensure_loaded/1", "ensure_loaded(F)"),
          Map.entry("use_module/1", "use_module(F)"),
          Map.entry("use_module/2", "use_module(F, [])"),
          Map.entry("reexport/1", "reexport(F)"),
          Map.entry("reexport/2", "reexport(F, [])"),
          Map.entry("$exists_source/1", "exists_source(F)"),
          Map.entry(
              "load_files/2",
              "format(string(T), ':- include(~q).', [F]), open_string(T, S), load_files(text, [stream(S)])"),
          Map.entry("current_atom/1", "current_atom(_)"),
          Map.entry("current_functor/2", "current_functor(_, _)"),
          Map.entry("open/3", "open(F, write, _)"),
          Map.entry("open/4", "open(F, read, _, [])"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("$Adapter"))
          .importPackages("dev.hornbeam");

  @TempDir Path folder;

  private static Stream<TableEntry> reaching() {
    return TableEntry.all().stream().filter(entry -> !entry.reach().matches("[-?]"));
  }

  private static Session allowing(Permission... permissions) {
    return Program.builder().allow(permissions).build().newSession();
  }

  @Test
  void everyBuiltinDeclaresWhatItReaches() {
    assertTrue(TableEntry.all().size() > 300);
    assertEquals(
        List.of(),
        TableEntry.all().stream().filter(entry -> entry.reach().equals("?")).toList(),
        "these builtins, or their classes, need @Needs");
  }

  @Test
  void theDeclarationsAgreeWithTheCode() {
    assertEquals(
        List.of(),
        TableEntry.all().stream()
            .filter(entry -> entry.reach().equals("-") && getsToACheck(entry))
            .toList());
    assertTrue(reaching().filter(SandboxTest::getsToACheck).count() > 25);
  }

  private static boolean getsToACheck(TableEntry entry) {
    String[] parts = entry.adapter().split("\\$");
    Deque<JavaCodeUnit> pending = new ArrayDeque<>();
    CLASSES.get("dev.hornbeam.builtin." + parts[0]).getMethods().stream()
        .filter(method -> method.getName().equals(parts[1]))
        .forEach(pending::add);
    Set<JavaCodeUnit> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      JavaCodeUnit code = pending.remove();
      if (code.getFullName().matches(CHECKS)) {
        return true;
      }
      String owner = code.getOwner().getName();
      if (owner.matches("dev.hornbeam.(io|load|bridge|builtin).*")
          && !owner.matches(DECORATIONS)
          && seen.add(code)) {
        code.getCallsFromSelf()
            .forEach(call -> call.getTarget().resolveMember().ifPresent(pending::add));
      }
    }
    return false;
  }

  @Test
  void onlyTheDoorsUseTheWaysOut() {
    List<String> uses = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (JavaAccess<?> access : type.getAccessesFromSelf()) {
        if (access.getTarget().getFullName().matches(WAYS_OUT)) {
          uses.add(type.getName() + " uses " + access.getTarget().getFullName());
        }
      }
    }
    assertContains("io.Disk uses java.io.File", uses);
    assertEquals(List.of(), uses.stream().filter(use -> !use.matches(DOORS)).toList());
  }

  @ParameterizedTest
  @MethodSource("reaching")
  void eachThatReachesOutsideIsRefusedWithoutItsPermission(TableEntry entry) throws IOException {
    Permission[] others =
        Stream.of(Permission.values())
            .filter(permission -> !entry.reach().contains(permission.name()))
            .toArray(Permission[]::new);
    Session session = allowing(others);
    if (entry.reach().startsWith("~")) {
      assertNotNull(SOMETIMES.get(entry.toString()), "add a goal for " + entry);
      assertRefused(session, SOMETIMES.get(entry.toString()));
    } else {
      assertRefused(
          session,
          "functor(Goal, " + new Value.Atom(entry.name()) + ", " + entry.arity() + "), Goal");
    }
  }

  private void assertRefused(Session session, String goal) throws IOException {
    Path file = Files.writeString(folder.resolve("secret.pl"), "secret.");
    StringBuilder errors = new StringBuilder();
    try {
      session.query("atom(F), " + goal).bind("F", file.toString()).errorOutput(errors).holds();
    } catch (PrologException refusal) {
      assertContains("permission_error(access,sandboxed,", refusal.term());
      errors.append(refusal.getMessage());
    }
    assertContains("this program may not", errors);
    assertEquals("secret.", Files.readString(file));
    assertFalse(session.query("current_predicate(secret/0)").holds());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      READ_FILES # open(F, read, _)
      READ_FILES # see(F)
      READ_FILES # read_file_to_string(F, _, [])
      READ_FILES # atom_concat(F, *, Pattern), expand_file_name(Pattern, _)
      WRITE_FILES # open(F, append, _)
      WRITE_FILES # tell(F)
      WRITE_FILES # tmp_file_stream(text, _, _)
      WRITE_FILES # atom_concat(delete, '_file', Name), call(Name, F)
      PROCESSES # open(pipe(true), read, _)
      PROCESSES # setenv(name, value)
      JAVA # java_new('java.lang.Object', [], _)
      """)
  void aPermissionGrantsOnlyItsOwnKind(Permission needed, String goal) throws IOException {
    assertRefused(
        allowing(EnumSet.complementOf(EnumSet.of(needed)).toArray(Permission[]::new)), goal);
    try (Session session = allowing(needed)) {
      assertTrue(
          session
              .query("atom(F), " + goal)
              .bind("F", folder.resolve("secret.pl").toString())
              .holds());
    }
  }

  @Test
  void directivesAndWorkersAreInTheSandboxToo() throws IOException {
    assertRefused(allowing(), "first_solution(_, [size_file(F, _)], [])");
    assertEquals(
        2,
        assertThrows(
                LoadException.class,
                Program.builder().consultText(":- include(other).\n:- initialization(shell(true)).")
                    ::build)
            .errors()
            .size());
  }

  @Test
  void bundledLibrariesAlwaysLoad() {
    assertTrue(
        allowing()
            .query(
                "use_module(library(dcg/basics)), phrase(integer(12), `12`), exists_source(library(lists)), \\+ exists_source(library(none))")
            .holds());
  }
}
