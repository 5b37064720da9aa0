package dev.hornbeam.engine.limit;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the {@link Limits} of some work have in common with those of the threads that it starts. */
final class SharedBudget {
  final AtomicLong inferencesLeft;

  /** The sum of what each thread held when it was last measured. */
  final AtomicLong bytesHeld = new AtomicLong();

  final AtomicInteger threads = new AtomicInteger(1);

  /** Why all the threads must end, if they must. */
  volatile Abort.@Nullable Reason passed;

  SharedBudget(long inferences) {
    inferencesLeft = new AtomicLong(inferences);
  }
}
