package dev.hornbeam.load;

import dev.hornbeam.engine.Clause;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Query;
import dev.hornbeam.engine.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Traversal;
import dev.hornbeam.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Rules of the form {@code Head, Guard => Body}. Each becomes an ordinary clause that tests its
 * arguments without binding them, and a last clause raises the error for a call that none matches.
 */
public final class SingleSidedRules {
  static final Functor ARROW = Functor.of("=>", 2);

  private final Map<Predicate, Clause> lastResorts = new WeakHashMap<>();

  /** The state of a session. */
  public SingleSidedRules() {}

  /** Moves the clause that raises the error to the end of a predicate. */
  void close(Session session, Predicate predicate, @Nullable Atom file, int line) {
    Term head = predicate.functor().mostGeneral(session);
    Term goal = predicate.module() == Atom.USER ? head : Qualified.term(predicate.module(), head);
    Term formal = Compound.of("existence_error", Atom.of("matching_rule"), goal);
    Term context = Compound.of("context", predicate.functor().indicator(), session.newVar());
    Term body = Compound.of("throw", Compound.of(Functor.ERROR, formal, context));
    Clause old = lastResorts.get(predicate);
    if (predicate.clauseCount() > 1 && (old == null || session.database().isErased(old))) {
      old = find(session, predicate.module(), head, body);
    }
    lastResorts.put(predicate, session.database().add(predicate, head, body, false, file, line));
    if (old != null) {
      session.database().erase(old);
    }
  }

  /** Another session may have added the clause: the one that loaded the program, or a worker. */
  private static @Nullable Clause find(Session session, Atom module, Term head, Term body) {
    Term anyHead = Functor.ofCallable(head).mostGeneral(session);
    Term anyBody = session.newVar();
    Term reference = session.newVar();
    Term search =
        Compound.of(
            Functor.COMMA,
            Compound.of("$clause", Qualified.term(module, anyHead), anyBody, reference),
            Compound.of("=@=", new Cons(anyHead, anyBody), new Cons(head, body)));
    return (Clause) Query.first(session, Qualified.term(Atom.SYSTEM, search), reference);
  }

  static Term translate(Compound rule) {
    Term left = rule.arg(0);
    if (!Traversal.isAcyclic(left)) {
      throw Errors.representation("acyclic_term");
    }
    boolean guarded = left.is(Functor.COMMA);
    Qualified head = Qualified.of(Atom.EMPTY, guarded ? ((Compound) left).arg(0) : left);
    HeadTests matcher = new HeadTests();
    Term general =
        head.term() instanceof Compound compound ? matcher.generalise(compound) : head.term();
    matcher.matchPending();
    if (guarded) {
      matcher.guard(((Compound) left).arg(1));
    }
    Term body = Compound.of(Functor.COMMA, Atom.CUT, rule.arg(1));
    for (int i = matcher.tests.size() - 1; i >= 0; i--) {
      body = Compound.of(Functor.COMMA, matcher.tests.get(i), body);
    }
    return Compound.of(
        Functor.RULE,
        head.module() == Atom.EMPTY ? general : Qualified.term(head.module(), general),
        body);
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
