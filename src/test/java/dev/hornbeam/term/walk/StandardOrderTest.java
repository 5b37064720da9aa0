package dev.hornbeam.term.walk;

import static dev.hornbeam.term.Samples.A;
import static dev.hornbeam.term.Samples.B;
import static dev.hornbeam.term.Samples.cycle;
import static dev.hornbeam.term.Samples.doubled;
import static dev.hornbeam.term.Samples.f;
import static dev.hornbeam.term.Samples.nested;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Samples;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class StandardOrderTest {
  private final StandardOrder order = new StandardOrder(Dialect.DEFAULT);

  @Provide
  Arbitrary<Term> terms() {
    return Samples.terms();
  }

  @Property(seed = "1", tries = 300)
  void isAntisymmetricAndAgreesWithIdentity(@ForAll("terms") Term a, @ForAll("terms") Term b) {
    assertEquals(Integer.signum(order.compare(a, b)), -Integer.signum(order.compare(b, a)));
    assertEquals(order.compare(a, b) == 0, StandardOrder.identical(a, b));
  }

  @Property(seed = "2", tries = 300)
  void isTransitive(@ForAll("terms") Term a, @ForAll("terms") Term b, @ForAll("terms") Term c) {
    List<Term> sorted = new ArrayList<>(List.of(a, b, c));
    sorted.sort(order);
    assertTrue(order.compare(sorted.get(0), sorted.get(2)) <= 0);
  }

  @Test
  void ordersKindsThenArityThenNameThenArguments() {
    List<Term> ascending =
        List.of(
            new Var(1),
            new Var(2),
            Real.of(1.0),
            Int.ONE,
            Real.of(1.5),
            Str.of("z"),
            A,
            Compound.of("z", B),
            f(A, B),
            f(B, A),
            Compound.of("g", A, A));
    List<Term> sorted = new ArrayList<>(ascending);
    Collections.reverse(sorted);
    sorted.sort(order);
    assertEquals(ascending, sorted);
  }

  @Test
  void isoPutsEveryFloatBeforeEveryInteger() {
    assertTrue(new StandardOrder(Dialect.ISO).compare(Real.of(9.0), Int.ONE) < 0);
  }

  @Test
  void comparesAnIntegerWithAFloatExactly() {
    assertEquals(1, StandardOrder.compareValues(Int.of((1L << 53) + 1), Real.of(0x1p53)));
  }

  @Test
  void findsADifferenceAtAnyDepth() {
    for (int index = 0; index < 2; index++) {
      assertTrue(order.compare(nested(A, index), nested(B, index)) < 0);
    }
  }

  @Test
  void endsOnCyclicAndHeavilySharedTerms() {
    Term once = cycle(A);
    assertTrue(StandardOrder.identical(once, cycle(A, A)));
    assertFalse(StandardOrder.identical(once, cycle(A, B)));
    assertTrue(StandardOrder.identical(doubled(A), doubled(A)));
  }
}
