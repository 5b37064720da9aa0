package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.api.LimitExceededException.Limit;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitTest {
  private static final Program PROGRAM =
      Embedded.program(
          """
      loop :- loop.
      spin :- repeat, fail.
      deep(N) :- M is N + 1, deep(M), atom(N).
      hoard(N) :- assertz(kept(N, [N, N])), M is N + 1, hoard(M).
      double(A) :- atom_concat(A, A, B), double(B).
      square(N) :- M is N * N, square(M).
      shout :- write(noise), shout.
      stubborn :- catch(loop, _, true), stubborn.
      hydra :- call_cleanup(hydra, hydra).
      tree(0, leaf) :- !.
      tree(N, t(T, T)) :- M is N - 1, tree(M, T).
      :- table count/1.
      count(0).
      count(N) :- count(M), N is M + 1.
      :- table seen/1.
      seen(_).
      goals(0, true) :- !.
      goals(N, (G, G)) :- M is N - 1, goals(M, G).
      """);

  private final Session session = PROGRAM.newSession();

  private static Stream<String> endless() {
    return Stream.of(
        "loop",
        "spin",
        "stubborn",
        "\\+ loop",
        "call_cleanup(loop, loop)",
        "call_cleanup(true, loop)",
        "hydra",
        "shout",
        "count(_)",
        "findall(X, repeat, _)",
        "catch(X is 9^9^9, _, true)",
        "square(3)",
        "X is 1 << 60000000, atom_length(X, _)",
        "X is 1 << 3000000, Y is gcd(X - 1, X // 3 + 7)",
        "X is 1 << 100000, Y is powm(3, X - 1, X + 1)",
        "tree(60, T), write(T)",
        "tab(1000000000000)",
        "format('~@', [loop])",
        "call_with_time_limit(1000, loop)",
        "between(1, inf, X), X < 0",
        "length(L, _), fail");
  }

  private LimitExceededException exceeds(Limit limit, Query query) {
    LimitExceededException exceeded = assertThrows(LimitExceededException.class, query::list);
    assertEquals(limit, exceeded.limit());
    StringBuilder output = new StringBuilder();
    assertTrue(session.query("write(usable)").output(output).holds());
    assertEquals("usable", output.toString());
    return exceeded;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seen(K)",
        "seen(f(K))",
        "nb_setval(K, 1)",
        "flag(K, _, 1)",
        "op(200, xfx, K)",
        "assertz(K)",
        "assertz(K:p)",
        "G =.. [K, 1], assertz(p(G))",
        "create_prolog_flag(K, 1, [])",
        "catch(K, _, true)"
      })
  void longNamesCountTowardsTheMemoryLimit(String keep) {
    String goal =
        "format(atom(A), '~`xt~200000|', []), forall(between(1, 400, I), (atom_concat(A, I, K), "
            + keep
            + "))";
    Query query = session.query(goal).memoryLimit(8 << 20);
    assertEquals(Limit.MEMORY, assertThrows(LimitExceededException.class, query::holds).limit());
  }

  @ParameterizedTest
  @ValueSource(strings = {"call(G)", "phrase(G, [])", "assertz((p :- G))", "call((true ; \\+ G))"})
  void aGoalOfExponentialSizeMeetsTheMemoryLimit(String use) {
    exceeds(Limit.MEMORY, session.query("goals(23, G), " + use).memoryLimit(8 << 20));
  }

  @Test
  void limitsEndALoopThatIsNeverCompiled() {
    session.query("set_prolog_flag(compile, never)").holds();
    exceeds(Limit.TIME, session.query("loop").timeLimit(Duration.ofMillis(50)));
    exceeds(Limit.INFERENCES, session.query("loop").inferenceLimit(100_000));
  }

  @ParameterizedTest
  @MethodSource("endless")
  @ValueSource(
      strings = {
        "sleep(1000)",
        "format(atom(A), '~3000000c', `a`), format(atom(B), '~1500000cb', `a`), sub_atom(A, _, _, _, B)",
        "call_cleanup(loop, sleep(1000))",
        "numlist(1, 300000, L), repeat, msort(L, _), fail"
      })
  void aTimeLimitEnds(String goal) {
    exceeds(Limit.TIME, session.query(goal).timeLimit(Duration.ofMillis(20)));
  }

  @ParameterizedTest
  @MethodSource("endless")
  void anInferenceLimitEnds(String goal) {
    exceeds(Limit.INFERENCES, session.query(goal).inferenceLimit(3000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deep(0)",
        "catch(deep(0), _, true)",
        "hoard(0)",
        "double(a)",
        "X is 9^9^9",
        "X is 1 << (1 << 40)",
        "count(_)",
        "length(L, 100000000)",
        "findall(X, between(1, inf, X), _)",
        "between(1, inf, X)",
        "with_output_to(atom(_), shout)",
        "with_output_to(atom(_), tab(1000000000000))",
        "between(1, inf, N), atom_concat(k, N, K), nb_setval(K, N), fail",
        "between(1, inf, N), atom_concat(k, N, K), dynamic(K/1), fail",
        "repeat, open_null_stream(_), fail",
        "repeat, at_halt(true), fail",
        "between(1, inf, N), atom_concat(k, N, K), create_prolog_flag(K, 1, []), fail",
        "set_prolog_flag(stack_limit, 100000000000), deep(0)",
        "repeat, recordz(key, [some, thing]), fail",
        "format(atom(_), '~*c', [2000000000, 0'a])"
      })
  void aMemoryLimitEnds(String goal) {
    exceeds(Limit.MEMORY, session.query(goal).memoryLimit(2 << 20));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "findall(X, true, C), Y = f(X, C, _)",
        "nb_setval(last, X), nb_getval(last, C), Y = f(X, C, _)",
        "catch(throw(X), C, true), Y = f(X, C, _)",
        "format(atom(Y), '~w~w~w', [X, X, X])"
      })
  void aMemoryLimitEndsAFewCallsThatEachMultiplyATerm(String step) {
    String text = "grow(0, _) :- !.\ngrow(N, X) :- %s, M is N - 1, grow(M, Y).".formatted(step);
    Session own = Program.builder().consultText(text).build().newSession();
    exceeds(Limit.MEMORY, own.query("grow(18, a)").memoryLimit(2 << 20));
  }

  @Test
  void aLongTextIsStillFound() {
    assertEquals(
        "[3]",
        Embedded.solutions(
            session,
            "format(atom(A), '~103cb', `a`), format(atom(B), '~100cb', `a`), sub_atom(A, X, _, _, B)"));
  }

  @Test
  void outputStopsAtItsLimit() {
    StringBuilder output = new StringBuilder();
    exceeds(Limit.OUTPUT, session.query("catch(shout, _, true)").output(output).outputLimit(7));
    assertEquals("noiseno", output.toString());
    exceeds(Limit.OUTPUT, session.query("write(noise)").outputLimit(4));
    exceeds(Limit.OUTPUT, session.query("shout").memoryLimit(1 << 20));
  }

  @Test
  void theExceptionNamesWhatWasRunning() {
    assertEquals(
        "inference limit exceeded in loop/0",
        exceeds(Limit.INFERENCES, session.query("true, loop").inferenceLimit(100)).getMessage());
    assertEquals(
        "loop/0",
        exceeds(Limit.INFERENCES, session.query("true, loop").inferenceLimit(3_000_000))
            .predicate());
    assertEquals(
        "spin/0",
        exceeds(Limit.INFERENCES, session.query("true, spin").inferenceLimit(100)).predicate());
    assertEquals(
        "is/2",
        exceeds(Limit.TIME, session.query("true, X is 9^9^9").timeLimit(Duration.ofSeconds(10)))
            .predicate());
  }

  @Test
  void briefCleanupHandlersStillRun() {
    StringBuilder output = new StringBuilder();
    exceeds(
        Limit.INFERENCES,
        session
            .query("call_cleanup(call_cleanup(loop, write(in)), write(out))")
            .output(output)
            .inferenceLimit(100));
    assertEquals("inout", output.toString());
  }

  @Test
  void aLimitCoversAllAnswersOfOneRun() {
    Query numbers = session.query("between(1, 1000, N)");
    assertEquals(1000, numbers.inferenceLimit(1100).list().size());
    assertEquals(1000, numbers.inferenceLimit(1100).stream().count());
    assertThrows(LimitExceededException.class, () -> numbers.inferenceLimit(900).stream().count());
  }

  @Test
  void anAlarmDoesNotOutliveItsAbortedQuery() {
    exceeds(
        Limit.INFERENCES, session.query("call_with_time_limit(0.3, hydra)").inferenceLimit(100));
    assertTrue(session.query("sleep(0.4)").holds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"stubborn", "catch(sleep(1000), _, true)", "hydra"})
  void anInterruptEndsTheQueryAndStaysSet(String goal) {
    Thread.currentThread().interrupt();
    assertEquals(
        Limit.INTERRUPT,
        assertThrows(LimitExceededException.class, () -> session.query(goal).holds()).limit());
    assertTrue(Thread.interrupted());
    assertTrue(session.query("numlist(1, 10000, _)").holds());
  }

  @Test
  void theFlagsLimitIsCatchableButLooksTheSameUncaught() {
    assertTrue(
        session
            .query(
                "set_prolog_flag(stack_limit, 2000000), catch(deep(0), error(resource_error(_), _), true)")
            .holds());
    assertContains("deep/1", exceeds(Limit.MEMORY, session.query("deep(0)")));
  }

  @Test
  void loadingHasLimitsToo() {
    Program.Builder builder =
        Program.builder()
            .consultText("loop :- loop.\n:- catch(loop, _, true).")
            .loadTimeLimit(Duration.ofMillis(50));
    assertEquals(Limit.TIME, assertThrows(LimitExceededException.class, builder::build).limit());
    assertThrows(IllegalArgumentException.class, () -> session.query("true").inferenceLimit(-1));
  }
}
