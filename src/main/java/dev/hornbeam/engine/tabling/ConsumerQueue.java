package dev.hornbeam.engine.tabling;

import org.jspecify.annotations.Nullable;

/** Consumers in the order in which they are to run. Two queues are joined in constant time. */
final class ConsumerQueue {
  private @Nullable Consumer first;
  private @Nullable Consumer last;

  @Nullable Consumer peek() {
    return first;
  }

  /** Removes the first consumer and returns it, or returns null. */
  @Nullable Consumer poll() {
    Consumer head = first;
    first = head == null ? null : head.following;
    last = first == null ? null : last;
    return head;
  }

  void add(Consumer consumer) {
    consumer.following = null;
    append(consumer, consumer);
  }

  /** Takes over the consumers of a queue that will not be used again. */
  void addAll(ConsumerQueue other) {
    if (other.first != null) {
      append(other.first, other.last);
    }
  }

  private void append(Consumer from, @Nullable Consumer to) {
    if (last == null) {
      first = from;
    } else {
      last.following = from;
    }
    last = to;
  }
}
