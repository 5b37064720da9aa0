package dev.hornbeam.load;

import dev.hornbeam.engine.Database;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Query;
import dev.hornbeam.engine.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports errors and warnings: to the program's hooks, to a listener, or on {@code user_error}. */
public final class Messages {
  private static final int MAX_TERM_DEPTH = 12;
  private static final int MAX_TERM_LENGTH = 400;
  private static final int MAX_CALLERS = 8;
  private static final Functor HOOK = Functor.of("message_hook", 3);
  private static final Functor FILE = Functor.of("file", 4);

  private @Nullable Consumer<Diagnostic> listener;
  private int errors;

  /** The state of a session. */
  public Messages() {}

  /** Sends the diagnostics here, or with null to {@code user_error} again. */
  public void setListener(@Nullable Consumer<Diagnostic> consumer) {
    listener = consumer;
  }

  /** How many errors have been reported. */
  public int errors() {
    return errors;
  }

  /** Reports an exception that nothing caught. */
  public static void error(Session session, PrologError error) {
    Term ball = error.ball(session);
    Term message = ball.is(Functor.ERROR) ? ball : Compound.of("unhandled_exception", ball);
    if (!isHooked(session, Diagnostic.Severity.ERROR, message)) {
      report(session, Diagnostic.Severity.ERROR, message, error.backtrace());
    }
  }

  /** Reports an error at the place that is being loaded. */
  public static void error(Session session, String text) {
    say(session, Diagnostic.Severity.ERROR, text);
  }

  /** Reports a warning at the place that is being loaded. */
  public static void warning(Session session, String text) {
    say(session, Diagnostic.Severity.WARNING, text);
  }

  private static void say(Session session, Diagnostic.Severity severity, String text) {
    Term message = Compound.of("format", Atom.of("~w"), Lists.of(Str.of(text)));
    if (!isHooked(session, severity, message)) {
      deliver(session, located(session, severity, text, List.of()));
    }
  }

  /** Gives the message to {@code print_message/2}, if the program has a say in messages. */
  private static boolean isHooked(Session session, Diagnostic.Severity severity, Term message) {
    Database database = session.database();
    if (database.local(Atom.USER, HOOK) == null && database.findModule(Atom.of("prolog")) == null) {
      return false;
    }
    Term kind = Atom.of(severity.name().toLowerCase(Locale.ROOT));
    try {
      return Query.holds(
          session, Qualified.term(Atom.of("$messages"), Compound.of("intercepted", kind, message)));
    } catch (PrologError faultyHook) {
      return false;
    }
  }

  /** Reports a message term in our own words. */
  public static void report(
      Session session,
      Diagnostic.Severity severity,
      Term message,
      List<PrologError.Caller> backtrace) {
    String text = new ErrorText(session).of(message);
    if (message instanceof Compound error
        && error.is(Functor.ERROR)
        && error.arg(1) instanceof Compound place
        && place.is(FILE)
        && place.arg(1) instanceof Int line
        && place.arg(2) instanceof Int column) {
      deliver(
          session,
          new Diagnostic(
              severity,
              place.arg(0).toString(),
              (int) line.value,
              (int) column.value + 1,
              text,
              backtrace));
    } else {
      deliver(session, located(session, severity, text, backtrace));
    }
  }

  /** A diagnostic about the place that is being loaded, if any. */
  public static Diagnostic located(
      Session session,
      Diagnostic.Severity severity,
      String text,
      List<PrologError.Caller> backtrace) {
    Loader loader = session.state(Sources.class).current();
    return loader == null
        ? new Diagnostic(severity, null, 0, 0, text, backtrace)
        : new Diagnostic(severity, loader.file().text(), loader.line(), 0, text, backtrace);
  }

  /** Passes a diagnostic to the listener, or prints it. */
  public static void deliver(Session session, Diagnostic diagnostic) {
    Messages messages = session.state(Messages.class);
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      messages.errors++;
    }
    if (messages.listener != null) {
      messages.listener.accept(diagnostic);
      return;
    }
    Streams streams = session.state(Streams.class);
    streams.userOutput().flush();
    Output output = streams.userError();
    output.write(render(session, diagnostic));
    output.flush();
  }

  private static String render(Session session, Diagnostic diagnostic) {
    StringBuilder text =
        new StringBuilder(
            diagnostic.severity() == Diagnostic.Severity.ERROR ? "ERROR: " : "Warning: ");
    String file = diagnostic.file();
    if (file != null) {
      text.append(shortName(session, file)).append(':').append(diagnostic.line());
      text.append(diagnostic.column() > 0 ? ":" + diagnostic.column() : "").append(": ");
    }
    text.append(diagnostic.text()).append('\n');
    int shown = 0;
    for (PrologError.Caller caller : diagnostic.backtrace()) {
      Atom source = caller.file();
      if (!session.database().isBundled(caller.module()) && shown++ < MAX_CALLERS) {
        text.append("    in ")
            .append(quoted(session, Definitions.indicator(caller.module(), caller.predicate())));
        text.append(
                source == null
                    ? ""
                    : " at " + shortName(session, source.text()) + ":" + caller.line())
            .append('\n');
      }
    }
    return text.toString();
  }

  /** The name of a file, from the working directory if it lies below that. */
  static String shortName(Session session, String file) {
    String here = session.state(Disk.class).workingDirectory();
    String prefix = here.endsWith("/") ? here : here + "/";
    return file.startsWith(prefix) ? file.substring(prefix.length()) : file;
  }

  /** A term as a message shows it: readable, and cut short if it is large. */
  public static String quoted(Session session, Term term) {
    WriteOptions options =
        WriteOptions.writeq(session.syntax(Atom.USER)).withMaxDepth(MAX_TERM_DEPTH);
    String text = TermWriter.text(term, options);
    return text.length() > MAX_TERM_LENGTH ? text.substring(0, MAX_TERM_LENGTH) + "..." : text;
  }
}
