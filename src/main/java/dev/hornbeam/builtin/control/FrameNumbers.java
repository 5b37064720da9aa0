package dev.hornbeam.builtin.control;

import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.term.Term;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The integers that stand for frames in a session. Nothing says when a frame is finished, so only
 * those that were used last are kept, and only while the heap has room.
 */
public final class FrameNumbers {
  private static final int MAX_KEPT = 10_000;

  private final Map<Frame, Long> numbers = new WeakHashMap<>();

  /** The frames by their numbers, the least recently used first. */
  private final Map<Long, SoftReference<Entry>> frames = new LinkedHashMap<>(16, 0.75f, true);

  private long latest;

  public FrameNumbers() {}

  synchronized long numberOf(Entry entry) {
    Frame frame = entry.frame;
    Long number = numbers.get(frame);
    if (number == null) {
      number = ++latest;
      numbers.put(frame, number);
    }
    frames.put(number, new SoftReference<>(entry));
    if (frames.size() > MAX_KEPT) {
      frames.remove(frames.keySet().iterator().next());
    }
    return number;
  }

  synchronized @Nullable Entry entry(long number) {
    SoftReference<Entry> kept = frames.get(number);
    return kept == null ? null : kept.get();
  }

  /**
   * A frame, and the head of its clause, which is read before the clause goes on and changes it.
   */
  record Entry(Frame frame, Term head) {}
}
