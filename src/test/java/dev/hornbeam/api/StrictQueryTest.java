package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The mistakes that a strict program finds only as it runs. */
class StrictQueryTest {
  private static final String POLICY =
      """
      :- dynamic banned/1.
      :- multifile hook/1.
      small(A) :- \\+ A > 1000.
      doubled(A) :- B is 2 * A + 1, B < 1000.
      summed(A) :- sum_list([A], Sum), Sum < 1000.
      largest(A) :- aggregate_all(max(X), member(X, [A, 1]), Max), Max < 1000.
      area(R, A) :- A is truncate(pi * R * R), A < inf.
      limit(inf()).
      tagged(Tags) :- member(banned, Tags), !.
      """;

  private static final String PARADOX =
      """
      :- table allow/0, deny/0, path/2.
      allow :- tnot(deny).
      deny :- tnot(allow).
      path(A, C) :- path(A, B), path(B, C).
      path(1, 2).
      path(2, 3).
      """;

  record Banned(String user) {}

  private static final Program STRICT = Program.builder().strict().consultText(POLICY).build();

  private static String error(Query query) {
    return assertThrows(PrologException.class, query::holds).term().toString();
  }

  private static String error(String goal) {
    return error(STRICT.newSession().query(goal));
  }

  @Test
  void dataOfTheWrongTypeIsAnErrorInEveryTier() {
    for (String mode : List.of("never", "always")) {
      Session session =
          Program.builder().strict().flag("compile", mode).consultText(POLICY).build().newSession();
      for (String rule : List.of("small", "doubled", "summed", "largest")) {
        Query query = session.query(rule + "(A)");
        assertTrue(query.bind("A", 5).holds());
        for (Object data : List.of("e", "nan", "epsilon", List.of(5), new Value.Text("x"))) {
          assertContains("type_error(number,", error(query.bind("A", data)));
        }
      }
      assertTrue(session.query("tagged([banned]), \\+ tagged([])").holds());
      assertContains("type_error(list,", error(session.query("\\+ tagged(@(null))")));
      assertEquals("[12]", solutions(session, "area(2, X), limit(L), X < L, e < 3"));
    }
  }

  @Test
  void textIsNoListToSearch() {
    for (String goal :
        List.of(
            "selectchk(a, L, _)",
            "ord_memberchk(a, L)",
            "include(==(a), L, [_])",
            "exclude(==(b), L, [_])")) {
      Query query = STRICT.newSession().query(goal);
      assertTrue(query.bind("L", List.of("a")).holds());
      assertContains("type_error(list,", error(query.bind("L", "a")));
    }
  }

  @Test
  void aNumberIsFinite() {
    Query small = STRICT.newSession().query("small(A)");
    assertThrows(ConversionException.class, () -> small.bind("A", Double.NaN));
    assertThrows(
        ConversionException.class, () -> small.bind("A", List.of(Float.NEGATIVE_INFINITY)));
    assertContains("evaluation_error", error(small.bind("A", new Value.Real(Double.NaN))));
  }

  @Test
  void aCatcherTakesOnlyTheErrorsThatItNames() {
    assertContains("type_error", error("catch(small(x), _, true)"));
    assertContains("type_error", error("G = catch(small(x), error(_, _), true), G"));
    assertContains("type_error", error("catch(catch(small(x), E, throw(E)), _, true)"));
    Session session = STRICT.newSession();
    assertTrue(session.query("catch(small(x), error(type_error(_, _), _), true)").holds());
    assertEquals("[mine]", solutions(session, "catch(throw(mine), X, true)"));
    assertThrows(
        PrologException.class, session.query("catch(small(x), _, true)").explained()::holds);
  }

  @Test
  void nothingHidesAnUndefinedPredicate() {
    for (String goal :
        List.of(
            "G = baned(eve), \\+ catch(G, error(existence_error(_, _), _), fail)",
            "set_prolog_flag(unknown, fail), \\+ baned(eve)",
            "\\+ hook(eve)",
            "assertz(baned(eve))",
            "assertz(banned(eve, fraud))",
            "assertz(other:banned(eve))",
            "retractall(baned(_))",
            "\\+ clause(baned(eve), true)")) {
      assertContains("existence_error(procedure,", error(goal));
    }
    assertTrue(STRICT.newSession().query("assertz(banned(eve)), retract(banned(eve))").holds());
  }

  @Test
  void noRulesAreLoadedAfterTheBuild() {
    assertContains("permission_error(load,", error("consult(more)"));
    assertContains("permission_error(load,", error("[more]"));
    assertTrue(STRICT.newSession().query("use_module(library(pairs))").holds());
  }

  @Test
  void aQueryGivesNoStringToARule() {
    Session session = STRICT.newSession();
    assertContains(
        "single quotes",
        assertThrows(PrologException.class, () -> session.query("\\+ banned(\"eve\")")));
    assertEquals("[3]", solutions(session, "S = \"eve\", string_length(S, X)"));
  }

  @Test
  void anUndefinedAnswerIsAnError() {
    Session session = Program.builder().strict().consultText(PARADOX).build().newSession();
    for (String goal : List.of("allow", "tnot(deny)", "findall(x, allow, [_])", "undefined")) {
      Query query = session.query(goal);
      assertContains("true_or_false", error(query));
      assertThrows(PrologException.class, query::first);
      assertThrows(PrologException.class, query::list);
      assertThrows(PrologException.class, query.stream()::toList);
      assertThrows(PrologException.class, query.explained()::first);
      assertContains("true_or_false", query.whyNot().orElseThrow().toMap());
    }
    assertEquals(2, session.query("path(1, X)").list().size());
    assertFalse(session.query("tnot(path(1, 3))").holds());
  }

  @Test
  void derivedAndShippedProgramsStayStrict() throws IOException, ClassNotFoundException {
    Program derived = STRICT.change().add(new Banned("eve")).build();
    Program shipped = (Program) Embedded.deserialised(Embedded.serialised(STRICT));
    for (Program program : List.of(derived, shipped)) {
      assertContains("type_error", error(program.newSession().query("small(e)")));
      assertEquals("[12]", solutions(program.newSession(), "area(2, X)"));
    }
  }

  @Test
  void otherProgramsAreAsLenientAsEver() {
    Session session = Embedded.program(POLICY).newSession();
    assertTrue(session.query("small(e), catch(baned, _, true), assertz(new(\"eve\"))").holds());
    assertTrue(session.query("small(A), \\+ hook(_)").bind("A", Double.NaN).holds());
  }
}
