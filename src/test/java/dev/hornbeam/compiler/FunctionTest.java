package dev.hornbeam.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.engine.code.FunctionCode;
import dev.hornbeam.engine.session.Program;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which predicates run as functions, and that no program can tell. */
class FunctionTest {
  private static final String JOIN = "join([], L, L).\njoin([X|Xs], L, [X|R]) :- join(Xs, L, R).\n";

  private static final String SIZE = "size([], 0).\nsize([_|Xs], N) :- size(Xs, M), N is M + 1.\n";

  private final Path folder;

  FunctionTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void aGroupOfDeterministicPredicatesRunsAsFunctions() throws IOException {
    String program =
        """
        even([], yes).
        even([_|Xs], Answer) :- odd(Xs, Answer).
        odd([], no).
        odd([_|Xs], Answer) :- even(Xs, Answer).
        main :- even([a, b, c], Answer), write(Answer).
        """;
    assertFunction("no", program, "even", 2);
  }

  @Test
  void aSearchThatIsCutAtOnceIsAFunction() throws IOException {
    String program =
        """
        item(X, [X|_]).
        item(X, [_|Xs]) :- item(X, Xs).
        has(X, Xs, Answer) :- ( item(X, Xs) -> Answer = yes ; Answer = no ).
        main :- has(c, [a, b, c, c], Answer), write(Answer).
        """;
    assertFunction("yes", program, "has", 3);
  }

  @Test
  void severalListsAreFilledInOneLoop() throws IOException {
    String program =
        """
        deal([], [], [], []).
        deal([A, B, C|Xs], [A|As], Bs, [C, C|Cs]) :- Bs = [B|More], deal(Xs, As, More, Cs).
        main :- deal([1, 2, 3, 4, 5, 6], As, Bs, Cs), write(As-Bs-Cs).
        """;
    assertFunction("[1,4]-[2,5]-[3,3,6,6]", program, "deal", 4);
  }

  @Test
  void aPredicateWithSeveralAnswersIsNoFunction() throws IOException {
    Session session = load(Tier.COMPILED, "n(1).\nn(2).\nmain :- forall(n(X), write(X)).");
    assertEquals("12", Tier.COMPILED.output(session));
    assertFalse(isFunction(session, "n", 1));
  }

  @Test
  void anotherModeRunsInGeneralCode() throws IOException {
    assertFunction(
        "[]-[a] [a]-[] ",
        JOIN + "main :- join([], [], _), forall(join(X, Y, [a]), format('~w ', [X-Y])).",
        "join",
        3);
  }

  @Test
  void anOutputThatIsAlsoAnInputIsBoundInTime() throws IOException {
    String program =
        """
        kind(f(X), seen) :- nonvar(X).
        main :- kind(f(1), _), ( kind(f(Y), Y) -> write(Y) ; write(failed) ).
        """;
    assertFunction("seen", program, "kind", 2);
  }

  @Test
  void aChoicePointThatAnInputLeavesIsKept() throws IOException {
    String program =
        """
        sign(X, low) :- X < 5.
        sign(X, high) :- X > 2.
        main :- sign(1, _), forall(sign(3, Sign), write(Sign)).
        """;
    assertFunction("lowhigh", program, "sign", 2);
  }

  @Test
  void anOutputWithAttributesWakesItsGoal() throws IOException {
    assertFunction(
        "woken",
        JOIN + "main :- freeze(X, write(woken)), join([a], [], _), join([a], [], X).",
        "join",
        3);
  }

  @Test
  void anErrorComesFromGeneralCode() throws IOException {
    String program =
        """
        next(X, Y) :- Y is X + 1.
        main :- next(1, _), catch(next(a, _), error(Error, _), write(Error)).
        """;
    assertFunction("type_error(evaluable,a/0)", program, "next", 2);
  }

  @Test
  void aFunctionThatOftenGivesUpIsRetired() throws IOException {
    String program =
        SIZE
            + """
            main :- size([a], _), numlist(1, 1000, Xs),
                aggregate_all(sum(N), ( between(1, 100, _), size(Xs, N) ), Sum), write(Sum).
            """;
    Session session = load(Tier.COMPILED, program);
    assertEquals("100000", Tier.COMPILED.output(session));
    assertFalse(isFunction(session, "size", 2));
  }

  @Test
  void workThatIsLostCountsAsNoInferences() throws IOException {
    String program =
        JOIN
            + """
            main :- join([], [], _), statistics(inferences, Before),
                once(join([a, b, c|_], [], _)), statistics(inferences, After),
                Count is After - Before, write(Count).
            """;
    assertEquals(output(Tier.INTERPRETED, program), output(Tier.COMPILED, program));
  }

  @Test
  void anEndlessFunctionObeysLimits() throws IOException {
    String program =
        """
        spin(X) :- spin(X).
        main :- call_with_inference_limit(spin(a), 100000, Result), write(Result),
            catch(call_with_time_limit(0.05, spin(a)), time_limit_exceeded, write(' stopped')).
        """;
    assertFunction("inference_limit_exceeded stopped", program, "spin", 1);
  }

  @Test
  void onlyTheSessionThatRedefinesACalleeLosesTheFunction() throws IOException {
    String text =
        """
        rate(2).
        cost(X, Y) :- rate(R), Y is X * R.
        main :- cost(3, Y), write(Y).
        change :- abolish(rate/1), assertz(rate(5)).
        """;
    Program program = load(Tier.COMPILED, text).toProgram();
    Session changed = program.newSession();
    assertEquals("6", Tier.COMPILED.output(changed));
    assertTrue(isFunction(changed, "cost", 2));
    assertTrue(Query.holds(changed, Atom.of("change")));
    assertEquals("15", Tier.COMPILED.output(changed));
    Session other = program.newSession();
    assertEquals("6", Tier.COMPILED.output(other));
    assertTrue(isFunction(other, "cost", 2));
  }

  @Test
  void aClauseThatIsAddedToACalleeIsSeen() throws IOException {
    Path more = Files.writeString(folder.resolve("more.pl"), ":- multifile rate/2.\nrate(b, 5).\n");
    String program =
        """
        :- multifile rate/2.
        rate(a, 2).
        cost(Kind, Y) :- rate(Kind, R), Y is 3 * R.
        main :- \\+ cost(b, _), consult(%s), cost(b, Y), write(Y).
        """;
    assertEquals(
        "15",
        output(Tier.COMPILED, program.formatted('"' + more.toString().replace('\\', '/') + '"')));
  }

  @Test
  void mostRandomPureProgramsHaveAFunction() throws IOException {
    int programs = 20;
    int withFunction = 0;
    for (int i = 0; i < programs; i++) {
      Session session =
          TierComparison.withDriver(Tier.COMPILED, TierComparison.write(3L * i, false, folder));
      Tier.COMPILED.output(session);
      boolean found = false;
      for (int arity = 2; arity <= 6; arity++) {
        found |= isFunction(session, "p0", arity) || isFunction(session, "p1", arity);
      }
      withFunction += found ? 1 : 0;
    }
    assertTrue(withFunction > programs / 2, withFunction + " of " + programs);
  }

  private void assertFunction(String expected, String program, String name, int arity)
      throws IOException {
    assertEquals(expected, output(Tier.INTERPRETED, program));
    Session session = load(Tier.COMPILED, program);
    assertEquals(expected, Tier.COMPILED.output(session));
    assertTrue(isFunction(session, name, arity));
  }

  private String output(Tier tier, String program) throws IOException {
    return tier.output(load(tier, program));
  }

  private Session load(Tier tier, String program) throws IOException {
    return tier.load(Files.writeString(folder.resolve("program.pl"), program + "\n"));
  }

  private static boolean isFunction(Session session, String name, int arity) {
    return session.resolve(session.jit().links().get(Atom.USER, Functor.of(name, arity)))
        instanceof FunctionCode;
  }
}
