package dev.hornbeam.term.walk;

import static dev.hornbeam.term.Samples.f;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Samples;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TrialUnificationTest {
  private final Var x = new Var(1);
  private final Var y = new Var(2);

  @Provide
  Arbitrary<Term> terms() {
    return Samples.terms();
  }

  @Property(seed = "1", tries = 300)
  void copiesAreVariantsExactlyWhenEachSubsumesTheOther(
      @ForAll("terms") Term a, @ForAll("terms") Term other) {
    Term b = new Copier(VarSource.detached()).copy(other);
    assertEquals(
        Variant.holds(a, b), TrialUnification.subsumes(a, b) && TrialUnification.subsumes(b, a));
  }

  @Property(seed = "2", tries = 300)
  void leavesNothingBound(@ForAll("terms") Term a, @ForAll("terms") Term b) {
    List<Var> before = Traversal.variables(f(a, b));
    TrialUnification.unifier(a, b);
    assertEquals(before, Traversal.variables(f(a, b)));
  }

  @Test
  void aVariableOfBothTermsIsNotBoundBySubsumption() {
    assertFalse(TrialUnification.subsumes(x, f(x)));
    assertFalse(TrialUnification.subsumes(f(x, x), f(x, y)));
    assertTrue(TrialUnification.subsumes(f(x, y), f(y, y)));
  }

  @Test
  void variantsNeedAOneToOneRenaming() {
    assertTrue(Variant.holds(f(x, y), f(y, x)));
    assertFalse(Variant.holds(f(x, y), f(x, x)));
    assertFalse(Variant.holds(f(x, x), f(x, y)));
  }
}
