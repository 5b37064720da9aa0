package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Refusals, labels and hidden predicates. */
class RefusalTest {
  private static final String POLICY =
      """
      :- rule_label("Owners may edit").
      may(User, Doc) :- owner(User, Doc), \\+ blocked(User).
      % The label passes over comments.
      :- rule_label('Admins may edit').

      may(User, _) :- admin(User).
      owner(eve, memo). owner(ann, memo). owner(cy, secret_plan).
      admin(root).
      blocked(User) :- watchlist(User, _).
      watchlist(eve, fraud).
      """;

  private static Program.Builder policy() {
    return Program.builder().strict().consultText(POLICY);
  }

  private static Refusal whyNot(Program program, String goal) {
    return program.newSession().query(goal).whyNot().orElseThrow();
  }

  @Test
  void aRefusalHasACauseForEachRule() {
    Refusal refusal = whyNot(policy().build(), "may(eve, memo)");
    assertEquals(
        List.of("Owners may edit", "Admins may edit"),
        refusal.causes().stream().map(rule -> rule.label().orElseThrow()).toList());
    Refusal negation = refusal.causes().get(0).causes().get(0);
    assertEquals(Refusal.Reason.NEGATION, negation.reason());
    assertEquals("[blocked(eve) (rule, text 1:9)]", negation.proofs().toString());
    assertEquals("[admin(eve) (no_match)]", refusal.causes().get(1).causes().toString());
  }

  @Test
  void aGoalThatHoldsHasNoRefusal() {
    assertEquals(Optional.empty(), policy().build().newSession().query("may(ann, memo)").whyNot());
  }

  @Test
  void anErrorIsARefusal() {
    assertContains("type_error", whyNot(Embedded.EMPTY, "_ is foo + 1").error().orElseThrow());
  }

  @Test
  void aRefusalShowsNoFactsThatItDidNotUse() {
    String shown = whyNot(policy().build(), "may(cy, memo)").toMap().toString();
    assertContains("owner(cy,memo)", shown);
    assertFalse(shown.contains("secret_plan") || shown.contains("root") || shown.contains("ann"));
  }

  @Test
  void aHiddenPredicateShowsNowhere() {
    Program program = policy().hide("blocked", 1).hide("admin", 1).build();
    String shown =
        whyNot(program, "may(eve, memo)").toMap().toString()
            + program
                .newSession()
                .query("may(ann, memo)")
                .explained()
                .first()
                .get()
                .proof()
                .toMap();
    assertContains("reason=hidden", shown);
    assertContains("owner(ann,memo)", shown);
    assertFalse(shown.contains("blocked") || shown.contains("fraud") || shown.contains("admin("));
    assertThrows(LoadException.class, policy().hide("blokced", 1)::build);
  }

  @Test
  void aProofTurnsIntoMaps() {
    Proof proof =
        policy().build().newSession().query("may(root, x)").explained().first().get().proof();
    assertEquals(
        "{goal=may(root,x), holds=true, reason=rule, label=Admins may edit, file=text 1, line=6,"
            + " because=[{goal=admin(root), holds=true, reason=fact, file=text 1, line=8, because=[]}]}",
        proof.toMap().toString());
  }

  @Test
  void explainingCallsJavaNoMoreOftenThanAnswering() {
    AtomicInteger calls = new AtomicInteger();
    Program program =
        Program.builder()
            .relation("db", 1, call -> Stream.of(List.of("role" + calls.incrementAndGet())))
            .consultText(
                """
                :- table role/1, reach/1.
                role(R) :- db(R).
                role(R) :- db(other), R = other.
                reach(X) :- reach(X) ; role(X).
                """)
            .build();
    for (String goal : List.of("role(role1)", "reach(X)", "role(none)", "reach(none)")) {
      calls.set(0);
      boolean holds = program.newSession().query(goal).holds();
      int plain = calls.getAndSet(0);
      Query query = program.newSession().query(goal);
      Explanation why = holds ? query.explained().first().get().proof() : query.whyNot().get();
      assertEquals(plain, calls.get(), goal);
      assertContains(holds ? "db(role1)" : "db(none)", why.toMap());
    }
  }
}
