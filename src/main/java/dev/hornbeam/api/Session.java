package dev.hornbeam.api;

import dev.hornbeam.load.Expansion;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One user's view of a {@link Program}. What it asserts, retracts, loads or sets, no other session
 * sees. A session is cheap, so open one for each request.
 *
 * <p>A session may move from thread to thread, but throws {@link IllegalStateException} if two use
 * it at once.
 */
public final class Session implements AutoCloseable {
  final dev.hornbeam.engine.session.Session engine;

  /** The searches that have given an answer and may give more, oldest first. */
  final Set<Search> open = new LinkedHashSet<>();

  /** The innermost task that is running, if any. */
  @Nullable Task task;

  private final AtomicReference<@Nullable Thread> user = new AtomicReference<>();
  private int holds;
  private volatile boolean closed;

  private Session(dev.hornbeam.engine.session.Session engine) {
    this.engine = engine;
  }

  /** The face of one of the engine's sessions. */
  static Session of(dev.hornbeam.engine.session.Session engine) {
    if (engine.facade() instanceof Session known) {
      return known;
    }
    Session session = new Session(engine);
    engine.setFacade(session);
    return session;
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
      return new Query(this, Expansion.query(engine, read));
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
    try {
      engine.close();
    } catch (PrologError error) {
      failure = failure == null ? Failures.of(error, this) : failure;
    }
    if (failure != null) {
      throw failure;
    }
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
      user.set(null);
    }
  }
}
