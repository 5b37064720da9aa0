package dev.hornbeam.engine.session;

import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The parts of a session that the packages above the engine add, such as its streams. Each is made
 * when it is first needed.
 */
final class SessionStates {
  private final Session session;
  private final Map<Class<?>, Object> states = new ConcurrentHashMap<>(4);

  /** The part that was asked for last, which a loop of one builtin asks for again. */
  private Object latest = this;

  SessionStates(Session session) {
    this.session = session;
  }

  <T> T get(Class<T> type) {
    if (latest.getClass() != type) {
      latest = find(type);
    }
    return type.cast(latest);
  }

  private Object find(Class<?> type) {
    SessionStates owner = ownerOf(type);
    Object state = owner.states.get(type);
    return state != null ? state : owner.make(type);
  }

  private SessionStates ownerOf(Class<?> type) {
    return SharedState.class.isAssignableFrom(type) ? session.main().states() : this;
  }

  private Object make(Class<?> type) {
    session.lock();
    try {
      Object state = states.get(type);
      if (state == null) {
        state = attached(type);
        Term snapshot = session.program().snapshots().get(type);
        if (snapshot != null && state instanceof SessionState part) {
          part.inherit(snapshot);
        }
        states.put(type, state);
      }
      return state;
    } finally {
      session.unlock();
    }
  }

  private Object attached(Class<?> type) {
    try {
      Object state = type.getConstructor().newInstance();
      if (state instanceof SessionState part) {
        part.attachTo(session);
      }
      return state;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " cannot be the state of a session", e);
    }
  }

  /** Gives a new thread its own version of each part that the thread which starts it has. */
  void startFrom(SessionStates creator) {
    for (Object state : creator.states.values()) {
      if (state instanceof SessionState original && !(state instanceof SharedState)) {
        SessionState part = (SessionState) attached(state.getClass());
        part.startFrom(original);
        states.put(state.getClass(), part);
      }
    }
  }

  boolean has(Class<?> type) {
    SessionStates main = session.main().states();
    return (main == this ? this : ownerOf(type)).states.containsKey(type);
  }

  /** What the sessions of a program would inherit from each part. */
  Map<Class<?>, Term> snapshots() {
    Map<Class<?>, Term> snapshots = new LinkedHashMap<>();
    for (Object state : states.values()) {
      Term snapshot = state instanceof SessionState part ? part.snapshot() : null;
      if (snapshot != null) {
        snapshots.put(state.getClass(), snapshot);
      }
    }
    return snapshots;
  }

  /** Counts the parts that threads share, or the others. */
  void addTo(Footprint footprint, boolean shared) {
    for (Object state : states.values()) {
      if (state instanceof SessionState part && (part instanceof SharedState) == shared) {
        part.addTo(footprint);
      }
    }
  }

  /** Closes every part, and then raises the first error, if there were any. */
  void close() {
    PrologError failure = null;
    for (Object state : states.values().toArray()) {
      try {
        if (state instanceof SessionState part) {
          part.close();
        }
      } catch (PrologError error) {
        failure = failure == null ? error : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
