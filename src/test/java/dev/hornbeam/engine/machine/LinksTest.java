package dev.hornbeam.engine.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinksTest {
  private final Links links = new Links();

  @Test
  void sameNameGivesTheSameLink() {
    assertSame(link("user", "p", 1), link("user", "p", 1));
  }

  @Test
  void eachModuleNameAndArityTakesTheNextSlot() {
    List<Link> held =
        List.of(
            link("user", "p", 1), link("m", "p", 1), link("user", "q", 1), link("user", "p", 2));
    assertEquals(List.of(0, 1, 2, 3), held.stream().map(link -> link.slot).toList());
  }

  @Test
  void slotOfALinkThatNobodyHoldsIsUsedAgain() {
    WeakReference<Link> dropped = new WeakReference<>(link("user", "p", 1));
    for (int tries = 0; tries < 10 && !dropped.refersTo(null); tries++) {
      System.gc();
    }
    assertNull(dropped.get());
    assertEquals(0, link("user", "p", 1).slot);
  }

  @Test
  void threadsAgreeOnTheLinkOfEachName() {
    List<Link> held =
        IntStream.range(0, 20_000).parallel().mapToObj(i -> link("user", "p", i % 500)).toList();
    assertEquals(500, held.stream().distinct().count());
    assertEquals(500, held.stream().map(link -> link.slot).distinct().count());
  }

  private Link link(String module, String name, int arity) {
    return links.get(Atom.of(module), Functor.of(name, arity));
  }
}
