package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a long-running service needs. It measures a whole JVM, so each check has one of its own. */
class ServerTest {
  private static final int THREADS = 16;
  private static final int QUERIES = 100_000;

  private static final String RULES =
      """
      :- dynamic owner/1.
      :- forall(between(0, 999, N), (Square is N * N, assertz(square(N, Square)))).
      sum(0, Sum, Sum) :- !.
      sum(N, So, Sum) :- Next is So + N, M is N - 1, sum(M, Next, Sum).
      loop :- loop.
      deep :- deep, loop.
      :- table fib/2.
      fib(N, F) :- N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H.
      """;

  @ParameterizedTest
  @CsvSource({"load, -XX:+UseG1GC", "unloading, -XX:+UseSerialGC", "threads, -XX:+UseParallelGC"})
  void holdsInAJvmOfItsOwnThatPrintsNothing(String check, String collector) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process jvm =
        new ProcessBuilder(
                java,
                collector,
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                check)
            .redirectErrorStream(true)
            .start();
    assertEquals("", new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(0, jvm.waitFor());
  }

  /** Runs one check. */
  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "load" -> manyThreadsShareAProgram();
      case "unloading" -> aDroppedProgramIsCollected();
      default -> noThreadIsLeft();
    }
  }

  private static void manyThreadsShareAProgram() throws Exception {
    Program program = Embedded.program(RULES);
    serve(program, 0, 5000);
    long before = heapInUse(program);
    serve(program, 5000, QUERIES);
    long after = heapInUse(program);
    assertTrue(
        after - before < 1 << 20, "the heap grew from " + before + " to " + after + " bytes");
  }

  /**
   * The heap after a collection, and after a new name has made the program drop the unused ones.
   */
  private static long heapInUse(Program program) throws InterruptedException {
    for (int i = 0; i < 3; i++) {
      System.gc();
      Thread.sleep(20);
      program.newSession().query("catch(G, _, true)").bind("G", "new" + System.nanoTime()).holds();
    }
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void serve(Program program, int first, int count) throws Exception {
    AtomicInteger next = new AtomicInteger(first);
    Callable<Integer> worker =
        () -> {
          int served = 0;
          for (int id = next.getAndIncrement();
              id < first + count;
              id = next.getAndIncrement(), served++) {
            try (Session session = program.newSession()) {
              ask(session, id);
            }
          }
          return served;
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      int served = 0;
      for (Future<Integer> share : pool.invokeAll(Collections.nCopies(THREADS, worker))) {
        served += share.get();
      }
      assertEquals(count, served);
    } finally {
      pool.shutdown();
    }
  }

  private static void ask(Session session, int id) {
    int n = id / 10 % 1000;
    switch (id % 10) {
      case 0 -> endBadly(session, id);
      case 1, 2 -> assertEquals(n * n, number(session.query("square(N, X)").bind("N", n)));
      case 3 -> assertEquals(n, number(session.query("square(X, S)").bind("S", n * n)));
      case 4, 5 ->
          assertEquals(n * (n + 1) / 2, number(session.query("sum(N, 0, X)").bind("N", n)));
      case 6 -> assertEquals(55, number(session.query("fib(10, X)")));
      case 7 ->
          assertEquals(
              id,
              number(
                  session
                      .query(
                          "retract(square(N, _)), assertz(square(N, I)), findall(S, square(N, S), [X])")
                      .bind("N", n)
                      .bind("I", id)));
      case 8 ->
          assertEquals(
              id,
              number(
                  session
                      .query("G =.. [Name, I], assertz(G), call(Name, X)")
                      .bind("Name", "made_up_" + id)
                      .bind("I", id)));
      default ->
          assertEquals(
              id,
              number(
                  session
                      .query(
                          "\\+ nb_current(k, _), nb_setval(k, I), assertz(owner(I)), findall(O, owner(O), [X])")
                      .bind("I", id)));
    }
  }

  private static void endBadly(Session session, int id) {
    if (id % 10_000 == 0) {
      assertThrows(LimitExceededException.class, session.query("deep").memoryLimit(1 << 20)::holds);
    } else if (id % 1000 == 0) {
      assertThrows(
          LimitExceededException.class,
          session.query("loop").timeLimit(Duration.ofMillis(2))::holds);
    } else if (id % 20 == 0) {
      assertThrows(
          LimitExceededException.class,
          session.query("assertz(owner(me)), catch(loop, _, true)").inferenceLimit(1000)::holds);
    } else {
      assertEquals(
          Value.of(id),
          assertThrows(PrologException.class, session.query("throw(I)").bind("I", id)::holds)
              .term());
    }
    assertEquals(9, number(session.query("square(3, X)")));
  }

  private static int number(Query query) {
    return Embedded.x(query).as(int.class);
  }

  private static void aDroppedProgramIsCollected() throws InterruptedException {
    WeakReference<Object> held = useAndDrop();
    long unloaded = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount();
    for (int i = 0; i < 5; i++) {
      System.gc();
      Thread.sleep(20);
    }
    assertNull(held.get());
    assertTrue(
        ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount() - unloaded >= 50,
        "the generated classes are still loaded");
  }

  /**
   * Compiles fifty predicates, and returns a reference to something that only the program holds.
   */
  private static WeakReference<Object> useAndDrop() {
    Object shop = new ShopTest.Shop();
    String text =
        IntStream.range(0, 50)
                .mapToObj(i -> "p" + i + " :- in_stock(a), p" + (i + 1) + ".\n")
                .collect(Collectors.joining())
            + "p50.";
    Program program =
        Program.builder().builtins(shop).flag("compile", "always").consultText(text).build();
    assertTrue(program.newSession().query("p0").timeLimit(Duration.ofMinutes(1)).holds());
    return new WeakReference<>(shop);
  }

  private static void noThreadIsLeft() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Session session =
        Embedded.program(RULES + "lonely(X).\n:- write(hello), fail.").newSession()) {
      assertTrue(
          session
              .query(
                  "write(a), write(user_error, b), print_message(error, c), concurrent_forall(square(N, S), S =:= N * N)")
              .holds());
      assertThrows(
          LimitExceededException.class,
          session.query("first_solution(_, [loop, loop], [])").timeLimit(Duration.ofMillis(50))
              ::holds);
      assertThrows(
          LimitExceededException.class,
          session.query("first_solution(_, [loop, deep], [])").memoryLimit(1 << 20)::holds);
      assertThrows(
          HaltException.class, session.query("first_solution(_, [loop, halt], [])")::holds);
      assertEquals(before, Thread.getAllStackTraces().keySet());
    }
  }
}
