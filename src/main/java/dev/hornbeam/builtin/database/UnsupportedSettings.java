package dev.hornbeam.builtin.database;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Messages;
import java.util.HashSet;
import java.util.Set;

/** The flags and declarations without effect of which a session has been warned, each once. */
public final class UnsupportedSettings {
  private final Set<String> told = new HashSet<>();

  /** The state of a session. */
  public UnsupportedSettings() {}

  void warn(Session session, String text) {
    if (!session.isLoadingLibrary() && told.add(text)) {
      Messages.warning(session, text);
    }
  }
}
