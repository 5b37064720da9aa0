package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.LineEditor;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/**
 * Editing, history and completion at a terminal. All typed input comes through here, a program's
 * own included, so nothing that is typed ahead gets lost. Between reads the terminal is left as it
 * was found, for the program's output and its child processes.
 */
final class JlineEditor implements LineEditor {
  private static final int CONTROL_C = 3;
  private static final int HISTORY_SIZE = 5000;
  private static final int USUAL_COLUMNS = 80;
  private static final int USUAL_ROWS = 24;

  /**
   * JLine's logger, which is turned off so that it prints no stack traces. It is held here because
   * an unreferenced logger is collected, and loses its level.
   */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Session session;
  private final Terminal terminal;
  private final PollingReader queries;
  private final PollingReader lines;
  private final LastLine lastLine;
  private boolean expectsQuery;

  private JlineEditor(Session session, StandardStreams streams, Terminal terminal) {
    this.session = session;
    this.terminal = terminal;
    Console console = session.state(Streams.class).console();
    lastLine = new LastLine(streams.out());
    console.attachOutput(lastLine, true);
    lines = new PollingReader(terminal, this::poll);
    lines.setOpt(LineReader.Option.INSERT_TAB);
    queries = new PollingReader(terminal, this::poll);
    queries.setVariable(LineReader.HISTORY_FILE, QueryHistory.file());
    queries.setVariable(LineReader.HISTORY_SIZE, HISTORY_SIZE);
    queries.setVariable(LineReader.HISTORY_FILE_SIZE, HISTORY_SIZE);
    queries.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, Toplevel.CONTINUATION);
    queries.unsetOpt(LineReader.Option.HISTORY_IGNORE_SPACE);
    queries.setParser(new QueryParser(session));
    queries.setCompleter(new Completions(session));
    queries.setHistory(new QueryHistory(session));
    if (!console.isColoured(console.output())) {
      for (String style :
          List.of(
              LineReader.COMPLETION_STYLE_STARTING,
              LineReader.COMPLETION_STYLE_LIST_STARTING,
              LineReader.COMPLETION_STYLE_LIST_BACKGROUND)) {
        queries.setVariable(style, "");
      }
    }
  }

  /** An editor for the terminal of this process, or null if that cannot do what editing needs. */
  static @Nullable JlineEditor open(Session session, StandardStreams streams) {
    JLINE_LOG.setLevel(Level.OFF);
    try {
      Terminal terminal =
          TerminalBuilder.builder()
              .system(true)
              .dumb(false)
              .nativeSignals(false)
              .encoding(StandardCharsets.UTF_8)
              .build();
      // A pseudo-terminal that nobody has given a size would have no room for the prompt.
      if (terminal.getWidth() == 0 || terminal.getHeight() == 0) {
        terminal.setSize(new Size(USUAL_COLUMNS, USUAL_ROWS));
      }
      return new JlineEditor(session, streams, terminal);
    } catch (IOException | IllegalStateException unusable) {
      return null;
    }
  }

  /** What looks at the signals and time limits of whoever is reading, or null if there are none. */
  private @Nullable Runnable poll() {
    Session running = session.runningHere();
    Session reader = running == null ? session : running;
    if (!reader.takesSignals() && !reader.meter().needsClock()) {
      return null;
    }
    return running == null ? this::pollAtPrompt : running::poll;
  }

  /** No query is running that could catch the error of a signal. */
  private void pollAtPrompt() {
    try {
      session.poll();
    } catch (PrologError error) {
      Sessions.report(session, error);
    }
  }

  /** Sets what Ctrl-C does while no line is being edited. */
  void onInterrupt(Runnable action) {
    terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  /** Says whether the toplevel is reading, or the program. */
  void expectQuery(boolean expected) {
    expectsQuery = expected;
  }

  @Override
  public @Nullable String readLine(String prompt) {
    if (queries.isReading() || lines.isReading()) {
      throw Errors.permission("input", "stream", Atom.of("user_input"))
          .because("another line is being edited");
    }
    try {
      // A line that the program began is its prompt. JLine must draw it, to know where it ends.
      String begun = lastLine.take();
      if (!begun.isEmpty()) {
        boolean fits = begun.length() < terminal.getWidth();
        terminal.writer().write(fits && !expectsQuery ? "\r" : "\n");
        begun = fits && !expectsQuery ? begun : "";
      }
      String shown = (begun.isEmpty() ? prompt : begun).replace("%", "%%");
      String text = (expectsQuery ? queries : lines).readLine(shown);
      while (expectsQuery && text.isBlank()) {
        text = queries.readLine(shown);
      }
      return text;
    } catch (UserInterruptException interrupt) {
      throw new Abort(Abort.Reason.INTERRUPT);
    } catch (EndOfFileException | IOError end) {
      return null;
    }
  }

  @Override
  public int readKey(Output stream, String prompt) {
    Attributes cooked = terminal.enterRawMode();
    try {
      Attributes raw = terminal.getAttributes();
      raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      terminal.setAttributes(raw);
      stream.write(prompt);
      stream.flush();
      Runnable poll = poll();
      while (poll != null
          && terminal.reader().peek(PollingReader.SLICE_MILLIS) == NonBlockingReader.READ_EXPIRED) {
        poll.run();
      }
      int key = terminal.reader().read();
      if (key == CONTROL_C) {
        throw new Abort(Abort.Reason.INTERRUPT);
      }
      return key;
    } catch (IOException gone) {
      return -1;
    } finally {
      terminal.setAttributes(cooked);
    }
  }
}
