package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.control.KeptArguments;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.InspectedPredicates;
import dev.hornbeam.load.Messages;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of the calls that are still running, and warns once of any that are lost. */
public final class AncestorGoals {
  private static final int POLL_MASK = 0xfff;

  private final Set<Functor> reported = new HashSet<>();

  public AncestorGoals() {}

  /** The goal of a frame's clause, in which a value that is lost is a new variable. */
  static Term goalOf(Machine machine, Frame frame, GoalSite site) {
    Term kept = KeptArguments.goalOf(frame.next, site.body.clause.owner());
    return kept != null ? kept : site.head(machine, frame);
  }

  /** An argument of a frame's goal, counted from 1, or null if there is none or it is lost. */
  static @Nullable Term argument(Machine machine, FrameNumbers.Entry entry, Term position) {
    long number = Require.natural(position);
    if (number == 0) {
      throw Errors.domain("natural", position);
    }
    if (!(entry.frame().site instanceof GoalSite site
        && entry.head() instanceof Compound goal
        && number <= goal.arity())) {
      return null;
    }
    Predicate owner = site.body.clause.owner();
    int index = (int) number - 1;
    if (site.holdsArgument(index) || KeptArguments.goalOf(entry.frame().next, owner) != null) {
      return goal.arg(index);
    }
    InspectedPredicates.keepArguments(Session.of(machine), owner.module(), owner.functor());
    reportLoss(machine, owner);
    return null;
  }

  /**
   * Unifies a goal with the nearest call that fits it, from a frame outwards.
   *
   * @return the continuation of that call, or null if there is none
   */
  static @Nullable Frame find(Machine machine, FrameNumbers.Entry start, Qualified sought) {
    Session session = Session.of(machine);
    Term pattern = Require.callable(sought.term());
    Predicate predicate =
        session.database().resolve(sought.module(), Functor.ofCallable(pattern), false);
    if (predicate == null) {
      return null;
    }
    InspectedPredicates.keepArguments(session, predicate.module(), predicate.functor());
    int steps = 0;
    for (Frame frame = start.frame(); frame != null; frame = frame.next) {
      Term goal = KeptArguments.goalOf(frame, predicate);
      boolean isWhole = true;
      if (frame.site instanceof GoalSite site
          && runs(site, predicate)
          && KeptArguments.goalOf(frame.next, predicate) == null) {
        goal = frame == start.frame() ? start.head() : site.head(machine, frame);
        for (int i = 0; i < predicate.functor().arity; i++) {
          isWhole &= site.holdsArgument(i);
        }
      }
      if (goal != null && machine.unifiable(goal, pattern)) {
        if (isWhole) {
          return machine.unify(goal, pattern) ? frame.next : null;
        }
        reportLoss(machine, predicate);
      }
      if ((++steps & POLL_MASK) == 0) {
        machine.poll();
      }
    }
    return null;
  }

  private static boolean runs(GoalSite site, Predicate predicate) {
    Predicate owner = site.body.clause.owner();
    return owner.functor() == predicate.functor() && owner.module() == predicate.module();
  }

  private static void reportLoss(Machine machine, Predicate predicate) {
    Session session = Session.of(machine);
    if (session.state(AncestorGoals.class).reported.add(predicate.functor())) {
      Messages.warning(
          session,
          "prolog_frame_attribute/3 passes over a call of "
              + Messages.quoted(session, predicate.indicator())
              + ", which began before it was known that its arguments are wanted");
    }
  }
}
