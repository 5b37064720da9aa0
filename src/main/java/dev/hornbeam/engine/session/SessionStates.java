package dev.hornbeam.engine.session;

import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The parts of a session that the packages above the engine add, such as its streams. Each is made
 * when it is first needed.
 */
final class SessionStates {
  private final Session session;
  private final Map<Class<?>, Object> states = new HashMap<>();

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
    Object state = states.get(type);
    if (state == null) {
      try {
        state = type.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(type + " cannot be the state of a session", e);
      }
      states.put(type, state);
      if (state instanceof SessionState part) {
        part.attachTo(session);
        Term snapshot = session.program().snapshots().get(type);
        if (snapshot != null) {
          part.inherit(snapshot);
        }
      }
    }
    return state;
  }

  boolean has(Class<?> type) {
    return states.containsKey(type);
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

  void addTo(Footprint footprint) {
    for (Object state : states.values()) {
      if (state instanceof SessionState part) {
        part.addTo(footprint);
      }
    }
  }

  /** Lets each part take on the changes that a worker has made to its own. */
  void join(SessionStates worker) {
    for (Object state : worker.states.values()) {
      if (state instanceof SessionState part && part.isJoined()) {
        ((SessionState) get(state.getClass())).join(part);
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
