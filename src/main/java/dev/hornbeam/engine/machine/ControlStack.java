package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The layer of a {@link Machine} that moves continuations and choice points to the heap.
 *
 * <p>A running clause keeps both in Java locals. If its callees succeed or fail outright, nothing
 * is allocated. When one returns {@link Status#MORE} or {@link Status#SUSPENDED}, the Java stack
 * unwinds to the trampoline. On the way, each clause with work left {@linkplain #capture captures}
 * it in a frame, and each open choice point is {@linkplain #keep kept}. Unwinding goes from callee
 * to caller, so each frame waits for its {@code next} until a caller supplies it, and each choice
 * point goes beneath those kept before it.
 */
public abstract class ControlStack extends Bindings {
  /** The newest choice point on the heap. */
  public Choice choice;

  /** The frame that the trampoline runs after {@link Status#SUSPENDED}. */
  @Nullable Frame resumeAt;

  /** The frames and choice points that wait for their continuation, chained by {@code next}. */
  private @Nullable Frame waiting;

  /** The choice point that was most recently moved to the heap during the current unwinding. */
  private @Nullable Choice kept;

  ControlStack(Choice bottom) {
    choice = bottom;
  }

  /** Unwinds the Java stack, to go on at {@code frame} and then with the caller's continuation. */
  public final int suspend(Frame frame) {
    waiting = frame;
    resumeAt = frame;
    return Status.SUSPENDED;
  }

  /**
   * After a call that returned {@link Status#MORE}, inserts a frame that runs for the current
   * answer only, and not for later ones.
   */
  final int interpose(Frame frame) {
    frame.next = waiting;
    return suspend(frame);
  }

  /** Goes on at a frame whose continuation is complete. Only a resumed frame may do this. */
  public final int jump(Frame frame) {
    resumeAt = frame;
    return Status.SUSPENDED;
  }

  /** Supplies the continuation of a call that returned {@code status}, which is not a failure. */
  public final int capture(int status, Frame frame) {
    continueWith(frame);
    waiting = frame;
    if (status != Status.SUSPENDED) {
      resumeAt = frame;
    }
    return Status.SUSPENDED;
  }

  /**
   * Moves the newest choice point that lives in locals to the heap, because the code that runs
   * under it returned {@code status}, which is not a failure.
   */
  public final int keep(int status, Choice alternative, long barrier, int mark) {
    alternative.stamp = newest;
    alternative.trailTop = mark;
    alternative.next = waiting;
    waiting = alternative;
    newest = barrier;
    Choice newer = kept;
    if (newer == null) {
      alternative.older = choice;
      choice = alternative;
    } else {
      alternative.older = newer.older;
      newer.older = alternative;
    }
    kept = alternative;
    return status == Status.EXITED ? Status.MORE : status;
  }

  /** The choice point that the current unwinding has kept, if it has done nothing since. */
  final @Nullable Choice justKept() {
    return waiting == kept ? kept : null;
  }

  /** Drops the choice points of a call that has just returned {@link Status#MORE}. */
  public final void discardAlternatives() {
    Choice oldest = kept;
    if (oldest != null) {
      choice = oldest.older;
    }
    kept = null;
    waiting = null;
  }

  /** Cuts back to a barrier. Cleanup handlers that this triggers are queued as woken goals. */
  public final void cut(long barrier) {
    Choice top = choice;
    if (top.stamp <= barrier) {
      newest = barrier;
      return;
    }
    int mark;
    do {
      if (top.site == Cleanup.HANDLER) {
        schedule(Cleanup.goalOf(top));
      }
      mark = top.trailTop;
      top = top.older;
    } while (top.stamp > barrier);
    choice = top;
    commit(barrier, mark);
  }

  /** Whether a cut back to a barrier would run a cleanup handler. */
  public final boolean hasCleanupAfter(long barrier) {
    Choice top = choice;
    while (top.stamp > barrier && top.site != Cleanup.HANDLER) {
      top = top.older;
    }
    return top.stamp > barrier;
  }

  /** Cuts the choice point with this stamp, if the goal that it guards has left no other. */
  final void cutIfNewest(long stamp) {
    if (choice.stamp == stamp) {
      cut(choice.older.stamp);
    }
  }

  /**
   * Whether a condition can still cut back to a barrier. The barrier must be a choice point on the
   * heap, with newer ones above it, none of which collects answers as {@code findall/3} does.
   */
  public final boolean isCuttable(long barrier) {
    Choice top = choice;
    while (top.stamp > barrier && top.older != top && !top.site.collectsAnswers()) {
      top = top.older;
    }
    return top.stamp == barrier && top != choice;
  }

  /** Removes just the oldest choice point after a barrier, as {@code *->} does. */
  public final void softCut(long barrier) {
    Choice target = choice;
    while (target.older.stamp > barrier) {
      target = target.older;
    }
    if (target == choice) {
      cut(barrier);
    } else {
      target.disabled = true;
    }
  }

  /** Opens a choice point directly on the heap. Only a resumed frame may do this. */
  public final void pushChoice(Choice alternative, Frame continuation) {
    openChoice();
    alternative.stamp = newest;
    alternative.trailTop = trailTop;
    alternative.next = continuation;
    alternative.older = choice;
    choice = alternative;
  }

  /** Restores the state of the newest choice point on the heap, and removes it. */
  final Choice popChoice() {
    Choice top = choice;
    choice = top.older;
    backtrack(choice.stamp, top.trailTop);
    return top;
  }

  /** Puts back the choice point just popped, as the one that has been opened since. */
  final void restore(Choice popped) {
    popped.stamp = newest;
    choice = popped;
  }

  /** Puts back a choice point that has just been popped, with other data, and returns EXITED. */
  public final int retryLater(Frame popped, int data) {
    popped.barrierOrData = data;
    restore((Choice) popped);
    return Status.EXITED;
  }

  /** Ends an unwinding, at the trampoline. */
  final void settle(@Nullable Frame continuation) {
    continueWith(continuation);
    waiting = null;
    kept = null;
    newest = choice.stamp;
  }

  private void continueWith(@Nullable Frame continuation) {
    Frame frame = waiting;
    while (frame != null) {
      Frame following = frame.next;
      frame.next = continuation;
      frame = following;
    }
  }

  /** A choice point that holds these values. */
  public static Choice alternative(Site site, Term... values) {
    Choice alternative = new Choice(site, 0);
    alternative.fill(values);
    return alternative;
  }
}
