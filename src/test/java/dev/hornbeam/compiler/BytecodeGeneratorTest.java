package dev.hornbeam.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What random programs do not show: when code is compiled, and what happens at the limits. */
class BytecodeGeneratorTest {
  private static final String COUNT =
      "count(N, N) :- !.\ncount(I, N) :- J is I + 1, count(J, N).\n";

  private final Path folder;

  BytecodeGeneratorTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void aLoopIsCompiledInMidRun() throws IOException {
    Session session = load(Tier.MIXED, COUNT + "main :- count(0, 100000).");
    assertFalse(isCompiled(session, "count", 2));
    assertTrue(Query.holds(session, Atom.of("main")));
    assertTrue(isCompiled(session, "count", 2));
  }

  @Test
  void coldCodeIsNotCompiled() throws IOException {
    Session session = load(Tier.MIXED, COUNT + "main :- count(0, 10).");
    assertTrue(Query.holds(session, Atom.of("main")));
    assertFalse(isCompiled(session, "count", 2));
  }

  @Test
  void clausesThatTestsTellApartLeaveNoChoicePoint() throws IOException {
    String program =
        """
        side([X|_], Y, left) :- X =< Y.
        side([X|_], Y, right) :- X > Y.
        main :- side([1], 2, _).
        """;
    try (Query query = new Query(load(Tier.COMPILED, program), Atom.of("main"))) {
      assertTrue(query.next());
      assertFalse(query.hasAlternatives());
    }
  }

  @Test
  void aTestSeesWhatAnEarlierClauseChangedInPlace() throws IOException {
    assertPrints(
        "changed",
        """
        p(c(N), C) :- N =:= 0, nb_setarg(1, C, 1), fail.
        p(c(N), _) :- N > 0, write(changed).
        main :- C = c(0), p(C, C).
        """);
  }

  @Test
  void aGoalThatAWokenGoalWakesRunsBeforeTheCut() throws IOException {
    assertPrints(
        "refused",
        """
        same(X, X).
        hooks:attr_unify_hook(same(Y), _) :- same(Y, 1).
        p(X) :- X = 1, !, write(accepted).
        p(_) :- write(refused).
        main :- freeze(Y, fail), put_attr(X, hooks, same(Y)), p(X).
        """);
  }

  @Test
  void theLastOfThirtyTwoClausesIsRetried() throws IOException {
    String facts = each(32, "\n", i -> "n(" + i + ").");
    assertPrints("528", facts + "\nmain :- aggregate_all(sum(N), n(N), Sum), write(Sum).");
  }

  @Test
  void aClauseTooLongForOneMethodRunsInPieces() throws IOException {
    String steps = each(600, ", ", i -> "X" + i + " is X" + (i - 1) + " + Step");
    assertPrints(
        "600 1200 ",
        "p(X0, X600) :- ( Step = 1 ; Step = 2 ), "
            + steps
            + ".\nmain :- forall(p(0, X), format('~w ', [X])).");
  }

  @Test
  void aRowOfDisjunctionsDoesNotMultiplyTheCode() throws IOException {
    String row = each(12, ", ", i -> "( X" + i + " = 0 ; X" + i + " = 1 )");
    String program = "p :- " + row + ".\nmain :- aggregate_all(count, p, N), write(N).";
    Session session = load(Tier.COMPILED, program);
    assertEquals("4096", Tier.COMPILED.output(session));
    assertTrue(isCompiled(session, "p", 0));
  }

  @Test
  void aHeadTooLargeToCompileIsInterpreted() throws IOException {
    String list = each(2000, ", ", i -> "X" + i);
    assertPrints(
        "2000", "p([" + list + "], X2000).\nmain :- numlist(1, 2000, L), p(L, X), write(X).");
  }

  @Test
  void deeplyNestedRoundingsAreLeftToTheInterpreter() throws IOException {
    String expression = "floor(sqrt(9 / ".repeat(22) + "X" + "))".repeat(22);
    assertPrints("2", "p(X, Y) :- Y is " + expression + ".\nmain :- p(2, Y), write(Y).");
  }

  private void assertPrints(String expected, String program) throws IOException {
    for (Tier tier : Tier.values()) {
      assertEquals(expected, tier.output(load(tier, program)), tier.name());
    }
  }

  private Session load(Tier tier, String program) throws IOException {
    String text = ":- style_check(-singleton).\n" + program + "\n";
    return tier.load(Files.writeString(folder.resolve("program.pl"), text));
  }

  private static boolean isCompiled(Session session, String name, int arity) {
    Functor functor = Functor.of(name, arity);
    return Objects.requireNonNull(session.database().resolve(Atom.USER, functor, false))
        .isCompiled();
  }

  private static String each(int count, String separator, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(separator));
  }
}
