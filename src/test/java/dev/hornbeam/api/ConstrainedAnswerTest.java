package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an embedder sees of constraints and tables. */
class ConstrainedAnswerTest {
  private final Session session =
      Program.builder()
          .consultText(
              """
              :- use_module(library(clpfd)).
              :- table upto/2.
              upto(_, 0).
              upto(Max, N) :- upto(Max, M), M < Max, N is M + 1.
              :- table shaves/2.
              shaves(barber, X) :- member(X, [barber, mayor]), tnot(shaves(X, X)).
              """)
          .build()
          .newSession();

  @Test
  void anAnswerKnowsItsTruthValue() {
    Answer certain = session.query("shaves(barber, mayor)").first().orElseThrow();
    assertEquals(Truth.TRUE, certain.truth());
    assertEquals(List.of(), certain.delays());
    Answer paradox = session.query("X = barber, shaves(X, X)").first().orElseThrow();
    assertEquals(Truth.UNDEFINED, paradox.truth());
    assertEquals("[shaves(barber,barber)]", paradox.delays().toString().replace(" ", ""));
    assertEquals("X = barber, undefined", paradox.toString());
  }

  @Test
  void linearConstraintsAreProjectedOnTheAnswer() {
    Session linear =
        Embedded.program(":- use_module(library(clpq)). large(X) :- {X > Y, Y > 3}.").newSession();
    Answer answer = linear.query("large(X)").first().orElseThrow();
    assertEquals(
        List.of(Value.compound("{}", Value.compound(">", answer.get("X"), 3))),
        answer.residualGoals());
  }

  @Test
  void residualGoalsShareTheVariablesOfTheAnswer() {
    Answer answer = session.query("dif(X, a)").first().orElseThrow();
    assertEquals(List.of(Value.compound("dif", answer.get("X"), "a")), answer.residualGoals());
  }

  @Test
  void eachAnswerHasItsOwnResidualGoals() {
    List<Answer> answers = session.query("X #> Y, ( true ; X = 2, Y = 1 ; true )").list();
    assertEquals(
        List.of(1, 0, 1), answers.stream().map(answer -> answer.residualGoals().size()).toList());
  }

  @Test
  void aVariableThatAWorkerFrozeWakesInItsCaller() {
    try (Session plain = Program.builder().build().newSession()) {
      assertEquals(0, plain.query("first_solution(X, [freeze(X, fail)], []), X = 1").list().size());
    }
  }

  @Test
  void tablesCountTowardsTheMemoryLimit() {
    assertThrows(
        LimitExceededException.class,
        () -> session.query("upto(1000000000, _)").memoryLimit(4 << 20).holds());
    assertEquals(1001, session.query("upto(1000, N)").memoryLimit(4 << 20).list().size());
  }

  @Test
  void aLimitLeavesNoShortTable() {
    assertThrows(
        LimitExceededException.class,
        () -> session.query("upto(20000, _)").inferenceLimit(1000).holds());
    assertTrue(session.query("upto(20000, N), N == 20000").holds());
  }

  @Test
  void slowPropagationObeysTheTimeLimit() {
    Query slow = session.query("[X, Y] ins 0..1000000000000, X #> Y, Y #> X");
    assertThrows(
        LimitExceededException.class, () -> slow.timeLimit(Duration.ofMillis(100)).holds());
  }
}
