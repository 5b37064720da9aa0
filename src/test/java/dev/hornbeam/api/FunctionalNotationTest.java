package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FunctionalNotationTest {
  private final Program program =
      Program.builder().consultText(":- use_module(library(strings)).").build();

  @Test
  void aQueryEvaluatesItsDots() {
    try (Session session = program.newSession()) {
      Query query = session.query("Sum is _{a: A}.put(b, 2).a + 1");
      assertEquals(List.of("Sum", "A"), query.variables());
      assertEquals(5, query.bind("A", 4).first().orElseThrow().get("Sum", Integer.class));
    }
  }

  @Test
  void aBoundValueIsNoPartOfAQuasiQuotation() {
    try (Session session = program.newSession()) {
      Query query = session.query("Text = {|string(Name)||hello {Name}|}").bind("Name", "{Name}|}");
      assertEquals("hello {Name}|}", query.first().orElseThrow().get("Text", String.class));
    }
  }
}
