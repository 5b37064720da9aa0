package dev.hornbeam.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.api.Answer;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.PrologException;
import dev.hornbeam.api.Session;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The mechanisms that everything else stands on, in the interpreter and in compiled code. */
@ParameterizedClass(name = "compile={0}")
@ValueSource(strings = {"never", "auto", "always"})
@Timeout(120)
class BothTiersTest {
  private static final String TEXT =
      """
      top(X) :- middle(X), done.
      middle(X) :- bottom(X), done.
      bottom(X) :- rate(R), _ is R / X, done.
      done.
      rate(10).
      :- dynamic extra/1.
      same(X, X).
      view(R-Es-C) :- rate(R), findall(E, extra(E), Es), ( same(V, f(V)) -> C = cycle ; C = none ).
      from(N, N).
      from(N, M) :- K is N + 1, from(K, M).
      scaled(X, Y) :- shift(need(F)), Y is X * F.
      total(X, Z) :- scaled(X, Y), Z is Y + 1.
      counted(Goal, N) :-
          C = c(0), ( Goal, arg(1, C, A), B is A + 1, nb_setarg(1, C, B), fail ; arg(1, C, N) ).
      warm :- forall(between(1, 30000, N),
                     ( top(N), view(_), once(from(N, _)), reset(total(N, _), _, _) )).
      """;

  private final Program program;

  BothTiersTest(String mode) {
    program = Program.builder().flag("compile", mode).consultText(TEXT).build();
    assertTrue(program.newSession().query("warm").holds());
  }

  private static String x(Session session, String goal) {
    return session.query(goal).first().orElseThrow().get("X").toString();
  }

  @Test
  void oneThreadsChangesDoNotReachAnother() throws Exception {
    CountDownLatch reading = new CountDownLatch(1);
    CountDownLatch changed = new CountDownLatch(1);
    CompletableFuture<Set<String>> seen =
        CompletableFuture.supplyAsync(
            () -> {
              Session reader = program.newSession();
              Set<String> views = new HashSet<>();
              for (int after = 0; after < 100; after += changed.getCount() == 0 ? 1 : 0) {
                views.add(x(reader, "view(X)"));
                reading.countDown();
              }
              return views;
            },
            task -> new Thread(task).start());
    Session writer = program.newSession();
    try {
      reading.await();
      String changes =
          "assertz(extra(1)), abolish(rate/1), assertz(rate(20)), set_prolog_flag(occurs_check, true)";
      assertEquals("20-[1]-none", x(writer, changes + ", warm, view(X)"));
    } finally {
      changed.countDown();
    }
    assertEquals(Set.of("10-[]-cycle"), seen.get());
  }

  @Test
  void twoOpenQueriesAdvanceAlternately() {
    Session session = program.newSession();
    Iterator<Answer> low = session.query("from(1, X)").stream().iterator();
    Iterator<Answer> high = session.query("from(100, X)").stream().iterator();
    List<Integer> answers = new ArrayList<>();
    for (int turn = 0; turn < 3; turn++) {
      answers.add(low.next().get("X", int.class));
      answers.add(high.next().get("X", int.class));
    }
    assertEquals(List.of(1, 100, 2, 101, 3, 102), answers);
  }

  @Test
  void anUncaughtErrorListsItsCallersWithTheirLines() {
    PrologException error =
        assertThrows(PrologException.class, () -> program.newSession().query("top(0)").holds());
    assertEquals(
        "[bottom/1 at text 1:3, middle/1 at text 1:2, top/1 at text 1:1]",
        error.backtrace().toString());
  }

  @Test
  void aContinuationCanBeCopiedAndRunTwice() {
    String goal =
        "reset(total(5, Z), need(F), K), copy_term(F-Z-K, 2-A-First),"
            + " copy_term(F-Z-K, 3-B-Second), First, Second, var(Z), X = A-B";
    assertEquals("11-16", x(program.newSession(), goal));
  }

  @Test
  void aCounterInAClauseStartsFromZeroOnEveryCall() {
    Session session = program.newSession();
    assertFalse(
        session.query("between(1, 30000, _), counted(member(_, [a, b]), N), N \\== 2").holds());
    assertEquals("0", x(program.newSession(), "counted(fail, X)"));
  }
}
