package dev.hornbeam.engine.control;

import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.machine.BottomFrame;
import dev.hornbeam.engine.machine.Exceptions;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.tabling.AnswerFrame;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Delimited continuations. {@code shift/1} turns the frames up to its {@code reset/3} into an
 * ordinary term, {@code call_continuation([Site-LiveTerms, ...])}, which can be copied, stored and
 * called any number of times. Choice points are not captured, and cuts in it are local, except that
 * a condition which was interrupted still commits.
 *
 * <p>Frames are rebuilt one at a time, as they are reached, and those not reached yet are captured
 * again as one. So a generator that shifts on its way out of a deep recursion takes linear time.
 * Only the frames that {@code throw/1} and {@code shift/1} search for are rebuilt at once.
 */
public final class Continuations {
  private static final Functor CALL_CONTINUATION = Functor.of("call_continuation", 1);

  /**
   * The site of the frame that ends a reset/3. The frame holds the ball and the continuation
   * argument.
   */
  private static final Site RESET =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return Status.of(machine.unify(frame.value(1), Int.ZERO));
        }
      };

  private static final Site SHIFT =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return captureUpToReset(machine, frame.value(0), frame.next());
        }
      };

  private static final Site REINSTATE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return reinstate(machine, Lists.items(frame.value(0)), frame.next());
        }
      };

  /**
   * The site of a frame that holds a list of captured frames, which are to run one after the other.
   */
  private static final Site STRETCH =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          if (!(frame.value(0).deref() instanceof Cons cell)) {
            throw Errors.expected("continuation", frame.value(0));
          }
          Frame first = Continuations.rebuild(machine, cell.head.deref());
          first.next = frame.next;
          if (cell.tail.deref() != Atom.NIL) {
            Frame others = Frame.of(this, 0, cell.tail);
            others.next = frame.next;
            first.next = others;
          }
          return machine.jump(first);
        }
      };

  private Continuations() {}

  /** {@code reset/3}, with a module-qualified goal. */
  public static int reset(Machine machine, Term goal, Term ball, Term continuation, int depth) {
    int status = machine.wake(machine.call(goal, depth - 1), depth);
    return switch (status) {
      case Status.FAILED -> status;
      case Status.EXITED -> Status.of(machine.unify(continuation, Int.ZERO));
      default -> machine.capture(status, Frame.of(RESET, 0, ball, continuation));
    };
  }

  /** {@code shift/1}. */
  public static int shift(Machine machine, Term ball) {
    return machine.suspend(Frame.of(SHIFT, 0, ball));
  }

  /** {@code call_continuation/1}. */
  public static int call(Machine machine, Term frames) {
    return machine.suspend(Frame.of(REINSTATE, 0, frames));
  }

  private static int captureUpToReset(Machine machine, Term ball, Frame first) {
    List<Term> frames = new ArrayList<>();
    List<Term> stretch = new ArrayList<>();
    Frame frame = first;
    while (frame.site != RESET || !machine.unifiable(frame.value(0), ball)) {
      if (frame instanceof BottomFrame || frame instanceof AnswerFrame) {
        throw Errors.existence("reset/3", ball).because("no matching reset/3 call");
      }
      if (AllSolutions.collects(frame)) {
        throw Errors.existence("reset/3", ball).because("a continuation cannot leave findall/3");
      }
      frame.site.noteCaptured(frame);
      Term captured = captured(machine, frame.site, frame.site.liveTerms(frame));
      if (frame.site == RESET || Exceptions.isCatcher(frame)) {
        endStretch(machine, stretch, frames);
        frames.add(captured);
      } else {
        stretch.add(captured);
      }
      frame = frame.next();
    }
    endStretch(machine, stretch, frames);
    Term continuation = Compound.of(CALL_CONTINUATION, Lists.of(frames));
    return machine.unify(frame.value(0), ball) && machine.unify(frame.value(1), continuation)
        ? machine.jump(frame.next())
        : Status.FAILED;
  }

  private static Term captured(Machine machine, Site site, List<Term> terms) {
    return Compound.of(
        Functor.PAIR, new Place(site, terms.size(), machine.newest), Lists.of(terms));
  }

  private static void endStretch(Machine machine, List<Term> stretch, List<Term> frames) {
    if (stretch.size() > 1) {
      frames.add(captured(machine, STRETCH, List.of(Lists.of(stretch))));
    } else {
      frames.addAll(stretch);
    }
    stretch.clear();
  }

  private static int reinstate(Machine machine, List<Term> frames, Frame continuation) {
    Frame first = continuation;
    for (int i = frames.size() - 1; i >= 0; i--) {
      Frame frame = rebuild(machine, frames.get(i));
      frame.next = first;
      first = frame;
    }
    return machine.jump(first);
  }

  private static Frame rebuild(Machine machine, Term frame) {
    if (frame instanceof Compound pair
        && pair.is(Functor.PAIR)
        && pair.arg(0) instanceof Place place) {
      List<Term> terms = Lists.items(pair.arg(1));
      if (terms.size() == place.size) {
        Term[] values = terms.toArray(new Term[0]);
        // A choice point that was opened since the shift is the caller's, and must not be cut.
        return place.site instanceof GoalSite site && machine.newest <= place.newest
            ? site.rebuildInCondition(machine, values)
            : place.site.rebuild(machine, values);
      }
    }
    throw Errors.expected("continuation", new Cons(frame, Atom.NIL));
  }

  /** A site, as a term. */
  private static final class Place extends Handle {
    final Site site;
    final int size;

    /** The stamp of the newest choice point when the frame was captured. */
    final long newest;

    Place(Site site, int size, long newest) {
      this.newest = newest;
      this.site = site;
      this.size = size;
    }

    @Override
    public String kind() {
      return "site";
    }
  }
}
