package dev.hornbeam.constraint;

import dev.hornbeam.constraint.Rule.Event;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One round of propagation: some changes to domains, and then every propagator that they wake,
 * until nothing changes. A method that returns false has found that there is no solution. The
 * session must check bindings, and goals of other libraries that a binding wakes run after the
 * round.
 */
public final class Solver {
  /**
   * How often one round reacts to changes that leave a domain infinite. Without a limit, {@code X
   * #> 0, X #> Y, Y #> X} would never end. Stopping loses no constraint: each is checked when its
   * variables are bound.
   */
  private static final int INFINITE_STEPS = 32;

  /** What a step counts for if it ends at a big integer, which may square with each. */
  private static final int BIG_STEP = 8;

  private static final int POLL_MASK = 0xff;
  private static final Atom SCOPE = Atom.of("scope");

  final Machine machine;

  /** Only its identity matters. A round that fails leaves marks that no other takes for its own. */
  private final Term mark = new Int(0);

  private final ArrayDeque<Struct4> cheap = new ArrayDeque<>();
  private final ArrayDeque<Struct4> costly = new ArrayDeque<>(1);
  private @Nullable Map<Var, Integer> infiniteSteps;
  private @Nullable Struct4 running;
  private int steps;

  /** A round in which nothing has changed yet. */
  public Solver(Machine machine) {
    this.machine = machine;
  }

  /** Runs the propagators that have been woken. */
  public boolean propagate() {
    while (!cheap.isEmpty() || !costly.isEmpty()) {
      Struct4 propagator = cheap.isEmpty() ? costly.remove() : cheap.remove();
      propagator.arg3 = Atom.NIL;
      if (Attribute.isPending(propagator)) {
        running = propagator;
        Rule rule = (Rule) propagator.arg0;
        if (rule.isCostly()) {
          machine.poll();
        }
        step();
        if (!rule.propagate(this, Attribute.scopeOf(propagator))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Counts a little work, and now and then lets limits and interrupts act. */
  void step() {
    if ((++steps & POLL_MASK) == 0) {
      machine.poll();
    }
  }

  /** Takes in that a variable with this attribute has been unified with a value. */
  public boolean unified(Term attributeTerm, Term value) {
    Struct4 attribute = Attribute.checked(attributeTerm);
    Domain domain = (Domain) attribute.arg0;
    if (!(value instanceof Var variable)) {
      wake(attribute, Event.VALUE);
      return domain.contains(Attribute.integer(value));
    }
    Compound joined = Attribute.orUnconstrained(variable).shallowCopy();
    for (int place = 1; place < joined.arity(); place++) {
      joined.setArg(place, Lists.of(Lists.items(attribute.rawArg(place)), joined.rawArg(place)));
    }
    store(variable, joined);
    if (!restrict(variable, domain)) {
      return false;
    }
    for (Struct4 propagator : Attribute.propagators(attribute)) {
      running = propagator;
      if (Attribute.isPending(propagator)
          && !((Rule) propagator.arg0).alias(this, Attribute.scopeOf(propagator))) {
        return false;
      }
    }
    return true;
  }

  /** Adds a propagator, which runs in this round. */
  boolean post(Rule rule, Term... scope) {
    enqueue(attach(rule, Compound.of(SCOPE.functor(scope.length), scope), machine.newVar()));
    return true;
  }

  /** Adds propagators that are one constraint, each woken only when its own variable is bound. */
  void postEach(Rule[] rules, Term[] scope) {
    Compound shared = Compound.of(SCOPE.functor(scope.length), scope);
    Var done = machine.newVar();
    for (int i = 0; i < rules.length; i++) {
      Struct4 propagator = new Struct4(Attribute.PROPAGATOR, rules[i], shared, done, Atom.NIL);
      if (scope[i].deref() instanceof Var variable) {
        watch(variable, Event.VALUE, propagator);
      } else {
        enqueue(propagator);
      }
    }
  }

  /** Lets each change to a variable wake a propagator that is written in Prolog. */
  public boolean watchInProlog(Term term, Term constraint, Term done) {
    if (term.deref() instanceof Var variable) {
      Compound scope = Compound.of(SCOPE.functor(2), constraint, done);
      watch(
          variable,
          Event.DOMAIN,
          new Struct4(Attribute.PROPAGATOR, new Custom(), scope, done, Atom.NIL));
    }
    return true;
  }

  private Struct4 attach(Rule rule, Compound scope, Var done) {
    Struct4 propagator = new Struct4(Attribute.PROPAGATOR, rule, scope, done, Atom.NIL);
    for (int i = 0; i < scope.arity(); i++) {
      Event event = rule.event(i);
      if (event != null && scope.arg(i) instanceof Var variable) {
        watch(variable, event, propagator);
      }
    }
    return propagator;
  }

  private void watch(Var variable, Event event, Struct4 propagator) {
    Compound attribute = Attribute.orUnconstrained(variable).shallowCopy();
    int place = Attribute.placeOf(event);
    attribute.setArg(place, new Cons(propagator, attribute.rawArg(place)));
    store(variable, attribute);
  }

  /** Ends the running propagator, whose constraint is sure to hold or has been handed on. */
  boolean done() {
    if (running != null && running.arg2.deref() instanceof Var done) {
      machine.assign(done, Atom.TRUE);
    }
    return true;
  }

  /** Requires a term to be an integer, now or when it is bound. */
  void declare(Term term) {
    Term value = term.deref();
    if (!(value instanceof Var variable)) {
      Attribute.integer(value);
    } else if (Attribute.of(variable) == null) {
      store(variable, Attribute.orUnconstrained(variable));
    }
  }

  /** Keeps only the values of a variable or an integer that are in a set. */
  public boolean restrict(Term term, Domain allowed) {
    declare(term);
    Domain old = Attribute.domainOf(term);
    return narrow(term, old, old.intersect(allowed));
  }

  /** Keeps only the values from one bound to another. */
  public boolean within(Term term, Num from, Num to) {
    Domain old = Attribute.domainOf(term);
    return narrow(term, old, old.within(from, to));
  }

  /** Takes one value from a variable or an integer. */
  public boolean remove(Term term, Num value) {
    if (term.deref() instanceof Int integer) {
      return !integer.equals(value);
    }
    Domain old = Attribute.domainOf(term);
    return narrow(term, old, old.without(value));
  }

  boolean assign(Term term, Num value) {
    return within(term, value, value);
  }

  boolean assign(Term term, boolean truth) {
    return assign(term, truth ? Int.ONE : Int.ZERO);
  }

  /** Makes two variables or integers one. */
  boolean equate(Term left, Term right) {
    return restrict(left, Attribute.domainOf(right))
        && restrict(right, Attribute.domainOf(left))
        && machine.unify(left, right);
  }

  private boolean narrow(Term term, Domain old, Domain domain) {
    if (domain == old || domain.isEmpty()) {
      return domain == old;
    }
    Var variable = (Var) term.deref();
    Struct4 attribute = Attribute.orUnconstrained(variable);
    if (domain.isSingle()) {
      wake(attribute, Event.VALUE);
      return bind(variable, domain.min());
    }
    store(
        variable,
        new Struct4(attribute.functor, domain, attribute.arg1, attribute.arg2, attribute.arg3));
    if (domain.min().equals(old.min()) && domain.max().equals(old.max())) {
      wake(attribute, Event.DOMAIN, variable, domain);
    } else {
      wake(attribute, Event.BOUNDS, variable, domain);
    }
    return true;
  }

  private boolean bind(Var variable, Num value) {
    Term others = AttributedVar.replaced(variable, Attribute.MODULE, null);
    if (others == Atom.NIL) {
      machine.assign(variable, value);
      return true;
    }
    machine.setAttributes(variable, others);
    return machine.bind(variable, value);
  }

  private void store(Var variable, Term attribute) {
    machine.setAttributes(variable, AttributedVar.replaced(variable, Attribute.MODULE, attribute));
  }

  private void wake(Struct4 attribute, Event event, Var variable, Domain domain) {
    if (!domain.isFinite()) {
      if (infiniteSteps == null) {
        infiniteSteps = new HashMap<>();
      }
      boolean big = domain.min() instanceof BigInt || domain.max() instanceof BigInt;
      int taken = infiniteSteps.getOrDefault(variable, 0) + (big ? BIG_STEP : 1);
      infiniteSteps.put(variable, taken);
      if (taken > INFINITE_STEPS) {
        return;
      }
    }
    wake(attribute, event);
  }

  private void wake(Struct4 attribute, Event event) {
    for (int place = Attribute.placeOf(event); place <= Attribute.placeOf(Event.DOMAIN); place++) {
      for (Term rest = attribute.rawArg(place); rest instanceof Cons cell; rest = cell.tail) {
        enqueue((Struct4) cell.head);
      }
    }
  }

  private void enqueue(Struct4 propagator) {
    if (propagator.arg3 != mark && Attribute.isPending(propagator)) {
      propagator.arg3 = mark;
      (((Rule) propagator.arg0).isCostly() ? costly : cheap).add(propagator);
    }
  }
}
