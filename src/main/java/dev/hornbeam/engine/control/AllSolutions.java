package dev.hornbeam.engine.control;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.ControlStack;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code findall/4}. The goal continues with a frame that stores each answer and fails. A choice
 * point beneath the goal then delivers the list.
 */
public final class AllSolutions {
  /** The site of the frame that stores an answer. The frame holds the bag and the template. */
  private static final Site STORE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          ((Bag) frame.value(0)).answers.add(machine.copy(frame.value(1)));
          return Status.FAILED;
        }

        @Override
        public boolean needsAllAnswers() {
          return true;
        }
      };

  /**
   * The site of the choice point that delivers the list. It holds the bag, the result and its tail.
   */
  private static final Site FINISH =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return ((Bag) frame.value(0)).deliver(machine, frame.value(1), frame.value(2));
        }

        @Override
        protected boolean collectsAnswers() {
          return true;
        }
      };

  private AllSolutions() {}

  /** Whether a frame ends the goal of a {@code findall/4}. */
  static boolean collects(Frame frame) {
    return frame.site == STORE;
  }

  /** Unifies {@code result} with a copy of the template for each answer, in front of the tail. */
  public static int find(
      Machine machine, Term template, Term goal, Term result, Term tail, int depth) {
    Bag bag = new Bag();
    long barrier = machine.newest;
    int mark = machine.trailTop;
    machine.openChoice();
    int status = machine.wake(machine.call(goal, depth - 1), depth);
    if (status == Status.EXITED) {
      bag.answers.add(machine.copy(template));
    } else if (status != Status.FAILED) {
      status = machine.capture(status, Frame.of(STORE, 0, bag, template));
      Choice finish = ControlStack.alternative(FINISH, bag, result, tail);
      return machine.keep(status, finish, barrier, mark);
    }
    machine.backtrack(barrier, mark);
    return bag.deliver(machine, result, tail);
  }

  private static final class Bag extends Handle {
    final List<Term> answers = new ArrayList<>();

    int deliver(Machine machine, Term result, Term tail) {
      return Status.of(machine.unify(result, Lists.of(answers, tail)));
    }

    @Override
    public String kind() {
      return "bag";
    }

    @Override
    public Iterable<Term> contents() {
      return answers;
    }
  }
}
