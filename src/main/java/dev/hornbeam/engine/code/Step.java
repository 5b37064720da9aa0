package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.step.InlineGoal;
import dev.hornbeam.engine.step.Invocation;
import dev.hornbeam.engine.step.Operand;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Goal} as the interpreter runs it. Which fields are used depends on its kind. */
@SuppressWarnings("NullAway") // The interpreter reads only the fields that a kind has.
final class Step {
  /** Calls {@link #link}, whose slot is {@link #datum}, and goes on at {@link #next}. */
  static final int CALL = 0;

  /** Calls {@link #link}, whose slot is {@link #datum}, which ends the clause. */
  static final int LAST_CALL = 1;

  /** Runs {@link #inline}, and goes on at {@link #next}. */
  static final int INLINE = 2;

  /** Goes on at {@link #next} if all {@link #tests} hold, and else at {@link #otherwise}. */
  static final int IF = 3;

  /** Tries {@link #next} with {@link #otherwise} as its choice point. */
  static final int BRANCH = 4;

  /** The cut, {@code !}. */
  static final int CUT = 5;

  /** Ends the condition whose barrier has the place {@link #datum}. */
  static final int COMMIT = 6;

  /** The same for {@code *->}. */
  static final int SOFT_COMMIT = 7;

  /** Ends the clause with the status {@link #datum}. */
  static final int END = 8;

  private static final int MAX_TESTS = 32;

  private static final Step[] OUTCOMES = {
    outcome(Status.FAILED), outcome(Status.EXITED), outcome(Status.MORE), outcome(Status.SUSPENDED)
  };

  final int kind;

  /** The place before this step, or null if it only stands for the outcome of a call. */
  final GoalSite site;

  final int datum;
  final Step next;
  final Step otherwise;

  /** What follows the condition of a branch. */
  final Step then;

  /** The callee and the arguments of a call, which are held here to save an indirection. */
  final Link link;

  final Operand[] operands;

  final InlineGoal inline;
  final InlineGoal[] tests;

  private Step(int kind, GoalSite site, int datum, Step next, Step otherwise, Object work) {
    this.kind = kind;
    this.site = site;
    this.datum = datum;
    this.next = next;
    this.otherwise = otherwise;
    this.then = work instanceof Step step ? step : null;
    this.link = work instanceof Invocation call ? call.link : null;
    this.operands = work instanceof Invocation call ? call.operands : null;
    this.inline = work instanceof InlineGoal goal ? goal : null;
    this.tests = work instanceof InlineGoal[] goals ? goals : null;
  }

  /** Stands for a call that has ended already, with a {@link Status}. */
  static Step ended(int status) {
    return OUTCOMES[status];
  }

  private static Step outcome(int status) {
    return new Step(END, null, status, null, null, null);
  }

  static Step end(GoalSite site, boolean succeeds) {
    return new Step(END, site, Status.of(succeeds), null, null, null);
  }

  static Step call(GoalSite site, Invocation invocation, Step next, boolean isLast) {
    return new Step(isLast ? LAST_CALL : CALL, site, invocation.link.slot, next, null, invocation);
  }

  static Step inline(GoalSite site, InlineGoal goal, Step next) {
    return new Step(INLINE, site, 0, next, null, goal);
  }

  static Step test(GoalSite site, InlineGoal[] tests, Step then, Step otherwise) {
    return new Step(IF, site, 0, then, otherwise, tests);
  }

  static Step branch(
      GoalSite site, int barrierPlace, Step first, @Nullable Step then, Step second) {
    return new Step(BRANCH, site, barrierPlace, first, second, then);
  }

  static Step cut(int kind, GoalSite site, int barrierPlace, Step next) {
    return new Step(kind, site, barrierPlace, next, null, null);
  }

  /** Whether this is a cut that leaves no choice point of the call before it. */
  boolean discardsAlternatives() {
    return kind == CUT || kind == COMMIT;
  }

  /** The tests that come first from this step on. */
  InlineGoal[] leadingTests(boolean mayBind) {
    List<InlineGoal> found = new ArrayList<>();
    for (Step step = this;
        step.kind == INLINE && (mayBind || step.inline.isTest) && found.size() < MAX_TESTS;
        step = step.next) {
      found.add(step.inline);
    }
    return found.toArray(new InlineGoal[0]);
  }

  /** The step after some inline ones. */
  Step skipping(int count) {
    Step step = this;
    for (int i = 0; i < count; i++) {
      step = step.next;
    }
    return step;
  }
}
