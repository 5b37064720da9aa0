package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What {@link Program#coverage} tells. The counting itself is tested at the command line. */
class CoverageTest {
  private final Program program =
      Program.builder()
          .coverage()
          .consultText(
              """
              sign(N, S) :- ( N < 0 -> S = minus ; S = plus ).
              :- begin_tests(signs).
              test(negative, S == minus) :- sign(-1, S).
              :- end_tests(signs).
              """)
          .build();

  @Test
  void testsAndSessionsAddUpAndAReportStaysAsItWas() {
    program.tests().forEach(UnitTest::run);
    Program.Coverage tested = program.coverage();
    Embedded.solutions(program.newSession(), "sign(1, X)");
    assertEquals(
        List.of(new Problem("text 1", 1, 38, "a goal of sign/2 never ran")), tested.gaps());
    assertEquals(2.0 / 3, tested.goals());
    assertEquals(List.of(), program.coverage().gaps());
  }

  @Test
  void sessionsOnSeveralThreadsLoseNoCount() {
    IntStream.range(0, 8)
        .parallel()
        .forEach(
            i -> program.newSession().query("forall(between(1, 9000, N), sign(N, _))").holds());
    Embedded.assertContains("FNDA:72000,sign/2", program.coverage().lcov());
  }

  @Test
  void anOrdinaryProgramHasNoCoverage() {
    assertThrows(IllegalStateException.class, Embedded.EMPTY::coverage);
  }
}
