package dev.hornbeam.embedding;

import dev.hornbeam.load.diagnostic.Diagnostic;
import java.io.Serializable;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** Sends a program's messages to a logger. In another JVM that is the logger of the same name. */
public final class Log implements Serializable {
  private static final long serialVersionUID = 1;

  /** A longer line is logged in pieces, so that text without line ends is not hoarded. */
  private static final int MAX_LINE = 8192;

  private final String name;
  private final transient @Nullable Logger logger;

  public Log(Logger logger) {
    this.name = logger.getName();
    this.logger = logger;
  }

  void say(Level level, String text) {
    (logger != null ? logger : System.getLogger(name)).log(level, text);
  }

  public void report(Diagnostic diagnostic) {
    String place =
        diagnostic.file() == null ? "" : diagnostic.file() + ":" + diagnostic.line() + ": ";
    say(
        diagnostic.severity() == Diagnostic.Severity.ERROR ? Level.ERROR : Level.WARNING,
        place + diagnostic.text());
  }

  /** Logs each line that one session writes to {@code user_error}. */
  public final class Lines implements Appendable {
    private final StringBuilder line = new StringBuilder();

    @Override
    public Appendable append(CharSequence text) {
      return append(text, 0, text.length());
    }

    @Override
    public Appendable append(CharSequence text, int start, int end) {
      for (int i = start; i < end; i++) {
        append(text.charAt(i));
      }
      return this;
    }

    @Override
    public Appendable append(char next) {
      if (next != '\n') {
        line.append(next);
      }
      if (next == '\n' || line.length() == MAX_LINE) {
        endLine();
      }
      return this;
    }

    public void endLine() {
      if (!line.isEmpty()) {
        say(Level.INFO, line.toString());
        line.setLength(0);
      }
    }
  }
}
