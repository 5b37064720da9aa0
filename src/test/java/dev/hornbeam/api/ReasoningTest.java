package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.program;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Proofs, and shells whose questions Java answers. */
class ReasoningTest {
  private static final Program BIRDS =
      program(
          """
          bird(tweety).
          bird(sam).
          penguin(tweety).
          flies(X) :- bird(X), \\+ penguin(X).
          :- table fib/2.
          fib(0, 0).
          fib(1, 1).
          fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H.
          proof_tree(mine, own).
          """);

  /** Answers from a form, and keeps the questions. */
  public static final class Form {
    private final Map<String, String> fields;
    private final List<String> asked = new ArrayList<>();

    Form(Map<String, String> fields) {
      this.fields = fields;
    }

    /** The field whose name is in the question. */
    @Builtin("form")
    public Optional<Value> field(Value question) {
      Optional<String> name =
          fields.keySet().stream().filter(question.toString()::contains).findFirst();
      name.ifPresent(asked::add);
      return name.map(each -> new Value.Text(fields.get(each)));
    }
  }

  private static Session withForm(Form form, String library) {
    return Program.builder()
        .consultText(":- use_module(library(" + library + ")).")
        .builtins(form)
        .allow(Permission.READ_FILES)
        .build()
        .newSession();
  }

  @Test
  void anAnswerGivesItsProof() {
    try (Session session = BIRDS.newSession()) {
      Answer answer = session.query("flies(Who)").explained().first().orElseThrow();
      Proof proof = answer.proof();
      assertEquals("Who = sam", answer.toString());
      assertEquals("flies(sam)", proof.goal().toString());
      assertEquals(Proof.Reason.RULE, proof.reason());
      assertEquals(4, proof.place().orElseThrow().line());
      assertEquals(
          List.of(Proof.Reason.FACT, Proof.Reason.NEGATION),
          proof.subproofs().stream().map(Proof::reason).toList());
      assertEquals(Optional.empty(), proof.subproofs().get(1).place());
    }
  }

  @Test
  void boundValuesReachAnExplainedQuery() {
    try (Session session = BIRDS.newSession()) {
      assertFalse(session.query("flies(X)").explained().bind("X", "tweety").holds());
      assertEquals(2, session.query("bird(X)").explained().list().size());
    }
  }

  @Test
  void aProofThatSharesItsPartsIsNotUnfolded() {
    try (Session session = BIRDS.newSession()) {
      Proof proof = session.query("fib(80, F)").explained().first().orElseThrow().proof();
      assertEquals("fib(78,8944394323791464)", proof.subproofs().get(4).goal().toString());
    }
  }

  @Test
  void aPlainQueryKeepsNoProof() {
    try (Session session = BIRDS.newSession()) {
      Answer answer = session.query("bird(X)").first().orElseThrow();
      assertThrows(IllegalStateException.class, answer::proof);
    }
  }

  @Test
  void javaAnswersTheHornClauseShell() {
    Form form =
        new Form(
            Map.of(
                "owner", "tim",
                "permission", "da",
                "distance", "100",
                "third_party", "Yes",
                "driver", "tim",
                "list_price", "10000",
                "with_colleagues", "no"));
    try (Session session = withForm(form, "expert_shell")) {
      String goal =
          "expert_load('examples/reasoning/travel.kb', Base),"
              + " expert_prove(Base, entitled(tim, Amount), _, [answers(callback(form))])";
      assertEquals(53, session.query(goal).first().orElseThrow().get("Amount", Long.class));
      assertEquals(7, form.asked.size());
    }
  }

  @Test
  void javaAnswersTheProductionShell() {
    Form form =
        new Form(
            Map.of(
                "complaint", "fever, abdominal pain",
                "pain", "colicky",
                "ultrasound", "dilated intrahepatic ducts"));
    try (Session session = withForm(form, "production_shell")) {
      String goal =
          "production_load('examples/reasoning/cholestasis.kb', Base),"
              + " production_run(Base, Case, [answers(callback(form))]),"
              + " consultation_value(Case, diagnosis, mirizzi_syndrome, _)";
      assertTrue(session.query(goal).holds());
      assertEquals(List.of("complaint", "pain", "ultrasound"), form.asked);
    }
  }
}
