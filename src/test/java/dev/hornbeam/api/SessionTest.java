package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
  private static final Program PROGRAM =
      Embedded.program(
          """
      :- dynamic fact/1.
      :- forall(between(1, 20, N), assertz(fact(N))), nb_setval(list, [a]), flag(count, _, 5).
      outer :- inner(_), true.
      inner(X) :- atom_length(X, _), fact(X).
      """);

  private final Session session = PROGRAM.newSession();

  @Test
  void changesStayInTheirSession() {
    String changes =
        "retract(fact(1)), asserta(fact(0)), op(200, xfy, new), set_prolog_flag(occurs_check, true), nb_getval(list, L), nb_setarg(1, L, b), flag(count, N, N + 1)";
    assertTrue(session.query(changes).holds());
    String state =
        "once(fact(F)), nb_getval(list, L), flag(count, N, N), current_prolog_flag(occurs_check, O), findall(P, current_op(P, _, new), Ps), X = [F, L, N, O, Ps]";
    assertEquals("[[0,[b],6,true,[200]]]", solutions(session, state));
    assertEquals("[[1,[a],5,false,[]]]", solutions(PROGRAM.newSession(), state));
  }

  @Test
  void aChangedSharedPredicateActsLikeOnesOwn() {
    Random random = new Random(5);
    List<String> changes =
        List.of(
            "asserta(P)",
            "assertz(P)",
            "retract(P)",
            "retractall(P)",
            "clause(P, true, R), erase(R), clause_property(R, erased)",
            "functor(P, F, 1), functor(Q, F, 1), once(retract(Q))",
            "functor(P, F, 1), findall(X, (call(F, X), (retract(P) -> true ; assertz(P))), L)");
    for (int round = 0; round < 30; round++) {
      try (Session both = PROGRAM.newSession()) {
        both.query("forall(fact(N), assertz(copy(N)))").holds();
        for (int step = 0; step < 60; step++) {
          String goal =
              changes.get(random.nextInt(changes.size()))
                  + ", functor(P, Name, 1), findall(Y, call(Name, Y), All), ignore(L = []), Seen = L-All";
          int key = random.nextInt(25);
          Function<String, Optional<Value>> outcome =
              name ->
                  both.query(goal)
                      .bind("P", Value.compound(name, key))
                      .first()
                      .map(answer -> answer.get("Seen"));
          assertEquals(outcome.apply("copy"), outcome.apply("fact"), goal);
        }
      }
    }
  }

  @Test
  void aSmallChangeToALargePredicateTakesLittleMemory() {
    Program large = Embedded.program(":- forall(between(1, 100000, N), assertz(row(N, N))).");
    String goal =
        "retract(row(7, _)), assertz(row(7, new)), asserta(row(0, 0)), forall(between(1, 50000, N), (row(N, _), numlist(1, 5, _)))";
    assertTrue(large.newSession().query(goal).memoryLimit(1 << 20).holds());
    assertTrue(
        large.newSession().query("repeat, \\+ once(retract(row(_, _))), !, \\+ row(_, _)").holds());
    assertEquals("[7]", solutions(large.newSession(), "row(7, X)"));
  }

  @Test
  void queriesInterleave() {
    Query from = session.query("between(Low, inf, N)");
    Iterator<Answer> low = from.bind("Low", 1).stream().iterator();
    Iterator<Answer> high = from.bind("Low", 100).stream().iterator();
    assertEquals(
        List.of(1, 100, 2, 3, 101),
        Stream.of(low, high, low, low, high)
            .map(answers -> answers.next().get("N", int.class))
            .toList());
    session.close();
    assertThrows(IllegalStateException.class, low::next);
    assertThrows(IllegalStateException.class, from::holds);
  }

  @Test
  void closingRunsCleanupHandlers() {
    StringBuilder log = new StringBuilder();
    Query guarded = session.query("call_cleanup(fact(_), write(Name))").output(log);
    guarded.bind("Name", "a").first();
    try (Stream<Answer> answers = guarded.bind("Name", "b").stream()) {
      answers.findFirst();
      assertEquals("a", log.toString());
    }
    guarded.bind("Name", "d").stream().findFirst();
    guarded.bind("Name", "c").stream().findFirst();
    session.close();
    assertEquals("abcd", log.toString());
  }

  @Test
  void anErrorHasItsBallMessageAndBacktrace() {
    PrologException error =
        assertThrows(PrologException.class, () -> session.query("outer").holds());
    assertContains("error(instantiation_error,context(system:atom_length/2,", error.term());
    assertContains("atom_length/2: Arguments are not", error.getMessage());
    assertEquals("[inner/1 at text 1:4, outer/0 at text 1:3]", error.backtrace().toString());
    assertEquals(
        Value.compound("mine", 1),
        assertThrows(PrologException.class, () -> session.query("X = 1, throw(mine(X))").list())
            .term());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "foo(", "true. halt", "a b"})
  void aQueryIsExactlyOneTerm(String text) {
    assertContains(
        "syntax_error", assertThrows(PrologException.class, () -> session.query(text)).term());
  }

  @Test
  void haltEndsOnlyTheQuery() {
    assertEquals(
        3,
        assertThrows(
                HaltException.class,
                () -> session.query("with_output_to(atom(_), catch(halt(3), _, true))").holds())
            .status());
    StringBuilder output = new StringBuilder();
    assertTrue(session.query("write(alive)").output(output).holds());
    assertEquals("alive", output.toString());
  }

  @Test
  void eachQueryHasItsOwnStreams() {
    StringBuilder output = new StringBuilder();
    StringBuilder errors = new StringBuilder();
    assertEquals("[end_of_file]", solutions(session, "write(lost), read(X)"));
    assertEquals(
        2,
        session
            .query("between(1, 2, _), read(X), print(X), write(user_error, oops)")
            .input("é. f(😀).")
            .output(output)
            .errorOutput(errors)
            .list()
            .size());
    assertEquals("[end_of_file]", solutions(session, "write(lost), read(X)"));
    assertEquals("éf(😀) oopsoops", output + " " + errors);
  }

  @Test
  void longOutputKeepsItsCharactersWhole() {
    StringBuilder output = new StringBuilder();
    session.query("forall(between(1, 30000, _), write('a語😀'))").output(output).holds();
    assertEquals("a語😀".repeat(30000), output.toString());
  }

  @Test
  void twoThreadsCannotShareASession() throws Exception {
    CountDownLatch inside = new CountDownLatch(1);
    Writer signal =
        new StringWriter() {
          @Override
          public void flush() {
            inside.countDown();
          }
        };
    Thread other =
        new Thread(
            () ->
                assertThrows(
                    LimitExceededException.class,
                    () ->
                        session
                            .query("write(a), flush_output, repeat, fail")
                            .output(signal)
                            .holds()));
    other.start();
    inside.await();
    assertContains(
        "in use", assertThrows(IllegalStateException.class, () -> session.query("true").holds()));
    other.interrupt();
    other.join();
    assertTrue(session.query("true").holds());
  }

  @Test
  void sessionsInheritCharacterConversions() {
    Program converting =
        Embedded.program(":- char_conversion(x, y), set_prolog_flag(char_conversion, true).");
    String read = "open_string(\"x.\", S), read(S, X)";
    assertEquals("[x]", solutions(converting.newSession(), "char_conversion(x, x), " + read));
    assertEquals("[y]", solutions(converting.newSession(), read));
  }

  @Test
  void aSessionMayAddToItsProgramsSingleSidedRules() {
    Program rules = Embedded.program(":- dynamic p/2.\np(1, X) => X = one.");
    assertEquals(
        "[one, two, matching_rule]",
        solutions(
            rules.newSession(),
            "assertz((p(2, Y) => Y = two)), between(1, 3, N), catch(p(N, X), error(existence_error(X, _), _), true)"));
  }

  @Test
  void openQueriesKeepTheirBacktrackableValuesApart() {
    Session session = Embedded.EMPTY.newSession();
    session.query("nb_setval(v, base)").holds();
    try (var first = session.query("b_setval(v, first), repeat, b_getval(v, X)").stream();
        var second = session.query("b_setval(v, second), repeat, b_getval(v, X)").stream()) {
      var firsts = first.iterator();
      var seconds = second.iterator();
      firsts.next();
      seconds.next();
      assertEquals("first", firsts.next().get("X").toString());
      assertEquals("second", seconds.next().get("X").toString());
      assertEquals("[base]", Embedded.solutions(session, "b_getval(v, X)"));
    }
  }

  @Test
  void aConstraintMadeInANestedQueryHoldsForCompiledCallers() {
    Program program =
        Embedded.program(
            """
        :- set_prolog_flag(compile, always).
        portray(leak) :- dif(X, 1), nb_setval(leaked, X).
        bind :- format(atom(_), '~p', [leak]), nb_getval(leaked, X), X = 1.
        """);
    assertEquals(
        "[refused]", Embedded.solutions(program.newSession(), "bind -> X = bound ; X = refused"));
  }
}
