package dev.hornbeam.term;

import static dev.hornbeam.term.Samples.A;
import static dev.hornbeam.term.Samples.B;
import static dev.hornbeam.term.Samples.cycle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListsTest {
  @Test
  void itemsAreThoseThatTheListWasMadeOf() {
    assertEquals(List.of(A, B), Lists.items(Lists.of(A, B)));
  }

  @Test
  void spineStopsInACycleThatStartsLate() {
    Term list = Lists.of(Collections.nCopies(100, A), cycle(A, B, A));
    assertInstanceOf(Cons.class, Lists.spine(list).end());
  }

  @Test
  void partialListIsAnInstantiationErrorAndAnyOtherATypeError() {
    Term partial = new Cons(A, new Var(0));
    Term improper = new Cons(A, B);
    assertEquals(
        "instantiation_error",
        assertThrows(PrologError.class, () -> Lists.items(partial)).getMessage());
    assertEquals(
        "type_error/2", assertThrows(PrologError.class, () -> Lists.items(improper)).getMessage());
  }
}
