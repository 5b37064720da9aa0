package dev.hornbeam.builtin;

import dev.hornbeam.engine.Session;
import dev.hornbeam.load.Messages;
import java.util.HashSet;
import java.util.Set;

/** The flags and declarations without effect of which a session has been warned, each once. */
public final class Shortfalls {
  private final Set<String> told = new HashSet<>();

  /** The state of a session. */
  public Shortfalls() {}

  void warn(Session session, String text) {
    if (!session.isLoadingLibrary() && told.add(text)) {
      Messages.warning(session, text);
    }
  }
}
