package dev.hornbeam.cli;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Streams;
import dev.hornbeam.tools.InterruptMenu;
import java.util.concurrent.atomic.AtomicInteger;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** The terminal of this process, from when the toplevel first needs it: its editor, and Ctrl-C. */
final class Keyboard {
  /**
   * The process ends after this many presses of Ctrl-C that the query has not reacted to, as during
   * one huge step.
   */
  private static final int LAST_PRESS = 3;

  private static final int INTERRUPTED_STATUS = 130;

  private final Session session;
  private final StandardStreams streams;
  private final @Nullable JlineEditor editor;
  private final AtomicInteger presses = new AtomicInteger();

  Keyboard(Session session, StandardStreams streams) {
    this.session = session;
    this.streams = streams;
    editor =
        streams.isTerminal(1) && streams.isCapable() ? JlineEditor.open(session, streams) : null;
    session.state(Streams.class).console().setEditor(editor);

    if (editor != null) {
      editor.onInterrupt(this::interrupt);
    } else {
      Signals.register("INT", this::interrupt);
    }
  }

  /** Says whether the toplevel is about to read, or has just read, a query. */
  void expectQuery(boolean expected) {
    if (editor != null) {
      editor.expectQuery(expected);
    }
    session.meter().clearInterrupts();
    presses.set(expected ? Integer.MIN_VALUE : 0);
  }

  private void interrupt() {
    int count = presses.incrementAndGet();
    if (count == LAST_PRESS) {
      streams.complain("\n% The query is in a step that cannot be stopped. Ctrl-C again leaves.\n");
    } else if (count > LAST_PRESS) {
      Runtime.getRuntime().exit(INTERRUPTED_STATUS);
    } else if (count == 1) {
      session
          .meter()
          .interrupt(
              () -> {
                presses.set(0);
                InterruptMenu.openInPoll(session);
              });
    }
  }
}
