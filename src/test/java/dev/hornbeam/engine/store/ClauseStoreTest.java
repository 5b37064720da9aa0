package dev.hornbeam.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each clause here is a fact {@code p(First, Second)}, and is known by a number. */
class ClauseStoreTest {
  /** Enough clauses that a call uses an index. */
  private static final int MANY = 10 * IndexSearch.FEW;

  private final ClauseStore store = new ClauseStore();

  @Test
  void clausesKeepTheEndAtWhichTheyWereAdded() {
    store.add(fact(2), false);
    store.add(fact(1), true);
    store.add(fact(3), false);
    store.add(fact(0), true);
    assertEquals(List.of(0, 1, 2, 3), numbers(all(store)));
  }

  @Test
  void laterCallsMissAnErasedClause() {
    store.erase(fill(3).get(1), true);
    assertEquals(List.of(0, 2), numbers(all(store)));
    assertEquals(2, store.size());
  }

  @Test
  void runningCallMissesClausesAddedAfterItBegan() {
    fill(2);
    ClauseCursor running = all(store);
    store.add(fact(-1), true);
    fill(MANY);
    assertEquals(List.of(0, 1), numbers(running));
  }

  @Test
  void runningCallStillSeesClausesErasedAfterItBegan() {
    List<Fact> facts = fill(MANY);
    ClauseCursor running = all(store);
    facts.forEach(fact -> store.erase(fact, true));
    assertEquals(IntStream.range(0, MANY).boxed().toList(), numbers(running));
    assertFalse(all(store).hasNext());
  }

  @Test
  void lastMatchLeavesNoCandidate() {
    fill(3);
    ClauseCursor cursor = select(Int.of(1), any());
    assertEquals(1, ((Fact) cursor.next()).number);
    assertFalse(cursor.hasNext());
  }

  @Test
  void anyBoundArgumentSelects() {
    fill(MANY);
    assertEquals(List.of(7), numbers(select(Int.of(7), any())));
    assertEquals(List.of(), numbers(select(any(), Atom.of("absent"))));
  }

  @Test
  void indexLooksInsideACompound() {
    fill(MANY);
    assertEquals(List.of(7), numbers(select(any(), boxed(7))));
  }

  @Test
  void clausesWithAVariableKeepTheirPlaceAmongIndexedOnes() {
    fill(MANY);
    store.add(new Fact(-1, any(), any()), true);
    store.add(new Fact(-2, any(), any()), false);
    store.add(new Fact(-3, Int.of(7), any()), false);
    assertEquals(List.of(-1, 7, -2, -3), numbers(select(Int.of(7), any())));
  }

  @Test
  void indexFollowsChangesAfterItWasBuilt() {
    List<Fact> facts = fill(MANY);
    ClauseCursor running = select(Int.of(7), any());
    store.add(new Fact(-1, Int.of(7), any()), true);
    store.add(new Fact(-2, Int.of(7), any()), false);
    store.erase(facts.get(7), true);
    assertEquals(List.of(-1, -2), numbers(select(Int.of(7), any())));
    assertEquals(List.of(7), numbers(running));
  }

  @Test
  void changesToAnOverlayLeaveTheSharedStoreAlone() {
    List<Fact> facts = fill(3);
    store.freeze();
    ClauseStore overlay = new ClauseStore();
    overlay.layOver(store);
    overlay.add(fact(-1), true);
    overlay.add(fact(3), false);
    overlay.erase(facts.get(1), false);
    assertEquals(List.of(-1, 0, 2, 3), numbers(all(overlay)));
    assertEquals(List.of(0, 1, 2), numbers(all(store)));
  }

  private List<Fact> fill(int count) {
    List<Fact> facts = IntStream.range(0, count).mapToObj(ClauseStoreTest::fact).toList();
    facts.forEach(fact -> store.add(fact, false));
    return facts;
  }

  private ClauseCursor select(Term... arguments) {
    return store.select(arguments);
  }

  private static ClauseCursor all(ClauseStore clauses) {
    return clauses.select(new Term[] {any(), any()});
  }

  private static List<Integer> numbers(ClauseCursor cursor) {
    List<Integer> numbers = new ArrayList<>();
    while (cursor.hasNext()) {
      numbers.add(((Fact) cursor.next()).number);
    }
    return numbers;
  }

  private static Fact fact(int number) {
    return new Fact(number, Int.of(number), boxed(number));
  }

  private static Term boxed(int number) {
    return Compound.of("box", Int.of(number));
  }

  private static Var any() {
    return new Var(0);
  }

  private static final class Fact extends StoredClause {
    final int number;

    Fact(int number, Term first, Term second) {
      super(
          new SkeletonBuilder(true, VarSource.detached()),
          Compound.of("p", first, second),
          Atom.TRUE);
      this.number = number;
    }

    @Override
    public String kind() {
      return "clause";
    }
  }
}
