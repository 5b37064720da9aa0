package dev.hornbeam.load;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the predicates whose arguments a clause reads with {@code prolog_frame_attribute/3}, so
 * that their calls keep the arguments. That must be known before those calls are made, so it is
 * judged from the text.
 */
public final class InspectedPredicates {
  private static final Functor ATTRIBUTE = Functor.of("prolog_frame_attribute", 3);
  private static final Functor CURRENT = Functor.of("prolog_current_frame", 1);
  private static final Functor CATCH = Functor.of("catch", 3);
  private static final Functor FINDALL = Functor.of("findall", 3);
  private static final Functor FORALL = Functor.of("forall", 2);

  private final Session session;
  private final Clause clause;
  private final Atom module;
  private final List<Term> goals = new ArrayList<>();
  private boolean foundRelay;

  private InspectedPredicates(Session session, Clause clause) {
    this.session = session;
    this.clause = clause;
    this.module = clause.owner().module();
    addGoals(clause.storedBody());
  }

  /** Searches a clause that has been loaded. */
  static void note(Session session, Clause clause) {
    boolean again = isNewRelay(session, clause);
    // The callers of a new relay may have been loaded before it.
    while (again) {
      again = false;
      for (Predicate predicate : session.database().predicates(clause.owner().module())) {
        for (Clause other : predicate.clauses()) {
          again |= isNewRelay(session, other);
        }
      }
    }
  }

  private static boolean isNewRelay(Session session, Clause clause) {
    return !clause.isFact()
        && (session.hasState(Relays.class) || asksAboutFrames(clause.storedBody()))
        && new InspectedPredicates(session, clause).search();
  }

  /**
   * Whether a body calls {@code prolog_frame_attribute/3}. This allocates nothing, since it runs
   * for every rule that is loaded.
   */
  private static boolean asksAboutFrames(Term body) {
    Term goal = body;
    while (goal instanceof Skeleton) {
      Functor functor = Skeleton.functorOf(goal);
      if (functor == null || !holdsGoals(functor)) {
        return functor == ATTRIBUTE;
      }
      for (int i = 0; i < functor.arity - 1; i++) {
        if (asksAboutFrames(Skeleton.argumentOf(goal, i))) {
          return true;
        }
      }
      goal = Skeleton.argumentOf(goal, functor.arity - 1);
    }
    return goal.is(ATTRIBUTE);
  }

  /** Has the later calls of a predicate keep their arguments, unless it is built in. */
  public static void keepArguments(Session session, Atom module, Functor functor) {
    Database database = session.database();
    Predicate known = database.resolve(module, functor, false);
    if (Definitions.isProtected(functor)
        || (known != null
            && (known.isBuiltin()
                || database.isBundled(known.module())
                || known.has(Predicate.Property.KEEPS_ARGUMENTS)))) {
      return;
    }
    Predicate predicate = database.edit(known != null ? known.module() : module, functor);
    database.declare(predicate, Predicate.Property.KEEPS_ARGUMENTS, true);
  }

  /**
   * Lists the goals of a stored body, with those inside negations, {@code catch/3} and the like.
   */
  private void addGoals(Term body) {
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(body);
    while (!pending.isEmpty()) {
      Term goal = pending.pop();
      Functor functor = Skeleton.functorOf(goal);
      if (functor == null) {
        continue;
      }
      goals.add(goal);
      // A ground term names no frame, and it may be cyclic.
      if (goal instanceof Skeleton && holdsGoals(functor)) {
        for (int i = 0; i < functor.arity; i++) {
          pending.push(Skeleton.argumentOf(goal, i));
        }
      }
    }
  }

  private static boolean holdsGoals(Functor functor) {
    return functor.arity == 1
        || Functor.isConnective(functor)
        || functor == CATCH
        || functor == FINDALL
        || functor == FORALL;
  }

  /** Returns whether the clause turns out to be that of a new {@linkplain Relays relay}. */
  private boolean search() {
    Map<Functor, Integer> relays =
        session.hasState(Relays.class) ? session.state(Relays.class).positions : null;
    for (Term goal : goals) {
      Functor functor = Skeleton.functorOf(goal);
      Integer position = relays == null ? null : relays.get(functor);
      if (functor == ATTRIBUTE) {
        noteAttribute(goal);
      } else if (position != null) {
        noteParentGoal(Skeleton.argumentOf(goal, position));
      }
    }
    return foundRelay;
  }

  private void noteAttribute(Term goal) {
    Term key = Skeleton.argumentOf(goal, 1);
    Functor compound = Skeleton.functorOf(key);
    Term name = compound != null ? compound.name : key;
    if (name == Atom.of("parent_goal")) {
      noteParentGoal(Skeleton.argumentOf(goal, 2));
    } else if (name == Atom.of("argument") || name == Atom.of("goal")) {
      for (Term other : goals) {
        if (Skeleton.functorOf(other) == CURRENT
            && isSame(Skeleton.argumentOf(other, 0), Skeleton.argumentOf(goal, 0))) {
          keepArguments(session, module, clause.owner().functor());
        }
      }
    }
  }

  private void noteParentGoal(Term parentGoal) {
    if (!(parentGoal instanceof Skeleton.Slot)) {
      notePattern(parentGoal);
      return;
    }
    Functor own = clause.owner().functor();
    for (int i = 0; i < own.arity; i++) {
      if (isSame(clause.headArgument(i), parentGoal)) {
        foundRelay |= session.state(Relays.class).positions.putIfAbsent(own, i) == null;
      }
    }
    for (Term goal : goals) {
      if (Skeleton.functorOf(goal) == Functor.EQUALS
          && isSame(Skeleton.argumentOf(goal, 0), parentGoal)) {
        notePattern(Skeleton.argumentOf(goal, 1));
      }
    }
  }

  private void notePattern(Term pattern) {
    boolean isQualified = Skeleton.functorOf(pattern) == Functor.COLON;
    Term home = isQualified ? Skeleton.argumentOf(pattern, 0) : module;
    Term plain = isQualified ? Skeleton.argumentOf(pattern, 1) : pattern;
    Functor functor = plain instanceof Atom atom ? atom.functor(0) : Skeleton.functorOf(plain);
    if (functor != null && home instanceof Atom name) {
      keepArguments(session, name, functor);
    }
  }

  private static boolean isSame(Term one, Term other) {
    return one instanceof Skeleton.Slot first
        && other instanceof Skeleton.Slot second
        && first.index == second.index;
  }

  /** The predicates that pass an argument of theirs on as a parent goal, with its position. */
  public static final class Relays {
    private final Map<Functor, Integer> positions = new HashMap<>();

    public Relays() {}
  }
}
