package dev.hornbeam.api;

import dev.hornbeam.bridge.RecordType;
import dev.hornbeam.embedding.Facts;
import dev.hornbeam.embedding.Inspection;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
   * @param conclusion the head of a forward rule, with its bindings
   * @param holds true if it has come, and false if it has gone
   */
  public record Match(Value conclusion, boolean holds) {}

  private static final Functor ADDED = Functor.of("+", 1);
  private static final Functor REMOVED = Functor.of("-", 1);

  private final Session session;
  private final Set<Functor> concluded;
  private final Set<Functor> premises = new HashSet<>();
  private final List<Term> changes = new ArrayList<>();
  private final Map<Functor, List<Consumer<Compound>>> listeners = new HashMap<>();
  private boolean interrupted;

  RuleSession(Session session, Set<Functor> concluded) {
    this.session = session;
    this.concluded = concluded;
  }

  /**
   * Has {@link #fire} pass each conclusion of one forward predicate, as a record, to {@code came}
   * or to {@code went}. They may make more changes, which wait for the next firing.
   *
   * @throws IllegalArgumentException if the record's predicate is not declared forward
   */
  public <R extends Record> RuleSession on(
      Class<R> type, Consumer<? super R> came, Consumer<? super R> went) {
    Objects.requireNonNull(came);
    Objects.requireNonNull(went);
    Functor functor = new RecordType(type).functor();
    if (!concluded.contains(functor)) {
      throw new IllegalArgumentException("the program does not declare " + functor + " forward");
    }
    listeners
        .computeIfAbsent(functor, key -> new ArrayList<>())
        .add(
            event -> {
              Object record =
                  Values.toJava(event.arg(0), session.presentation(), type, "the conclusion");
              Consumer<? super R> listener = event.is(ADDED) ? came : went;
              listener.accept(Values.cast(record, type));
            });
    return this;
  }

  /**
   * Adds a record as a fact at the next firing, unless an equal one is there.
   *
   * @throws IllegalArgumentException if its predicate is not dynamic, or it cannot be converted
   */
  public RuleSession insert(Object fact) {
    changes.add(change(ADDED, fact));
    return this;
  }

  /**
   * Removes a fact at the next firing, if it is there.
   *
   * @throws IllegalArgumentException as {@link #insert} does
   */
  public RuleSession retract(Object fact) {
    changes.add(change(REMOVED, fact));
    return this;
  }

  /**
   * Replaces a fact at the next firing. Nobody is told of a conclusion that both support.
   *
   * @throws IllegalArgumentException as {@link #insert} does, in which case nothing changes
   */
  public RuleSession update(Object before, Object after) {
    changes.addAll(List.of(change(REMOVED, before), change(ADDED, after)));
    return this;
  }

  private Term change(Functor sign, Object fact) {
    requireUsable();
    Term term = Values.fact(fact, session.options.conversions);
    Functor functor = Functor.ofCallable(term);
    if (!premises.contains(functor)) {
      if (concluded.contains(functor)) {
        throw new IllegalArgumentException(
            "cannot change the facts of " + functor + ", which forward rules conclude");
      }
      Predicate predicate = session.engine.database().local(Atom.USER, functor);
      if (predicate == null || !predicate.isDynamic()) {
        throw Facts.undeclared(functor);
      }
      premises.add(functor);
    }
    return Compound.of(sign, term);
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
    Term batch = Lists.of(changes);
    changes.clear();
    interrupted = true;
    List<Term> events = Lists.items(session.ask(ForwardRules.MAINTENANCE, "fired", batch));
    interrupted = false;
    List<Match> matches = new ArrayList<>(events.size());
    for (Term item : events) {
      Compound event = (Compound) item;
      matches.add(new Match(Values.view(event.arg(0), session.syntax()), event.is(ADDED)));
      for (Consumer<Compound> listener :
          listeners.getOrDefault(Functor.ofCallable(event.arg(0)), List.of())) {
        listener.accept(event);
      }
    }
    return Collections.unmodifiableList(matches);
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

  /**
   * What the rule sessions of a program start from, and share.
   *
   * @param engine the program with its forward predicates made into stores of their conclusions
   * @param concluded those predicates
   */
  record ForwardRules(dev.hornbeam.engine.session.Program engine, Set<Functor> concluded) {
    static final Atom MAINTENANCE = Atom.of("$forward_rules_maintenance");

    /** Compiles the rules, and draws the conclusions from the program's own facts. */
    static ForwardRules of(Program program) {
      try (Session session = Session.preparing(program.engine().newSession(), program.options())) {
        Database database = session.engine.database();
        Set<Functor> concluded = new HashSet<>();
        for (Term head : Lists.items(session.ask(Inspection.FORWARD_RULES, "installed"))) {
          Functor functor = Functor.ofCallable(head);
          concluded.add(functor);
          database.abolish(Atom.USER, functor);
          database.declare(database.edit(Atom.USER, functor), Predicate.Property.DYNAMIC, true);
        }
        if (concluded.isEmpty()) {
          throw new IllegalStateException("the program declares no predicate with forward/1");
        }
        session.ask(MAINTENANCE, "started");
        return new ForwardRules(session.engine.toProgram(), Set.copyOf(concluded));
      }
    }
  }
}
