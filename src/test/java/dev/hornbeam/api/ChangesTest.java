package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Facts in bulk, and programs that are derived from others. */
class ChangesTest {
  record Grant(int user, int role) {}

  private static Program withGrants(List<Grant> grants) {
    return Program.builder()
        .strict()
        .consultText(":- dynamic grant/2. fixed(1). has(U, R) :- grant(U, R).")
        .facts(grants)
        .build();
  }

  private static List<Grant> grants(Program program) {
    return program.newSession().query("has(User, Role)").list(Grant.class);
  }

  @Test
  void eachOfALongLineOfProgramsKeepsItsOwnFacts() {
    Random random = new Random(19);
    List<Grant> model =
        new ArrayList<>(IntStream.range(0, 1500).mapToObj(i -> new Grant(i, i % 3)).toList());
    Program program = withGrants(model);
    List<Map.Entry<Program, List<Grant>>> kept = new ArrayList<>();
    for (int step = 0; step < 3000; step++) {
      Program.Changes changes = program.change();
      for (int i = random.nextInt(3); i >= 0; i--) {
        Grant grant = new Grant(random.nextInt(step % 2 == 0 ? 20 : 1500), random.nextInt(3));
        if (random.nextBoolean()) {
          changes.remove(grant);
          model.remove(grant);
        } else {
          changes.add(grant);
          model.addAll(model.contains(grant) ? List.of() : List.of(grant));
        }
      }
      program = changes.build();
      if (step % 97 == 0) {
        kept.add(Map.entry(program, List.copyOf(model)));
      }
    }
    kept.forEach(version -> assertEquals(version.getValue(), grants(version.getKey())));
  }

  @Test
  void removingAFactRemovesEveryCopy() {
    Grant grant = new Grant(1, 2);
    assertEquals(
        List.of(), grants(withGrants(List.of(grant, grant)).change().remove(grant).build()));
  }

  @Test
  void aSessionOfADerivedProgramMayChangeItsFactsToo() throws IOException, ClassNotFoundException {
    Program program =
        withGrants(IntStream.range(0, 100).mapToObj(i -> new Grant(i, 0)).toList())
            .change()
            .add(new Grant(7, 1))
            .remove(new Grant(7, 0))
            .build();
    assertEquals(
        "[2]",
        solutions(program.newSession(), "retract(grant(7, 1)), assertz(grant(7, 2)), has(7, X)"));
    Program copy = (Program) Embedded.deserialised(Embedded.serialised(program));
    assertEquals("[1]", solutions(copy.newSession(), "has(7, X)"));
  }

  @Test
  void onlyFactsOfDynamicPredicatesChange() {
    Program program = withGrants(List.of());
    assertThrows(
        IllegalArgumentException.class, program.change().add(Value.compound("fixed", 2))::build);
    assertThrows(ConversionException.class, () -> program.change().add("grant(1, 2)"));
  }
}
