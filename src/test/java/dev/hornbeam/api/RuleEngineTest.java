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

/** Rules that a program loads once, and that each of its sessions runs on facts of its own. */
class RuleEngineTest {
  private static final String RULES =
      """
      :- use_module(library(ops5)).
      :- use_module(library(demons)).
      :- use_module(library(forward_chaining)).
      :- ops5("(make stock 3) (p sell (order) (stock { <n> > 0 }) -->
                 (remove 1) (modify 2 ^2 (compute <n> - 1))) (make order) (run)").
      :- demon(shop, if_added(order(X), conclude(wanted(X)))).
      :- planner(shop, assert(order(tea))).
      :- chain_add(shop, [(popular(X) :- order(X)), order(tea)]).
      """;

  @Test
  void eachSessionGoesOnFromWhereTheProgramStopped() {
    Program shop = program(RULES);
    assertServes(shop);
    assertServes(shop);
  }

  @Test
  void aSerialisedProgramKeepsItsNetworks() throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(serialised(program(RULES))))) {
      assertServes((Program) in.readObject());
    }
  }

  private static void assertServes(Program shop) {
    try (Session session = shop.newSession()) {
      for (int order = 0; order < 3; order++) {
        assertTrue(session.query("ops5(make(order))").holds());
      }
      assertEquals("[2]", solutions(session, "ops5_run(X)"));
      assertEquals("[order, stock(0)]", solutions(session, "ops5_memory(M), member(_-X, M)"));

      String order =
          "planner(shop, (assert(order(I)), erase(order(tea)))), chain_add(shop, order(I))";
      assertTrue(session.query(order).bind("I", "jam").holds());
      assertEquals("[jam]", solutions(session, "planner(shop, goal(wanted(X)))"));
      assertEquals("[tea, jam]", solutions(session, "chain_holds(shop, popular(X))"));
    }
  }
}
