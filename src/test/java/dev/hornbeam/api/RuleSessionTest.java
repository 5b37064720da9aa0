package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class RuleSessionTest {
  private static final String HEADER = ":- use_module(library(forward_rules)).\n";

  private static final String ALERTS =
      """
      :- dynamic payment/2, trusted/1.
      :- forward(alert/1).
      alert(Account) :- payment(Account, Sum), Sum > 1000, \\+ trusted(Account).
      """;

  /** Recursion, negation of conclusions, counting, a default and a transient division by zero. */
  private static final String GRAPH =
      """
      :- dynamic edge/2, mark/1.
      :- forward([path/2, apart/2, degree/2, weight/2, source/1, share/2, even/1, odd/1]).
      :- table path/2, even/1, odd/1.
      path(X, Y) :- edge(X, Y) ; path(X, Z), edge(Z, Y).
      apart(X, Y) :- mark(X), mark(Y), X < Y, \\+ path(X, Y).
      degree(X, N) :- mark(X), aggregate_all(count, path(X, _), N).
      weight(X, W) :- mark(X), ( edge(X, X) -> W = 1 ; W = 0 ).
      source(X) :- edge(X, _), \\+ ( edge(Y, X), mark(Y) ).
      share(X, S) :- source(X), aggregate_all(count, edge(X, _), N), S is 60 // N.
      even(0).
      even(Y) :- odd(X), edge(X, Y), \\+ mark(Y).
      odd(Y) :- even(X), edge(X, Y).
      """;

  record Payment(String account, Object sum) {}

  record Trusted(String account) {}

  record Alert(String account) {}

  record Edge(int from, int to) {}

  record Mark(int node) {}

  private static Program.Builder rules(String text) {
    return Program.builder().strict().consultText(HEADER + text);
  }

  @Test
  void aConclusionComesAndGoesWithItsSupport() {
    List<String> told = new ArrayList<>();
    try (RuleSession session = rules(ALERTS).build().newRuleSession()) {
      session.on(Alert.class, a -> told.add("+" + a.account()), a -> told.add("-" + a.account()));
      session.insert(new Payment("ann", 5000)).insert(new Payment("bob", 5)).fire();
      session.update(new Payment("ann", 5000), new Payment("ann", 6000)).fire();
      session.insert(new Trusted("ann")).fire();
      session.retract(new Trusted("ann")).fire();
      session.update(new Payment("ann", 6000), new Payment("ann", 1)).fire();
    }
    assertEquals(List.of("+ann", "-ann", "+ann", "-ann"), told);
  }

  @Test
  void sessionsStartFromTheFactsOfTheProgramAndKeepApart() {
    Program program = rules(ALERTS).facts(List.of(new Payment("ann", 5000))).build();
    assertEquals(
        List.of(new RuleSession.Match(Value.of(new Alert("ann")), false)),
        program.newRuleSession().insert(new Trusted("ann")).fire());
    assertTrue(program.newRuleSession().query("alert(ann)").holds());
  }

  @Test
  void theConclusionsAreAlwaysThoseOfRunningTheRulesBackward() {
    Random random = new Random(7);
    Program program = rules(GRAPH).build();
    RuleSession session = program.newRuleSession();
    String all =
        "member(X, [path(_,_), apart(_,_), degree(_,_), weight(_,_), source(_), share(_,_),"
            + " even(_), odd(_)]), call(X)";
    Set<String> told = texts(session.query(all));
    for (int step = 0; step < 300; step++) {
      Program.Changes changes = program.change();
      for (int i = random.nextInt(3); i >= 0; i--) {
        int node = random.nextInt(6);
        Object fact = random.nextInt(4) == 0 ? new Mark(node) : new Edge(node, random.nextInt(6));
        if (random.nextInt(5) < 2) {
          session.insert(fact);
          changes.add(fact);
        } else {
          session.retract(fact);
          changes.remove(fact);
        }
      }
      program = changes.build();
      for (RuleSession.Match match : session.fire()) {
        String text = match.conclusion().toString();
        assertTrue(match.holds() ? told.add(text) : told.remove(text), text);
      }
      assertEquals(texts(program.newSession().query(all)), told, "step " + step);
    }
    assertEquals(told, texts(session.query(all)));
  }

  private static Set<String> texts(Query query) {
    return new TreeSet<>(query.list().stream().map(answer -> answer.get("X").toString()).toList());
  }

  @Test
  void rulesThatCannotBeKeptUpToDateAreRefused() {
    Map.of(
            "p(X) :- d(X), \\+ p(X).", "depends on itself",
            "p(X) :- d(X), !.", "cut",
            "p(X) :- \\+ d(X).", "not bound",
            "p(X) :- helper(X). helper(X) :- d(X).", "must be forward too",
            "q.", "needs clauses")
        .forEach(
            (text, reason) ->
                assertContains(
                    reason,
                    assertThrows(
                        LoadException.class,
                        rules(":- dynamic d/1. :- forward(p/1). " + text)::build)));
  }

  @Test
  void onlyPremisesCanBeInserted() {
    RuleSession session = rules(ALERTS).build().newRuleSession();
    assertThrows(IllegalArgumentException.class, () -> session.insert(new Alert("ann")));
    assertThrows(IllegalArgumentException.class, () -> session.insert(new Mark(1)));
  }

  @Test
  void afterAnErrorNoStaleConclusionCanBeRead() {
    RuleSession session = rules(ALERTS).build().newRuleSession();
    assertThrows(PrologException.class, session.insert(new Payment("ann", "much"))::fire);
    assertThrows(IllegalStateException.class, () -> session.query("alert(ann)"));
  }
}
