package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.System.Logger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Contexts, default limits, lambdas, listeners, logging and tests. */
class RequestTest {
  static final class Tenants {
    @Builtin("tenant")
    String tenant(@Builtin.Context StringBuilder request) {
      return request.toString();
    }

    @Builtin("millis_left")
    Optional<Long> millisLeft(Session session) {
      return session.timeLeft().map(Duration::toMillis);
    }
  }

  private static final Program TENANTS = Program.builder().builtins(new Tenants()).build();

  @Test
  void aBuiltinTakesTheContextOfItsSession() {
    assertEquals("[acme]", solutions(TENANTS.newSession(new StringBuilder("acme")), "tenant(X)"));
    assertEquals(
        "[[acme,acme]]",
        solutions(
            TENANTS.newSession(new StringBuilder("acme")),
            "concurrent_maplist([_, T]>>tenant(T), [1, 2], X)"));
    assertContains(
        "no context",
        assertThrows(PrologException.class, TENANTS.newSession().query("tenant(_)")::holds));
  }

  @Test
  void aBuiltinKnowsTheTimeThatRemains() {
    Query query = TENANTS.newSession().query("millis_left(T), T > 0, T =< 600000");
    assertFalse(query.holds());
    assertTrue(query.timeLimit(Duration.ofMinutes(10)).holds());
  }

  @Test
  void aQueryStartsWithTheLimitsOfItsProgram() {
    Query query =
        Program.builder()
            .inferenceLimit(1000)
            .build()
            .newSession()
            .query("numlist(1, 5000, L), maplist(succ, L, _)");
    assertThrows(LimitExceededException.class, query::holds);
    assertTrue(query.inferenceLimit(1_000_000).holds());
  }

  @Test
  void aRelationSeesWhichArgumentsAreBound() throws IOException, ClassNotFoundException {
    Program program =
        Program.builder()
            .relation(
                "square",
                2,
                call ->
                    (call.isBound(0) ? Stream.of(call.get(0, int.class)) : Stream.of(1, 2, 3))
                        .map(n -> List.of(n, n * n)))
            .relation("short", 2, call -> Stream.of(List.of(1)))
            .build();
    Session session = ((Program) Embedded.deserialised(Embedded.serialised(program))).newSession();
    assertEquals("[81]", solutions(session, "square(9, X)"));
    assertEquals("[2]", solutions(session, "square(X, 4)"));
    assertContains(
        "type_error",
        assertThrows(PrologException.class, session.query("square(a, _)")::holds).term());
    assertContains(
        "2 values", assertThrows(PrologException.class, session.query("short(_, _)")::holds));
  }

  @Test
  void theListenerHearsOfEachRunOnce() {
    List<Query.Report> reports = new ArrayList<>();
    Session session =
        Program.builder().listener(reports::add).inferenceLimit(100_000).build().newSession("id");
    session.query("member(_, [a, b])").list();
    session.query("fail").holds();
    session.query("fail").whyNot();
    assertThrows(PrologException.class, session.query("throw(x)")::holds);
    assertThrows(LimitExceededException.class, session.query("repeat, fail")::holds);
    try (Stream<Answer> answers = session.query("repeat").stream()) {
      assertEquals(3, answers.limit(3).toList().size());
    }
    assertEquals(
        "[SUCCEEDED 2, FAILED 0, FAILED 0, ERROR 0, LIMIT 0, SUCCEEDED 3]",
        reports.stream().map(each -> each.outcome() + " " + each.answers()).toList().toString());
    Query.Report endless = reports.get(4);
    assertEquals("repeat, fail", endless.goal());
    assertEquals(Optional.of("id"), endless.context());
    assertTrue(endless.inferences() >= 100_000 && endless.time().toNanos() > 0);
  }

  @Test
  void messagesGoToTheLogger() {
    List<String> lines = new ArrayList<>();
    Logger logger =
        new Logger() {
          @Override
          public String getName() {
            return "rules";
          }

          @Override
          public boolean isLoggable(Level level) {
            return true;
          }

          @Override
          public void log(Level level, ResourceBundle bundle, String text, Throwable thrown) {
            lines.add(level + " " + text);
          }

          @Override
          public void log(Level level, ResourceBundle bundle, String text, Object... values) {
            lines.add(level + " " + text);
          }
        };
    try (Session session =
        Program.builder().logger(logger).consultText("a(X).").build().newSession()) {
      session
          .query("print_message(error, format(bad, [])), format(user_error, 'one~ntwo', [])")
          .holds();
    }
    assertEquals(
        List.of("WARNING text 1:1: Singleton variables: [X]", "ERROR bad", "INFO one", "INFO two"),
        lines);
  }

  @Test
  void testsAreListedAndRunOneByOne() {
    List<UnitTest> tests =
        Program.builder()
            .strict()
            .consultText(
                """
                :- dynamic ready/0.
                :- begin_tests(unit, [setup(assertz(user:ready))]).
                test(passes) :- ready.
                test(fails, X == 2) :- X = 1.
                test(waits, blocked(later)) :- fail.
                test(each, forall(member(X, [1, 2]))) :- X < 2.
                :- end_tests(unit).
                """)
            .build()
            .tests();
    assertEquals("[unit:passes, unit:fails, unit:waits, unit:each]", tests.toString());
    assertTrue(tests.get(0).run());
    assertContains("text 1:4", assertThrows(AssertionError.class, tests.get(1)::run));
    assertFalse(tests.get(2).run());
    assertContains("[2]", assertThrows(AssertionError.class, tests.get(3)::run));
  }
}
