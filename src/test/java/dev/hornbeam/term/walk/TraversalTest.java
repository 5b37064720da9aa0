package dev.hornbeam.term.walk;

import static dev.hornbeam.term.Samples.A;
import static dev.hornbeam.term.Samples.cycle;
import static dev.hornbeam.term.Samples.doubled;
import static dev.hornbeam.term.Samples.f;
import static dev.hornbeam.term.Samples.nested;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraversalTest {
  private final Var x = new Var(1);
  private final Var y = new Var(2);

  @Test
  void listsVariablesByFirstOccurrence() {
    assertEquals(List.of(y, x), Traversal.variables(f(y, f(x, y), x)));
  }

  @Test
  void findsAVariableAfterADeepCyclicOrSharedPart() {
    for (Term part : List.of(nested(A, 0), cycle(A), doubled(A))) {
      assertTrue(Traversal.isGround(part));
      assertEquals(List.of(x), Traversal.variables(f(part, x)));
    }
  }

  @Test
  void aWalkGoesRoundASmallCycleOnlyBriefly() {
    int[] leavesMet = new int[2];
    new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        leavesMet[0]++;
        return false;
      }
    }.search(cycle(x, f(y)));
    new PairWalk() {
      @Override
      protected int leaves(Term left, Term right) {
        leavesMet[1]++;
        return 0;
      }
    }.walk(cycle(x), cycle(y, y));
    assertTrue(leavesMet[0] < 2000 && leavesMet[1] < 2000);
  }

  @Test
  void tellsSharingFromACycle() {
    assertTrue(Traversal.isAcyclic(doubled(x)));
    assertFalse(Traversal.isAcyclic(f(doubled(x), cycle(y))));
  }

  @Test
  void aVariableInASharedPartIsNoSingleton() {
    assertEquals(List.of(y), new SharedSubterms(f(doubled(x), y)).singletons());
  }

  @Test
  void aSharedPartTakesUpRoomOnce() {
    assertEquals(300, new SharedSubterms(doubled(x)).words());
  }

  @Test
  void preorderNumbersVariablesByFirstOccurrence() {
    List<String> nodes = new ArrayList<>();
    for (Preorder walk = new Preorder(f(f(y), x, y)); walk.hasNext(); ) {
      nodes.add(walk.next().toString());
    }
    assertEquals(List.of("f/3", "f/1", "_G0", "_G1", "_G0"), nodes);
  }
}
