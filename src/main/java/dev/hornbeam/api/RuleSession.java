package dev.hornbeam.api;

import dev.hornbeam.bridge.RecordType;
import dev.hornbeam.embedding.FactChange;
import dev.hornbeam.embedding.Facts;
import dev.hornbeam.embedding.Firing;
import dev.hornbeam.embedding.Inspection;
import dev.hornbeam.embedding.Relation;
import dev.hornbeam.embedding.RuleNetwork;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Facts that come and go, with the conclusions that a program's forward rules draw from them. A
 * conclusion is withdrawn when its last support goes, or when a negated premise arrives. One thread
 * uses a rule session at a time.
 *
 * <pre>{@code
 * // :- use_module(library(forward_rules)).
 * // :- dynamic payment/2, trusted/1.
 * // :- forward(alert/1).
 * // alert(Account) :- payment(Account, Sum), Sum > 1000, \+ trusted(Account).
 * try (RuleSession rules = program.newRuleSession()) {
 *   rules.on(Alert.class, pager::raise, pager::clear);
 *   rules.insert(new Payment("ann", 5000)).fire();    // raises
 *   rules.insert(new Trusted("ann")).fire();          // clears
 * }
 * }</pre>
 */
public final class RuleSession implements AutoCloseable {
  /**
   * A conclusion that has come or gone.
   *
   * @param conclusion the head of a forward rule, with its bindings. It has its module in front
   *     only if {@link #on} would not take its name to mean this predicate
   * @param holds true if it has come, and false if it has gone
   */
  public record Match(Value conclusion, boolean holds) {}

  private final Session session;
  private final RuleNetwork network;
  private final Firing firing;
  private final Task task;
  private final Map<Functor, Relation> premises = new HashMap<>();
  private final Map<Relation, List<Listener<?>>> listeners = new HashMap<>();
  private List<FactChange> changes = new ArrayList<>();
  private boolean interrupted;

  RuleSession(Session session, RuleNetwork network) {
    this.session = session;
    this.network = network;
    task = new Task(session, session.defaults);
    firing = new Firing(session.engine);
  }

  /**
   * Has {@link #fire} pass each conclusion of one forward predicate, as a record, to {@code came}
   * or to {@code went}. They may make more changes, which wait for the next firing.
   *
   * @throws IllegalArgumentException if the record's predicate is not declared forward, or if
   *     several modules have one of that name and {@code user} sees none of them
   */
  public <R extends Record> RuleSession on(
      Class<R> type, Consumer<? super R> came, Consumer<? super R> went) {
    Objects.requireNonNull(came);
    Objects.requireNonNull(went);
    Functor functor = new RecordType(type).functor();
    Relation relation = network.named(session.engine.database(), functor);
    if (relation == null || !relation.isConcluded()) {
      throw new IllegalArgumentException("the program does not declare " + functor + " forward");
    }
    listeners
        .computeIfAbsent(relation, key -> new ArrayList<>())
        .add(new Listener<>(type, came, went));
    return this;
  }

  /**
   * Adds a record as a fact at the next firing, unless an equal one is there.
   *
   * @throws IllegalArgumentException if its predicate is not dynamic, or is ambiguous as for {@link
   *     #on}, or if it cannot be converted
   */
  public RuleSession insert(Object fact) {
    changes.add(change(fact, true));
    return this;
  }

  /**
   * Removes a fact at the next firing, if it is there.
   *
   * @throws IllegalArgumentException as {@link #insert} does
   */
  public RuleSession retract(Object fact) {
    changes.add(change(fact, false));
    return this;
  }

  /**
   * Replaces a fact at the next firing. Nobody is told of a conclusion that both support.
   *
   * @throws IllegalArgumentException as {@link #insert} does, in which case nothing changes
   */
  public RuleSession update(Object before, Object after) {
    changes.addAll(List.of(change(before, false), change(after, true)));
    return this;
  }

  private FactChange change(Object fact, boolean comes) {
    requireUsable();
    Term term = Values.fact(fact, session.options.conversions);
    Functor functor = Functor.ofCallable(term);
    Relation relation = premises.get(functor);
    return new FactChange(relation != null ? relation : premise(functor), term, comes);
  }

  private Relation premise(Functor functor) {
    Relation relation = network.named(session.engine.database(), functor);
    if (relation == null) {
      throw Facts.undeclared(functor);
    }
    if (relation.isConcluded()) {
      throw new IllegalArgumentException(
          "cannot change the facts of " + functor + ", which forward rules conclude");
    }
    premises.put(functor, relation);
    return relation;
  }

  /**
   * Makes the changes, and brings the conclusions up to date under the program's limits. It tells
   * the listeners, and returns what has come and gone since the last firing.
   *
   * @throws HornbeamException if a rule raises an error or a limit is passed. The conclusions may
   *     then be incomplete, so any further use throws {@link IllegalStateException}
   */
  public List<Match> fire() {
    requireUsable();
    List<FactChange> batch = changes;
    changes = new ArrayList<>(2);
    interrupted = true;
    List<FactChange> events = task.renewed().run(() -> firing.after(batch));
    interrupted = false;
    if (events.isEmpty()) {
      return List.of();
    }
    Presentation shown = session.presentation();
    Match[] matches = new Match[events.size()];
    for (int i = 0; i < matches.length; i++) {
      FactChange event = events.get(i);
      matches[i] = new Match(shown.view(event.relation().shown(event.fact())), event.comes());
      List<Listener<?>> told = listeners.getOrDefault(event.relation(), List.of());
      for (int j = 0; j < told.size(); j++) {
        told.get(j).tell(event, shown);
      }
    }
    return List.of(matches);
  }

  /**
   * A query on the facts and conclusions of the last firing. The rules do not notice what it
   * asserts or retracts.
   *
   * @throws PrologException if the text is not exactly one term
   */
  public Query query(String goal) {
    requireUsable();
    return session.query(goal);
  }

  private void requireUsable() {
    session.requireOpen();
    if (interrupted) {
      throw new IllegalStateException("a firing of this rule session did not finish; open another");
    }
  }

  /** Ends the session. */
  @Override
  public void close() {
    session.close();
  }

  private record Listener<R>(Class<R> type, Consumer<? super R> came, Consumer<? super R> went) {
    void tell(FactChange event, Presentation shown) {
      Object record = Values.toJava(event.fact(), shown, type, "the conclusion");
      Consumer<? super R> told = event.comes() ? came : went;
      told.accept(Values.cast(record, type));
    }
  }

  /**
   * What the rule sessions of a program start from, and share.
   *
   * @param engine the program with its forward predicates made into stores of their conclusions
   * @param network what keeps those up to date
   */
  record ForwardRules(dev.hornbeam.engine.session.Program engine, RuleNetwork network) {
    /** Compiles the rules, and draws the conclusions from the program's own facts. */
    static ForwardRules of(Program program) {
      try (Session session = Session.preparing(program.engine().newSession(), program.options())) {
        Term parts = session.ask(Inspection.FORWARD_RULES, "installed");
        RuleNetwork network = new RuleNetwork(session.engine, parts);
        if (network.concluded().isEmpty()) {
          throw new IllegalStateException("the program declares no predicate with forward/1");
        }
        new Task(session, session.defaults).run(() -> new Firing(session.engine).first(network));
        return new ForwardRules(session.engine.toProgram(), network);
      }
    }
  }
}
