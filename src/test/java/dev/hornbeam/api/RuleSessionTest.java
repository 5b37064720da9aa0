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
      :- forward([path/2, apart/2, degree/2, weight/2, source/1, share/2, even/1, odd/1, loose/1]).
      :- table path/2, even/1, odd/1.
      path(X, Y) :- edge(X, Y) ; path(X, Z), edge(Z, Y).
      apart(X, Y) :- mark(X), mark(Y), X < Y, \\+ path(X, Y).
      degree(X, N) :- mark(X), aggregate_all(count, path(X, _), N).
      weight(X, W) :- mark(X), ( edge(X, X) -> W = 1 ; W = 0 ).
      source(X) :- edge(X, _), \\+ ( edge(Y, X), mark(Y) ).
      share(X, S) :- source(X), aggregate_all(count, edge(X, _), N), S is 60 // N.
      loose(X) :- edge(X, _), mark(X), \\+ edge(X, X), \\+ source(X).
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
  void theVariablesOfACountAreFreeAfterIt() {
    record Seen(int number) {}
    record Veto(int number) {}
    for (String count :
        List.of(
            "findall(X, seen(X), [_|_])",
            "aggregate_all(count, seen(X), N), N > 0",
            "( setof(X, seen(X), _) -> true ; fail )")) {
      Program program =
          Embedded.program(
              ":- use_module(library(forward_rules)). :- dynamic seen/1, veto/1."
                  + " :- forward(passed/1). passed(X) :- "
                  + count
                  + ", \\+ veto(X), seen(X).");
      try (RuleSession rules = program.newRuleSession()) {
        assertEquals(1, rules.insert(new Seen(1)).fire().size());
        rules.insert(new Veto(2)).fire();
        assertEquals(List.of(), rules.query("passed(X)").list());
      }
    }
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
            + " even(_), odd(_), loose(_)]), call(X)";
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
  void rulesMayBeInAnyModuleAndReadThoseOfOthers() {
    Program program =
        Program.builder()
            .strict()
            .consultText(":- module(vetting, []). :- dynamic trusted/1. :- public trusted/1.")
            .consultText(
                ":- module(watch, [payment/2]).\n"
                    + HEADER
                    + ALERTS.replace(", trusted/1", "").replace("+ trusted", "+ vetting:trusted"))
            .consultText(HEADER + ":- forward(busy/0). busy :- watch:alert(_).")
            .build();
    List<String> told = new ArrayList<>();
    RuleSession session = program.newRuleSession();
    session.on(Alert.class, a -> told.add("+" + a.account()), a -> told.add("-" + a.account()));
    assertEquals(List.of("alert(ann)", "busy"), texts(session.insert(new Payment("ann", 5000))));
    assertTrue(session.query("watch:alert(ann)").holds());
    assertEquals(List.of("alert(ann)", "busy"), texts(session.insert(new Trusted("ann"))));
    assertEquals(List.of("+ann", "-ann"), told);
  }

  @Test
  void aNameThatTwoModulesHaveIsNotGuessed() {
    String text =
        HEADER
            + ":- dynamic trusted/1. :- public trusted/1. :- forward(alert/1)."
            + " alert(X) :- user:mark(X), \\+ trusted(X).";
    RuleSession session =
        rules(":- dynamic mark/1.")
            .consultText(":- module(a, []).\n" + text)
            .consultText(":- module(b, []).\n" + text)
            .build()
            .newRuleSession();
    assertContains(
        "[a, b]",
        assertThrows(IllegalArgumentException.class, () -> session.insert(new Trusted("x"))));
    assertEquals(List.of("a:alert(1)", "b:alert(1)"), texts(session.insert(new Mark(1))));
  }

  private static List<String> texts(RuleSession session) {
    return session.fire().stream().map(match -> match.conclusion().toString()).toList();
  }

  @Test
  void anErrorHalfwayThroughARecursionIsNoError() {
    String text =
        """
        :- dynamic edge/2.
        :- forward([reach/1, share/1]).
        reach(0).
        reach(Y) :- reach(X), edge(X, Y).
        share(S) :- aggregate_all(count, (reach(X), X > 0), N), S is 60 // N.
        """;
    RuleSession session = rules(text).facts(List.of(new Edge(0, 1))).build().newRuleSession();
    session.update(new Edge(0, 1), new Edge(0, 2)).insert(new Edge(2, 1));
    assertEquals(List.of("reach(2)", "share(30)", "share(60)"), texts(session));
  }

  @Test
  void limitsEndRulesThatConcludeForEver() {
    String text = ":- dynamic mark/1. :- forward(n/1). n(X) :- mark(X) ; n(Y), X is Y + 1.";
    for (Program.Builder builder :
        List.of(rules(text).inferenceLimit(10_000), rules(text).memoryLimit(1 << 20))) {
      assertThrows(
          LimitExceededException.class, builder.build().newRuleSession().insert(new Mark(0))::fire);
    }
  }

  @Test
  void eachFiringHasTheWholeLimit() {
    RuleSession session = rules(ALERTS).inferenceLimit(200).build().newRuleSession();
    for (int i = 0; i < 300; i++) {
      assertEquals(1, session.insert(new Payment("n" + i, 5000)).fire().size());
    }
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
