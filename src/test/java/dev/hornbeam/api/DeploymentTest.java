package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.program;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hornbeam inside an application: its class loaders, its resources and its preloaded state. */
class DeploymentTest {
  @TempDir Path root;

  /** What an application does before it is undeployed. */
  public static final class Application implements Callable<Boolean> {
    record Term(int n) {}

    @Override
    public Boolean call() {
      Program program =
          program(
              "fib(0,0). fib(1,1). fib(N,F) :- N>1, A is N-1, B is N-2, fib(A,X), fib(B,Y), F is X+Y.");
      try (Session session = program.newSession()) {
        return session.query("T = term(N), fib(N, 46368)").bind("T", new Term(24)).holds();
      }
    }
  }

  @Test
  void aDiscardedClassLoaderIsCollectedAfterHotQueries() throws Exception {
    WeakReference<ClassLoader> loader = deployed();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(50);
    }
    assertNull(loader.get());
  }

  private static WeakReference<ClassLoader> deployed() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      Object code = loader.loadClass(Application.class.getName()).getConstructor().newInstance();
      assertEquals(true, ((Callable<?>) code).call());
      return new WeakReference<>(loader);
    }
  }

  @Test
  void resourcesLoadEachOtherWithNoPermission() throws IOException {
    write("rules/main.pl", ":- use_module(common). :- include('../shared/facts').");
    write("rules/common.pl", ":- module(common, [c/1]). c(1).");
    write("shared/facts.pl", "f(2).");
    try (Session session = resource("rules/main.pl").newSession()) {
      assertEquals("[1, 2]", solutions(session, "c(X) ; f(X)"));
    }
  }

  @Test
  void aResourceCannotLoadOneThatIsNotProlog() throws IOException {
    write("main.pl", ":- include('application.properties').");
    write("application.properties", "password(secret).");
    assertContains(
        "main.pl:1:", assertThrows(LoadException.class, () -> resource("main.pl")).getMessage());
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private Program resource(String name) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      thread.setContextClassLoader(loader);
      return Program.builder().consultResource(name).build();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void aSessionCopiesOnlyWhatItSeesOfALargeGlobalVariable() {
    Program program =
        program(
            """
            :- numlist(1, 200000, L), append([cell(0)|L], [end(_)], All), nb_setval(big, All),
               nb_getval(big, [Cell|Rest]), last(Rest, End), nb_linkarg(1, End, Cell).
            """);
    try (Session session = program.newSession()) {
      String change = "nb_getval(big, [C|_]), nb_setarg(1, C, 1), numlist(1, 9000, L), msort(L, _)";
      assertTrue(session.query(change).memoryLimit(2 << 20).holds());
      assertEquals("[cell(1)]", solutions(session, "nb_getval(big, L), last(L, end(X))"));
    }
    assertEquals(
        "[cell(0)]", solutions(program.newSession(), "nb_getval(big, L), last(L, end(X))"));
  }
}
