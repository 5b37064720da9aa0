package dev.hornbeam.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random programs give the same answers and errors, in the same order, however they are run. */
class RandomProgramTest {
  private static final int PROGRAMS = 40;

  @Test
  void tiersAgree(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Path file = TierComparison.write(seed, false, folder);
      assertEquals(Optional.empty(), TierComparison.betweenTiers(file), "seed " + seed);
    }
  }

  @Test
  void proofTreesHaveTheAnswersOfCall(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Path file = TierComparison.write(seed, true, folder);
      assertEquals(Optional.empty(), TierComparison.withProofs(file), "seed " + seed);
    }
  }

  @Test
  void programsReachTheCompilerAndEveryOutcome(@TempDir Path folder) throws IOException {
    StringBuilder outputs = new StringBuilder();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Session session = Tier.COMPILED.load(TierComparison.write(seed, true, folder));
      outputs.append(Tier.COMPILED.output(session));
      Predicate driver = session.database().resolve(Atom.USER, Functor.of("clip", 3), false);
      assertTrue(Objects.requireNonNull(driver).isCompiled());
    }
    for (String outcome : List.of(") p4(", "woken", "ball(", "type_error", "zero_divisor")) {
      assertTrue(outputs.indexOf(outcome) >= 0, outcome);
    }
  }
}
