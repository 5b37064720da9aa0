package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Caller;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the predicate to blame when a query runs out of memory. */
final class OverflowCulprit {
  private static final int SAMPLE = 300;

  /** A predicate with this many of the newest frames and choice points is recursing. */
  private static final int MANY = 20;

  private final Map<Functor, Integer> counts = new HashMap<>();
  private @Nullable Functor commonest;
  private int most = MANY - 1;

  private OverflowCulprit() {}

  /** The predicate that fills the stacks or, if none does, the one that is running. */
  static @Nullable Functor behind(Frame running, Choice newest) {
    OverflowCulprit recursion = new OverflowCulprit();
    Frame frame = running;
    for (int i = 0; i < SAMPLE && frame != null; i++, frame = frame.next) {
      recursion.count(ownerOf(frame));
    }
    Choice choice = newest;
    for (int i = 0; i < SAMPLE && recursion.commonest == null; i++, choice = choice.older) {
      recursion.count(ownerOf(choice));
    }
    return recursion.commonest != null ? recursion.commonest : ownerOf(running);
  }

  static @Nullable Functor ownerOf(Frame frame) {
    Caller location = frame.site.location(frame);
    return location != null ? location.predicate() : frame.site.callee();
  }

  private void count(@Nullable Functor functor) {
    if (functor != null) {
      int count = counts.merge(functor, 1, Integer::sum);
      if (count > most) {
        most = count;
        commonest = functor;
      }
    }
  }
}
