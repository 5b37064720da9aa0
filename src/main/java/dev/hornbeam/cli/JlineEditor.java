package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.LineEditor;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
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

  private final Terminal terminal;
  private final LineReader queries;
  private final LineReader lines;
  private final LastLine lastLine;
  private boolean expectsQuery;

  private JlineEditor(Session session, StandardStreams streams, Terminal terminal) {
    this.terminal = terminal;
    Console console = session.state(Streams.class).console();
    lastLine = new LastLine(streams.out());
    console.attachOutput(lastLine, true);
    lines = builder().option(LineReader.Option.INSERT_TAB, true).build();
    LineReaderBuilder builder =
        builder()
            .parser(new QueryParser(session))
            .completer(new Completions(session))
            .history(new QueryHistory(session))
            .variable(LineReader.HISTORY_FILE, QueryHistory.file())
            .variable(LineReader.HISTORY_SIZE, HISTORY_SIZE)
            .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_SIZE)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, Toplevel.CONTINUATION)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false);
    if (!console.isColoured(console.output())) {
      for (String style :
          List.of(
              LineReader.COMPLETION_STYLE_STARTING,
              LineReader.COMPLETION_STYLE_LIST_STARTING,
              LineReader.COMPLETION_STYLE_LIST_BACKGROUND)) {
        builder.variable(style, "");
      }
    }
    queries = builder.build();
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

  private LineReaderBuilder builder() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("hornbeam")
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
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
