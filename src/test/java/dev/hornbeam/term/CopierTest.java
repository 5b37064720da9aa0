package dev.hornbeam.term;

import static dev.hornbeam.term.Samples.A;
import static dev.hornbeam.term.Samples.cycle;
import static dev.hornbeam.term.Samples.doubled;
import static dev.hornbeam.term.Samples.f;
import static dev.hornbeam.term.Samples.nested;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.walk.SharedSubterms;
import dev.hornbeam.term.walk.Traversal;
import dev.hornbeam.term.walk.Variant;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CopierTest {
  private final VarSource source = VarSource.detached();

  @Provide
  Arbitrary<Term> terms() {
    return Samples.terms();
  }

  @Property(seed = "1", tries = 300)
  void copyIsAVariantWithNoVariableInCommon(@ForAll("terms") Term term) {
    Term copy = new Copier(source).copy(term);
    assertTrue(Variant.holds(term, copy));
    assertTrue(Collections.disjoint(Traversal.variables(term), Traversal.variables(copy)));
  }

  @Test
  void copiesDeepCyclicAndHeavilySharedTerms() {
    Var leaf = source.newVar();
    for (Term term : List.of(nested(leaf, 0), nested(leaf, 1), cycle(leaf), doubled(leaf))) {
      Term copy = new Copier(source).copy(term);
      assertTrue(Variant.holds(term, copy));
      assertFalse(Traversal.occurs(leaf, copy));
    }
  }

  @Test
  void noticesASmallCycleSoonAndDoesNotUnrollIt() {
    Compound leftward = f(A, source.newVar());
    leftward.setArg(0, leftward);
    for (Term term : List.of(cycle(A, f(A), A), f(A, leftward))) {
      Copier copier = new Copier(source);
      Term copy = copier.copy(term);
      assertTrue(copier.cells() < 2000);
      assertTrue(Variant.holds(term, copy));
      assertTrue(new SharedSubterms(copy).words() <= new SharedSubterms(term).words());
    }
  }

  @Test
  void copiesOfCopiesKeepTheirSharing() {
    Term term = source.newVar();
    Term earlier = term;
    for (int generation = 0; generation < 200; generation++) {
      Compound copy = (Compound) new Copier(source).copy(f(f(term, earlier), term));
      term = copy.arg(0);
      earlier = copy.arg(1);
    }
    assertTrue(new SharedSubterms(term).words() < 20_000);
  }

  @Test
  void keepsThePartsOfStoredClausesUnlessDuplicating() {
    Compound stored = f(A);
    stored.share();
    assertSame(stored, new Copier(source).copy(stored));
    assertNotSame(stored, new Copier(source).duplicating().copy(stored));
  }

  @Test
  void copiesAttributesUnlessDroppingThem() {
    Var inner = source.newVar();
    Term attributed = AttributedVar.of(source.newVar(), f(inner));
    Compound copy = (Compound) new Copier(source).copy(f(attributed, inner));
    Term attributes = assertInstanceOf(AttributedVar.class, copy.arg(0)).attributes;
    assertSame(copy.arg(1), ((Compound) attributes).arg(0));
    assertFalse(new Copier(source).droppingAttributes().copy(attributed) instanceof AttributedVar);
  }
}
