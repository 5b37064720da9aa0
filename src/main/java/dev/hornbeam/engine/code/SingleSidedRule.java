package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Footprint;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule of the form {@code Head, Guard => Body}. It runs as an ordinary clause that tests its
 * arguments without binding them and then cuts. Whatever reads clauses sees it as it was written.
 */
public final class SingleSidedRule extends Clause {
  public static final Functor ARROW = Functor.of("=>", 2);

  /** The clause {@code Head :- Guard, !, Body}, or {@code Head :- Body} if there is no guard. */
  private final Clause written;

  private final boolean guarded;

  private SingleSidedRule(Predicate owner, Clause running, Clause written, boolean guarded) {
    super(owner, running);
    this.written = written;
    this.guarded = guarded;
  }

  /** Stores a rule, whose guard is {@code true} if it has none. The builder converts its code. */
  public static Clause of(
      Predicate owner,
      SkeletonBuilder builder,
      Term head,
      Term guard,
      Term body,
      @Nullable Atom file,
      int line) {
    if (!Traversal.isAcyclic(head)) {
      throw Errors.representation("acyclic_term").because("a cyclic head matches no call");
    }
    boolean guarded = guard != Atom.TRUE;
    Term committed = Compound.of(Functor.COMMA, Atom.CUT, body);
    // This comes first, since it refuses a cyclic guard.
    Clause written =
        new Clause(
            owner,
            builder.forAnotherClause(),
            head,
            guarded ? Compound.of(Functor.COMMA, guard, committed) : body,
            file,
            line);
    HeadTests matcher = new HeadTests();
    Term general = head instanceof Compound compound ? matcher.generalise(compound) : head;
    matcher.matchPending();
    if (guarded) {
      matcher.guard(guard);
    }
    for (int i = matcher.tests.size() - 1; i >= 0; i--) {
      committed = Compound.of(Functor.COMMA, matcher.tests.get(i), committed);
    }
    return new SingleSidedRule(
        owner, new Clause(owner, builder, general, committed, file, line), written, guarded);
  }

  /**
   * The hidden last clause of a predicate, which raises the error for a call that no rule matches.
   */
  static Clause lastResort(Predicate owner, @Nullable Atom file, int line) {
    VarSource variables = VarSource.detached();
    Term head = owner.functor().mostGeneral(variables);
    Term goal = owner.module() == Atom.USER ? head : Qualified.term(owner.module(), head);
    Term formal = Compound.of("existence_error", Atom.of("matching_rule"), goal);
    Term context = Compound.of("context", owner.functor().indicator(), variables.newVar());
    Term body = Compound.of("throw", Compound.of(Functor.ERROR, formal, context));
    return new Clause(owner, new SkeletonBuilder(true, variables), head, body, file, line);
  }

  @Override
  public boolean isSingleSided() {
    return true;
  }

  @Override
  public boolean unify(Machine machine, Term[] arguments, Term liveBody) {
    Term plain = written.instantiate(machine);
    Term head = written.isFact() ? plain : ((Compound) plain).arg(0);
    Term body = written.isFact() ? Atom.TRUE : ((Compound) plain).arg(1);
    if (guarded && body instanceof Compound both) {
      body = appended(both.arg(0), both.arg(1));
    }
    return machine.unify(head, owner().functor().apply(arguments)) && machine.unify(body, liveBody);
  }

  /** The conjunction of two, nested to the right as the reader would give it. */
  private static Term appended(Term first, Term second) {
    Compound start = Compound.of(Functor.COMMA, Atom.TRUE, second);
    Compound last = start;
    for (Term rest = first; rest != null; ) {
      Compound both = rest.is(Functor.COMMA) ? (Compound) rest : null;
      Compound next = Compound.of(Functor.COMMA, both == null ? rest : both.arg(0), second);
      last.setArg(1, next);
      last = next;
      rest = both == null ? null : both.arg(1);
    }
    return start.arg(1);
  }

  @Override
  public boolean unifyHead(Machine machine, Term[] arguments) {
    return written.unifyHead(machine, arguments);
  }

  @Override
  public Term instantiate(Machine machine) {
    Term plain = written.instantiate(machine);
    if (written.isFact()) {
      return Compound.of(ARROW, plain, Atom.TRUE);
    }
    Term head = ((Compound) plain).arg(0);
    Term body = ((Compound) plain).arg(1);
    return guarded && body instanceof Compound both
        ? Compound.of(
            ARROW, Compound.of(Functor.COMMA, head, both.arg(0)), ((Compound) both.arg(1)).arg(1))
        : Compound.of(ARROW, head, body);
  }

  @Override
  public Clause copyFor(Predicate version) {
    return new SingleSidedRule(version, this, written, guarded);
  }

  @Override
  public void addTo(Footprint footprint) {
    super.addTo(footprint);
    written.addTo(footprint);
  }

  /** Collects the goals that hold if the arguments are an instance of the head's. */
  private static final class HeadTests {
    final List<Term> tests = new ArrayList<>();
    private final Set<Term> seen = new HashSet<>();
    private final Deque<Term> pending = new ArrayDeque<>();

    Term generalise(Compound pattern) {
      Term[] arguments = pattern.arguments();
      for (int i = 0; i < arguments.length; i++) {
        Term argument = arguments[i].deref();
        if (!(argument instanceof Var && seen.add(argument))) {
          arguments[i] = new Var(0);
          pending.add(arguments[i]);
          pending.add(argument);
        }
      }
      return Compound.of(pattern.functor(), arguments);
    }

    void matchPending() {
      while (!pending.isEmpty()) {
        Term value = pending.remove();
        Term pattern = pending.remove();
        if (pattern instanceof Compound compound) {
          tests.add(Compound.of("nonvar", value));
          tests.add(Compound.of(Functor.EQUALS, value, generalise(compound)));
        } else {
          tests.add(Compound.of("==", value, pattern));
        }
      }
    }

    /** Unifications of the head's variables at the start of a guard match as the head does. */
    void guard(Term guard) {
      Term rest = guard;
      while (true) {
        boolean more = rest.is(Functor.COMMA);
        Term goal = more ? ((Compound) rest).arg(0) : rest;
        if (!(goal instanceof Compound equation
            && equation.is(Functor.EQUALS)
            && equation.arg(0) instanceof Var
            && seen.contains(equation.arg(0))
            && !(equation.arg(1) instanceof Var))) {
          tests.add(rest);
          return;
        }
        pending.add(equation.arg(0));
        pending.add(equation.arg(1));
        matchPending();
        if (!more) {
          return;
        }
        rest = ((Compound) rest).arg(1);
      }
    }
  }
}
