package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.program;
import static dev.hornbeam.api.Embedded.serialised;
import static dev.hornbeam.api.Embedded.solutions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import org.junit.jupiter.api.Test;

class TrieTest {
  private static final String PRICES =
      """
      :- trie_new(T), assertz(prices(T)), trie_insert(T, tea, 3), trie_insert(T, f(A), A).
      price(K, V) :- prices(T), trie_gen(T, K, V).
      """;

  @Test
  void eachSessionChangesItsOwnVersionOfAnInheritedTrie() {
    assertInherits(program(PRICES));
  }

  @Test
  void aSerialisedProgramKeepsItsTries() throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(serialised(program(PRICES))))) {
      assertInherits((Program) in.readObject());
    }
  }

  private static void assertInherits(Program shop) {
    try (Session first = shop.newSession();
        Session second = shop.newSession()) {
      assertTrue(first.query("prices(T), trie_update(T, tea, 4)").holds());
      assertEquals("[4]", solutions(first, "price(tea, X)"));
      assertEquals("[3]", solutions(second, "price(tea, X)"));
      assertEquals("[7]", solutions(second, "price(f(7), X)"));
    }
  }
}
