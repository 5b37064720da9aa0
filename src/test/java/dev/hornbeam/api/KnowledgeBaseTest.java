package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.program;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Knowledge bases that Java holds as values, in a session with no permissions. */
class KnowledgeBaseTest {
  private static Session with(String library) {
    return program(":- use_module(library(" + library + ")).").newSession();
  }

  private static Value first(Query query, String variable) {
    return query.first().orElseThrow().get(variable);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          semantic_net | semantic_net([member_of(a, ?)], B) | net_member(B, a, X)
          frames | frame_system([class(c, [], [n = ?])], B) | frame_value(B, c, n, X)
          inheritance | inheritance_network([is_a(a, ?)], B) | inherits(B, skeptical, a, is_a(a, X))
          description_logic | dl_knowledge_base([instance(?, c)], B) | dl_instance(B, X, c)
          golog | golog_domain([action(go(?), true)], B) | golog_do(B, pick(Y, go(Y)), [go(X)])
          prototypes | prototype_base([prototype(?, [])], B) \
          | prototype_consult(B, C, []), case_confirmed(C, [X])
          resolution | B = [p(?)] | extract_answer(B, Y, p(Y), answer([X], _, _))
          nonmonotonic | B = [default(true, ?)] | default_extension(B, [X])
          abduction | B = [? implies wet] | explanations(B, wet, E, []), member([X], E), X \\= wet
          """)
  void twoKnowledgeBasesStayApart(String library, String making, String asking) {
    try (Session session = with(library)) {
      Value one = first(session.query(making.replace("?", "one")), "B");
      Value two = first(session.query(making.replace("?", "two")), "B");
      assertEquals("one", first(session.query(asking).bind("B", one), "X").toString());
      assertEquals("two", first(session.query(asking).bind("B", two), "X").toString());
    }
  }

  @Test
  void javaBuildsTheFormulas() {
    List<Value> facts =
        List.of(
            Value.compound("or", new Value.Atom("rain"), new Value.Atom("sun")),
            Value.compound("not", new Value.Atom("rain")));
    try (Session session = with("resolution")) {
      Query query = session.query("prove(Facts, rain, Outcome)").bind("Facts", facts);
      assertEquals("not_entailed", first(query, "Outcome").toString());
    }
  }
}
