package dev.hornbeam.cli;

import java.util.HashMap;
import java.util.function.Supplier;
import org.jline.keymap.KeyMap;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/** A line reader that lets signals and time limits take effect while it waits for a key. */
final class PollingReader extends LineReaderImpl {
  /** The longest wait between two polls. */
  static final long SLICE_MILLIS = 20;

  private final Supplier<@Nullable Runnable> polls;

  /** The supplier gives the poll of whoever is reading, or null if nothing can interrupt them. */
  PollingReader(Terminal terminal, Supplier<@Nullable Runnable> polls) {
    super(terminal, "hornbeam", new HashMap<>());
    this.polls = polls;
    setOpt(Option.DISABLE_EVENT_EXPANSION);
  }

  @Override
  protected <T> T doReadBinding(KeyMap<T> keys, KeyMap<T> local) {
    Runnable poll = polls.get();
    if (poll != null) {
      // JLine needs its lock to redraw the line when the window changes size.
      int holds = lock.getHoldCount();
      for (int i = 0; i < holds; i++) {
        lock.unlock();
      }
      try {
        while (peekCharacter(SLICE_MILLIS) == NonBlockingReader.READ_EXPIRED) {
          poll.run();
        }
      } finally {
        for (int i = 0; i < holds; i++) {
          lock.lock();
        }
      }
    }
    return super.doReadBinding(keys, local);
  }
}
