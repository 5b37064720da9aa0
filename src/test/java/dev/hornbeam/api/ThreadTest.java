package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadTest {
  private static final Program PROGRAM =
      Program.builder()
          .allow(Permission.THREADS)
          .consultText(
              """
              :- dynamic fact/1, lock/1.
              :- thread_local mine/1.
              :- forall(between(1, 100, N), assertz(fact(N))).
              :- mutex_create(Mutex), assertz(lock(Mutex)).
              :- message_queue_create(jobs), thread_send_message(jobs, first).
              loop :- loop.
              count(N) :- ( N =:= 0 -> true ; M is N - 1, count(M) ).
              joined(Goal) :- thread_create(Goal, Thread), thread_join(Thread).
              hoard(Length) :-
                  numlist(1, Length, List), count(20000),
                  thread_send_message(main, full), thread_get_message(_), length(List, _).
              hoarders(Count) :-
                  forall(between(1, Count, _),
                         ( thread_create(hoard(100000), _), thread_get_message(full) )).
              deadlock :-
                  with_mutex(a, ( thread_create(with_mutex(a, true), T), thread_join(T) )).
              """)
          .build();

  @Test
  void onlyFreeThreadsNeedThePermission() {
    try (Session session = Embedded.EMPTY.newSession()) {
      Query start = session.query("thread_create(true, _, [])");
      assertContains(
          "permission_error(access,sandboxed,threads)",
          assertThrows(PrologException.class, start::holds).term());
      assertTrue(session.query("concurrent(2, [true, true], [])").holds());
      assertTrue(session.query("engine_create(X, X = 1, E), engine_next(E, 1)").holds());
    }
  }

  @Test
  void sessionsShareNothing() {
    try (Session one = PROGRAM.newSession();
        Session other = PROGRAM.newSession()) {
      assertTrue(
          one.query(
                  """
                  retract(fact(1)), joined(retract(fact(2))), joined(assertz(mine(x))),
                  lock(M), mutex_lock(M), thread_get_message(jobs, first),
                  thread_create(thread_get_message(_), _, [alias(waiter)])
                  """)
              .holds());
      assertEquals("[3]", solutions(one, "once(fact(X))"));
      assertEquals("[1]", solutions(other, "once(fact(X))"));
      assertEquals("[unlocked]", solutions(other, "lock(M), mutex_property(M, status(X))"));
      assertEquals("[first]", solutions(other, "thread_peek_message(jobs, X)"));
      assertFalse(other.query("is_thread(waiter)").holds());
    }
  }

  @Test
  void aStoredProgramKeepsItsQueuesAndDeclarations() throws IOException, ClassNotFoundException {
    Program restored = (Program) Embedded.deserialised(Embedded.serialised(PROGRAM));
    try (Session session = restored.newSession()) {
      assertEquals(
          "[first]", solutions(session, "lock(M), with_mutex(M, thread_get_message(jobs, X))"));
      assertEquals("[]", solutions(session, "joined(assertz(mine(x))), mine(X)"));
    }
  }

  @Test
  void closingEndsTheThreads() {
    Session session = PROGRAM.newSession();
    session
        .query("thread_create(loop, _, [alias(busy)]), thread_create(deadlock, _, [alias(stuck)])")
        .holds();
    assertEquals(2, javaThreadsNamed("hornbeam-(busy|stuck)"));
    session.close();
    assertEquals(0, javaThreadsNamed("hornbeam-(busy|stuck)"));
  }

  private static long javaThreadsNamed(String pattern) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches(pattern))
        .count();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "joined(loop)",
        "deadlock",
        "thread_get_message(_)",
        "thread_wait(fail, [])",
        "engine_create(_, loop, E), engine_next(E, _)"
      })
  void aTimeLimitEndsAnyWait(String goal) {
    try (Session session = PROGRAM.newSession()) {
      assertExceeds("time", session.query(goal).timeLimit(Duration.ofMillis(100)));
    }
  }

  @Test
  void threadsDrawOnOneCountOfInferences() {
    try (Session session = PROGRAM.newSession()) {
      String goal = "forall(between(1, N, _), joined(count(40000)))";
      assertTrue(session.query(goal).bind("N", 2).inferenceLimit(100_000).holds());
      assertExceeds("inference", session.query(goal).bind("N", 3).inferenceLimit(100_000));
    }
  }

  @Test
  void workersAreCountedOnce() {
    try (Session session = PROGRAM.newSession()) {
      String goal = "concurrent(2, [count(40000), count(40000)], []), count(N)";
      assertTrue(session.query(goal).bind("N", 5_000).inferenceLimit(100_000).holds());
      assertExceeds("inference", session.query(goal).bind("N", 25_000).inferenceLimit(100_000));
    }
  }

  @Test
  void aThreadKeepsTheLimitsOfItsQuery() {
    try (Session session = PROGRAM.newSession()) {
      session.query("thread_create(loop, _, [alias(left)])").inferenceLimit(10_000_000).holds();
      assertEquals("[exception('$aborted')]", solutions(session, "thread_join(left, X)"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hoarders(40)",
        "repeat, numlist(1, 1000, L), thread_send_message(jobs, L), fail",
        "findall(E, (between(1, 40, _), engine_create(_, (numlist(1, 100000, L), engine_yield(x),"
            + " length(L, _)), E), engine_next(E, _)), Es), count(100000), length(Es, _)"
      })
  void theMemoryLimitCoversTheWholeSession(String goal) {
    try (Session session = PROGRAM.newSession()) {
      assertExceeds("memory", session.query(goal).memoryLimit(20 << 20));
    }
  }

  @Test
  void haltInAThreadHaltsTheQuery() {
    try (Session session = PROGRAM.newSession()) {
      Query query = session.query("thread_create(halt(3), _), thread_get_message(_)");
      assertEquals(3, assertThrows(HaltException.class, query::holds).status());
    }
  }

  @Test
  void anErrorInADetachedThreadIsReported() {
    try (Session session = PROGRAM.newSession()) {
      StringBuilder errors = new StringBuilder();
      session
          .query(
              "thread_create(atom_length(_, _), _, [alias(careless), detached(true)]),"
                  + " thread_wait(\\+ is_thread(careless), [retry_every(0.001)])")
          .errorOutput(errors)
          .holds();
      assertContains("Thread careless, which was running atom_length(_1,_2), died", errors);
    }
  }

  private static void assertExceeds(String limit, Query query) {
    assertContains(
        limit + " limit exceeded",
        assertThrows(LimitExceededException.class, query::holds).getMessage());
  }
}
