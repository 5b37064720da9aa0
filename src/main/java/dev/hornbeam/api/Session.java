package dev.hornbeam.api;

import dev.hornbeam.embedding.CallHistory;
import dev.hornbeam.embedding.Log;
import dev.hornbeam.embedding.Settings;
import dev.hornbeam.embedding.StrictText;
import dev.hornbeam.engine.limit.Limits;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.load.Expansion;
import dev.hornbeam.load.Messages;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One user's view of a {@link Program}. What it asserts, retracts, loads or sets, no other session
 * sees. A session is cheap, so open one for each request.
 *
 * <p>A session may move from thread to thread, but throws {@link IllegalStateException} if two use
 * it at once.
 *
 * <pre>{@code
 * try (Session session = program.newSession(request)) {
 *   return session.query("price(Item, Price)").bind("Item", item).list(Offer.class);
 * }
 * }</pre>
 */
public final class Session implements AutoCloseable {
  final dev.hornbeam.engine.session.Session engine;
  final Options options;
  final @Nullable Object context;

  /** What a query starts with. */
  final Settings defaults;

  final CallHistory calls;

  /** The searches that have given an answer and may give more, oldest first. */
  final Set<Search> open = new LinkedHashSet<>();

  /** The innermost task that is running, if any. */
  @Nullable Task task;

  private final AtomicReference<@Nullable Thread> user = new AtomicReference<>();
  private final Log.@Nullable Lines logged;
  private int holds;
  private volatile boolean closed;

  private Session(
      dev.hornbeam.engine.session.Session engine,
      Options options,
      Settings limits,
      @Nullable Object context) {
    this.engine = engine;
    this.options = options;
    calls = new CallHistory(engine);
    this.context = context;
    Log log = options.log;
    Log.Lines lines = log == null ? null : log.new Lines();
    logged = lines;
    defaults = lines == null ? limits : limits.with(changed -> changed.errorOutput = lines);
    engine.setFacade(this);
  }

  /** A session for a user's queries. */
  static Session opened(
      dev.hornbeam.engine.session.Session engine, Options options, @Nullable Object context) {
    Session session = new Session(engine, options, options.limits, context);
    session.logMessages();
    return session;
  }

  /** A session that works on a program itself, under the limits on loading. */
  static Session preparing(dev.hornbeam.engine.session.Session engine, Options options) {
    return new Session(engine, options, options.loadLimits, null);
  }

  /** The face of one of the engine's sessions, which may be that of a thread. */
  static Session of(dev.hornbeam.engine.session.Session engine) {
    if (engine.facade() instanceof Session known) {
      return known;
    }
    Session main = (Session) Objects.requireNonNull(engine.main().facade());
    return new Session(engine, main.options, Settings.NONE, main.context);
  }

  /**
   * The context that this session was {@linkplain Program#newSession(Object) opened with}.
   *
   * @throws IllegalStateException if it has none of this type
   */
  public <T> T context(Class<T> type) {
    if (!type.isInstance(context)) {
      throw new IllegalStateException("the session has no context of the type " + type.getName());
    }
    return type.cast(context);
  }

  /**
   * For a builtin, the time that the running query has left, or nothing if it has no time limit. A
   * limit cannot stop Java code, so pass this on as the timeout of whatever may wait.
   */
  public Optional<Duration> timeLeft() {
    Limits limits = engine.meter().limits();
    long nanos = limits == null ? Limits.NONE : limits.nanosToDeadline();
    return nanos == Limits.NONE ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  /**
   * Parses a goal, with this session's operators. The full stop is optional. Pass data by {@link
   * Query#bind}, never in the text.
   *
   * @throws PrologException if the text is not exactly one term
   */
  public Query query(String goal) {
    acquire();
    try {
      TermReader reader = TermReader.ofText(goal, syntax(), engine);
      ReadTerm read = reader.read();
      if (read.term() == Atom.END_OF_FILE) {
        throw Errors.syntax("goal_expected");
      }
      if (reader.read().term() != Atom.END_OF_FILE) {
        throw Errors.syntax("end_of_query_expected");
      }
      read = Expansion.query(engine, read);
      return new Query(this, goal, options.conversions.strict() ? strictly(read) : read);
    } catch (SyntaxError error) {
      String place = "in the query, at line " + error.line() + ", column " + (error.column() + 1);
      throw Failures.of(
          error.withContext(Compound.of("context", engine.newVar(), Atom.of(place))), this);
    } catch (PrologError error) {
      throw Failures.of(error, this);
    } finally {
      release();
    }
  }

  private ReadTerm strictly(ReadTerm read) {
    Term goal =
        StrictText.query(
            engine,
            read.term(),
            complaint -> {
              throw Errors.domain("strict_query", read.term()).because(complaint);
            });
    return read.replaced(goal, read.variableNames(), false);
  }

  /**
   * Closes the open queries, newest first, and then the open streams. It also deletes the temporary
   * files.
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    acquire();
    try {
      if (holds > 1 || engine.isRunning()) {
        throw new IllegalStateException("a session cannot be closed by its own builtin");
      }
      closeAll();
    } finally {
      release();
    }
  }

  private void closeAll() {
    HornbeamException failure = null;
    List<Search> searches = new ArrayList<>(open);
    for (int i = searches.size() - 1; i >= 0; i--) {
      try {
        searches.get(i).close();
      } catch (HornbeamException thrown) {
        failure = failure == null ? thrown : failure;
      }
    }
    closed = true;
    if (logged != null) {
      logged.endLine();
    }
    try {
      engine.close();
    } catch (PrologError error) {
      failure = failure == null ? Failures.of(error, this) : failure;
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Sends errors and warnings to the program's logger, if it has one, or else to the stream. */
  void logMessages() {
    Log log = options.log;
    if (log != null || engine.hasState(Messages.class)) {
      engine.state(Messages.class).setListener(log == null ? null : log::report);
    }
  }

  /** Calls a bundled predicate that always succeeds, and returns a copy of its last argument. */
  Term ask(Atom module, String name, Term... inputs) {
    return new Task(this, defaults)
        .run(
            () -> {
              Term[] arguments = Arrays.copyOf(inputs, inputs.length + 1);
              Term result = engine.newVar();
              arguments[inputs.length] = result;
              Term goal = Qualified.term(module, Compound.of(name, arguments));
              return Objects.requireNonNull(
                  dev.hornbeam.engine.session.Query.first(engine, goal, result), name);
            });
  }

  Presentation presentation() {
    return new Presentation(syntax(), options);
  }

  Syntax syntax() {
    return engine.syntax(Atom.USER);
  }

  void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
  }

  /** Claims the session for this thread, which may have it already. */
  void acquire() {
    Thread current = Thread.currentThread();
    Thread other = user.compareAndExchange(null, current);
    if (other != null && other != current) {
      throw new IllegalStateException(
          "the session is in use by the thread "
              + other.getName()
              + "; give each thread a session of its own");
    }
    holds++;
    if (closed) {
      release();
      requireOpen();
    }
  }

  void release() {
    if (--holds == 0) {
      user.setRelease(null);
    }
  }
}
