package dev.hornbeam.load;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.load.diagnostic.FilePassages;
import dev.hornbeam.load.diagnostic.Passage;
import dev.hornbeam.load.diagnostic.SyntaxHints;
import dev.hornbeam.syntax.Abbreviation;
import dev.hornbeam.syntax.SyntaxError;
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
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports errors and warnings: to the program's hooks, to a listener, or on {@code user_error}. */
public final class Messages implements SharedState {
  private static final int MAX_TERM_DEPTH = 12;
  private static final int MAX_TERM_LENGTH = 400;

  private static final Functor HOOK = Functor.of("message_hook", 3);
  private static final Functor FILE = Functor.of("file", 4);

  private @Nullable Consumer<Diagnostic> listener;
  private final Counts counts = new Counts();

  public Messages() {}

  /** Sends the diagnostics here, or with null to {@code user_error} again. */
  public void setListener(@Nullable Consumer<Diagnostic> consumer) {
    listener = consumer;
  }

  /** How many errors have been reported. */
  public int errors() {
    return counts.errors.get();
  }

  /** How many warnings have been reported. */
  public int warnings() {
    return counts.warnings.get();
  }

  /** Counts errors and warnings. As a state of a session, it counts those of one thread. */
  public static final class Counts {
    public final AtomicInteger errors = new AtomicInteger();
    public final AtomicInteger warnings = new AtomicInteger();

    void add(Diagnostic.Severity severity) {
      if (severity == Diagnostic.Severity.ERROR) {
        errors.incrementAndGet();
      } else if (severity == Diagnostic.Severity.WARNING) {
        warnings.incrementAndGet();
      }
    }
  }

  /** Reports an exception that nothing caught. */
  public static void error(Session session, PrologError error) {
    Term ball = error.ball(session);
    Term message = ball.is(Functor.ERROR) ? ball : Compound.of("unhandled_exception", ball);
    if (!isHooked(session, Diagnostic.Severity.ERROR, message)) {
      report(session, Diagnostic.Severity.ERROR, message, error.backtrace());
    }
  }

  /**
   * Reports a syntax error, with a guess at the mistake behind it.
   *
   * @param file the name of the source, or null for a query
   * @param passage the text from where reading began, at {@code column} of its first line
   */
  public static void error(
      Session session, SyntaxError error, @Nullable Atom file, Passage passage, int column) {
    Term ball = error.located("file", file == null ? Atom.USER : file).ball(session);
    if (!isHooked(session, Diagnostic.Severity.ERROR, ball)) {
      Diagnostic diagnostic =
          Diagnostic.of(Diagnostic.Severity.ERROR, new ErrorText(session).of(ball))
              .at(file == null ? null : file.text(), error.line(), error.column() + 1);
      deliver(session, new SyntaxHints(error, passage, column).explain(diagnostic));
    }
  }

  /** Reports an error at the place that is being loaded. */
  public static void error(Session session, String text) {
    say(session, located(session, Diagnostic.Severity.ERROR, text));
  }

  /** Reports a warning at the place that is being loaded. */
  public static void warning(Session session, String text) {
    say(session, located(session, Diagnostic.Severity.WARNING, text));
  }

  /** Reports a message term as a warning, as {@code print_message/2} does. */
  public static void warning(Session session, Term message) {
    if (!isHooked(session, Diagnostic.Severity.WARNING, message)) {
      report(session, Diagnostic.Severity.WARNING, message, List.of());
    }
  }

  /** Delivers a diagnostic, unless the program's hook takes its text. */
  static void say(Session session, Diagnostic diagnostic) {
    Term message = Compound.of("format", Atom.of("~w"), Lists.of(Str.of(diagnostic.text())));
    if (!isHooked(session, diagnostic.severity(), message)) {
      deliver(session, diagnostic);
    }
  }

  /**
   * Passes the message to {@code print_message/2} if the program has message hooks, and returns
   * whether it did.
   */
  private static boolean isHooked(Session session, Diagnostic.Severity severity, Term message) {
    Database database = session.database();
    if (session.state(Sources.class).isChecking()
        || (database.local(Atom.USER, HOOK) == null
            && database.findModule(Atom.of("prolog")) == null)) {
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

  /** Reports a message term with Hornbeam's own wording. */
  public static void report(
      Session session,
      Diagnostic.Severity severity,
      Term message,
      List<PrologError.Caller> backtrace) {
    Diagnostic diagnostic = located(session, severity, new ErrorText(session).of(message));
    if (message instanceof Compound error
        && error.is(Functor.ERROR)
        && error.arg(1) instanceof Compound place
        && place.is(FILE)
        && place.arg(1) instanceof Int line
        && place.arg(2) instanceof Int column) {
      String file = place.arg(0).toString();
      int number = (int) line.value;
      diagnostic =
          diagnostic
              .at(file, number, (int) column.value + 1)
              .showing(FilePassages.read(session, file, number, number));
    }
    deliver(
        session,
        diagnostic.calledFrom(backtrace).hinting(new ErrorHints(session).of(message)),
        ErrorHints.raiser(message));
  }

  /** A diagnostic that points at the term that is being loaded, if any. */
  public static Diagnostic located(Session session, Diagnostic.Severity severity, String text) {
    Diagnostic diagnostic = Diagnostic.of(severity, text);
    Loader loader = session.state(Sources.class).current();
    return loader == null ? diagnostic : loader.locate(diagnostic);
  }

  /** Passes a diagnostic to the listener, or prints it. */
  public static void deliver(Session session, Diagnostic diagnostic) {
    deliver(session, diagnostic, null);
  }

  private static void deliver(Session session, Diagnostic diagnostic, @Nullable Functor raiser) {
    Messages messages = session.state(Messages.class);
    messages.counts.add(diagnostic.severity());
    session.state(Counts.class).add(diagnostic.severity());
    if (messages.listener != null) {
      messages.listener.accept(diagnostic);
    } else {
      print(session, diagnostic, raiser);
    }
  }

  /**
   * Writes a diagnostic on {@code user_error}. The raiser is the predicate whose call it is about.
   */
  public static void print(Session session, Diagnostic diagnostic, @Nullable Functor raiser) {
    Streams streams = session.state(Streams.class);
    Output output = streams.userError();
    try {
      streams.userOutput().flush();
      if (output.isTerminal()
          && streams.userOutput().isTerminal()
          && streams.userOutput().linePosition() > 0) {
        streams.userOutput().write('\n');
      }
    } finally {
      // Earlier output that cannot be written must not cost the user this message too.
      output.write(
          new Report(session, diagnostic, streams.console().isColoured(output)).text(raiser));
      output.flush();
    }
  }

  /** The file and line of a clause. */
  static String placeOf(Session session, Clause clause) {
    return shortName(session, String.valueOf(clause.file())) + ":" + clause.line();
  }

  /** The name of a file, from the working directory if it lies below that. */
  public static String shortName(Session session, String file) {
    String here = session.state(Disk.class).workingDirectory();
    String prefix = here.endsWith("/") ? here : here + "/";
    return file.startsWith(prefix) ? file.substring(prefix.length()) : file;
  }

  /** A term as a message shows it: readable, and cut short if it is large. */
  public static String quoted(Session session, Term term) {
    Term top = Abbreviation.of(term, MAX_TERM_LENGTH);

    Map<Term, String> names = new IdentityHashMap<>();
    for (Var variable : Traversal.variables(top)) {
      names.put(variable, "_" + (names.size() + 1));
    }
    WriteOptions options =
        WriteOptions.writeq(session.syntax(Atom.USER))
            .withMaxDepth(MAX_TERM_DEPTH)
            .withVariableNames(names);
    String text = TermWriter.text(top, options);
    return text.length() > MAX_TERM_LENGTH ? text.substring(0, MAX_TERM_LENGTH) + "..." : text;
  }
}
