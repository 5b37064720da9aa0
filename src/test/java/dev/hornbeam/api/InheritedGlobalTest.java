package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class InheritedGlobalTest {
  @Test
  void sessionsChangeALargeNetworkApartAndHoldLittleOfIt() {
    Program program =
        Program.builder()
            .consultText(
                """
                :- use_module(library(rete)).
                :- rete_add_rule(n, big, [txn(A), \\+ frozen(A)]).
                :- forall(between(1, 9000, I), rete_add(n, frozen(I), _)), rete_conflict_set(n, _).
                """)
            .build();
    for (int tag : new int[] {7, 8000}) {
      Query query =
          program
              .newSession()
              .query(
                  "rete_add(n, txn(7), _), rete_add(n, txn(8000), _), rete_remove(n, Tag),"
                      + " rete_conflict_set(n, [big-[_-txn(Free)]]), forall(between(1, 20000, _), true)")
              .memoryLimit(600_000);
      assertEquals(tag, query.bind("Tag", tag).first().orElseThrow().get("Free", Integer.class));
    }
  }

  @Test
  void theVariablesOfAWideTermKeepTheirIdentity() {
    Program program =
        Program.builder()
            .consultText(
                ":- functor(T, f, 9000), arg(1, T, X), arg(9000, T, X), nb_setval(wide, T).")
            .build();
    for (String value : new String[] {"a", "b"}) {
      Query query =
          program
              .newSession()
              .query(
                  "nb_getval(wide, T), arg(1, T, V), arg(9000, T, Y), Y == V, arg(2, T, Z), var(Z)");
      assertTrue(query.bind("V", value).holds());
    }
  }
}
