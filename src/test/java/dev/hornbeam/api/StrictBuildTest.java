package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StrictBuildTest {
  record Blocked(String user) {}

  private static String refusal(String... sources) {
    Program.Builder builder = Program.builder().strict();
    Stream.of(sources).forEach(builder::consultText);
    return assertThrows(LoadException.class, builder::build).getMessage();
  }

  @Test
  void refusesACallOfAnUndefinedPredicate() {
    String message = refusal("blocked(eve).\nallow(U) :- \\+ blokced(U).");
    assertContains("text 1:2:", message);
    assertContains("blokced/1", message);
    assertContains("typo/1", refusal("a(L) :- catch(maplist(typo, L), _, true)."));
    assertContains("m:typo/0", refusal(":- module(m, []). a :- typo."));
  }

  @Test
  void refusesASourceThatRedefinesAnothersPredicate() {
    assertContains("Redefining deny/1", refusal("deny(eve).", "deny(bob)."));
    assertContains(
        "Redefining deny/1", refusal(":- module(m, [deny/1]). deny(eve).", "deny(bob)."));
  }

  @Test
  void refusesWhatIsOtherwiseAWarning() {
    assertContains("failed", refusal(":- fail."));
    assertContains("Singleton", refusal("b(eve). deny(User) :- b(Usr)."));
    assertContains("unknown", refusal(":- set_prolog_flag(unknown, fail)."));
  }

  @Test
  void knowsJavaPredicatesLibrariesAndDeclarations() {
    Program program =
        Program.builder()
            .strict()
            .condition("small", 1, call -> call.get(0, int.class) < 3)
            .consultText(":- dynamic d/1. a(X) :- member(X, [1, 5]), small(X), \\+ d(X).")
            .build();
    assertEquals("[1]", solutions(program.newSession(), "a(X)"));
  }

  private static boolean builds(String source) {
    return Program.builder().strict().consultText(source).build().warnings().isEmpty();
  }

  @Test
  void refusesACallOfAPredicateThatIsOnlyDeclared() {
    for (String declaration : List.of("discontiguous", "multifile", "table")) {
      assertContains(
          "banned/1 has no clauses",
          refusal(":- " + declaration + " banned/1. allow(U) :- \\+ banned(U)."));
    }
  }

  @Test
  void refusesClausesThatMissThePredicateTheyWereMeantFor() {
    String rule = ":- dynamic banned/1. allow(U) :- \\+ banned(U). ";
    assertContains("no rule calls banned/2", refusal(rule + "banned(eve, fraud)."));
    assertContains("no rule calls banned/2", refusal(rule + ":- dynamic banned/2."));
    assertContains("no rule calls baned/1", refusal(rule + "baned(eve)."));
    assertContains("no rule calls bannde/1", refusal(rule + "bannde(U) :- U == eve."));
    assertContains("no rule calls baned/1", refusal(rule + ":- assertz(baned(eve))."));
    String module = ":- module(p, [allow/1]). " + rule;
    assertContains("no rule calls banned/1", refusal(module, "banned(eve)."));
    assertContains("Nothing can give facts to p:banned/1", refusal(module));
    assertTrue(builds(rule + ":- public banned/2. banned(eve, fraud)."));
    assertTrue(builds(rule + "banned(U, listed) :- banned(U). banner(x). banned2(x)."));
    assertTrue(builds(":- module(p, [allow/1, banned/1]). " + rule));
    assertTrue(builds(module + "ban(U) :- assertz(banned(U))."));
  }

  @Test
  void refusesAStringThatCouldMeetAnAtom() {
    for (String source :
        List.of(
            "banned(\"eve\").",
            "banned(U) :- U == \"eve\".",
            "banned(U) :- call_with_time_limit(5, U == \"eve\").",
            "banned(U) :- with_output_to(atom(_), U == \"eve\").",
            "banned(R) :- R.user = \"eve\".",
            "banned(U), U = \"eve\" => true.",
            "allow(U) :- forall(member(B, [\"eve\"]), B \\== U).",
            ":- dynamic banned/1. :- assertz(banned(\"eve\")).")) {
      assertContains("The string \"eve\" never equals", refusal(source));
    }
    assertContains(
        "split_string/4", refusal("bad(E) :- split_string(E, \"@\", \"\", [_, D]), D == evil."));
    assertContains("string_lower/2", refusal("key(Name, Key) :- string_lower(Name, Key)."));
    assertTrue(builds(":- style_check(-strings). reason(\"Too young\")."));
    assertTrue(
        builds(
            """
            admin(Path) :- sub_string(Path, 0, _, _, "/admin"), format("~w~n", [Path]).
            domain(E, D) :- split_string(E, "@", "", [_, S]), atom_string(D, S).
            numbers(T, Ns) :- split_string(T, ",", " ", Ps), maplist(number_string, Ns, Ps).
            under(Prefix, Path) :- string_concat(Prefix, _, Path).
            greeting --> "hello", [_].
            """));
  }

  @Test
  void followsAStringFromTheGoalThatMakesIt() {
    for (String goal :
        List.of(
            "normalize_space(string(S), T)",
            "format_time(string(S), '%Y', T)",
            "text_concat(\"e\", T, S)",
            "string_concat(\"/users/\", S, T)",
            "maplist(string_lower, T, L), last(L, S)",
            "split_string(T, \",\", \"\", L), member(S, L)")) {
      String start = "banned(T) :- " + goal;
      assertContains("style_check(-strings)", refusal(start + ", S == eve."));
      assertTrue(builds(start + ", atom_string(A, S), A == eve."));
    }
    assertContains(
        "The atom admin", refusal("secret(P) :- split_string(P, \"/\", \"\", [admin|_])."));
  }

  @Test
  void refusesATestThatCanHardlyHold() {
    assertContains("=:=", refusal("free(Price) :- Price == 0.0."));
    assertContains("eve is not a list", refusal("banned(U) :- member(U, eve)."));
  }

  @Test
  void refusesFactsThatNoRuleDeclares() {
    Program.Builder builder =
        Program.builder()
            .strict()
            .consultText(":- dynamic banned/1.")
            .facts(List.of(new Blocked("eve")));
    assertContains("blocked/1", assertThrows(IllegalArgumentException.class, builder::build));
  }

  @Test
  void refusesAHandleFromABuiltin() {
    Program program =
        Program.builder()
            .strict()
            .relation("tags", 1, call -> Stream.of(List.of(Set.of())))
            .build();
    assertContains(
        "an answer of tags/1",
        assertThrows(PrologException.class, program.newSession().query("\\+ tags([])")::holds));
  }
}
