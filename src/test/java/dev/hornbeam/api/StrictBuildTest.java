package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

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

  @Test
  void anUndefinedAnswerDoesNotHold() {
    String paradox = ":- table allow/0, deny/0. allow :- tnot(deny). deny :- tnot(allow).";
    assertFalse(
        Program.builder()
            .strict()
            .consultText(paradox)
            .build()
            .newSession()
            .query("allow")
            .holds());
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
