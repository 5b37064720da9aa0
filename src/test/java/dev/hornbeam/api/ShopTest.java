package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole API in one example, written as a client would write it. */
class ShopTest {
  record Relative(String who, int steps) {}

  public static final class Shop {
    @Builtin("in_stock")
    public boolean inStock(String item) {
      return !item.equals("b");
    }

    @Builtin("price")
    public Optional<Double> price(String item) {
      return inStock(item) ? Optional.of(2.5) : Optional.empty();
    }

    @Builtin("supplier")
    public Stream<String> suppliers(String item) {
      return Stream.of("acme", item + "_and_sons");
    }
  }

  private static final String FAMILY =
      """
      :- dynamic parent/2.
      parent(eve, ann).
      ancestor(Who, Of, 1) :- parent(Who, Of).
      ancestor(Who, Of, Steps) :- parent(Child, Of), ancestor(Who, Child, Fewer), Steps is Fewer + 1.
      plan(Goal, Plan) :-
          findall(buy(Item, Price, From),
                  ( member(Item, Goal), in_stock(Item), price(Item, Price), supplier(Item, From) ),
                  Plan),
          write(planned).
      """;

  @Test
  void answersAboutAFamilyAndAShop(@TempDir Path folder) throws IOException {
    Program program =
        Program.builder()
            .consult(Files.writeString(folder.resolve("family.pl"), FAMILY))
            .builtins(new Shop())
            .flag("occurs_check", "true")
            .allow(Permission.READ_FILES)
            .build();
    try (Session session = program.newSession()) {
      assertTrue(
          session.query("assertz(parent(P, C))").bind("P", "ann").bind("C", "o'neil").holds());

      List<Relative> all =
          session.query("ancestor(Who, Of, Steps)").bind("Of", "o'neil").list(Relative.class);
      assertEquals(List.of(new Relative("ann", 1), new Relative("eve", 2)), all);

      StringBuilder output = new StringBuilder();
      Optional<Answer> best =
          session
              .query("plan(Goal, Plan)")
              .bind("Goal", List.of("a", "b"))
              .timeLimit(Duration.ofSeconds(50))
              .inferenceLimit(1_000_000)
              .memoryLimit(64 << 20)
              .output(output)
              .first();
      assertEquals(
          "[buy(a,2.5,acme),buy(a,2.5,a_and_sons)]", best.orElseThrow().get("Plan").toString());
      assertEquals("planned", output.toString());

      try (Stream<Answer> answers = session.query("between(1, inf, N)").stream()) {
        assertEquals(
            List.of(1L, 2L, 3L),
            answers.limit(3).map(answer -> answer.get("N", Long.class)).toList());
      }
      assertFalse(session.query("X = f(X)").holds());
    }
  }
}
