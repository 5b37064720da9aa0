package dev.hornbeam.cli;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Messages;
import java.io.IOException;
import java.nio.file.Path;
import org.jline.reader.impl.history.DefaultHistory;

/** The queries of this run and earlier ones. Trouble with their file is mentioned once. */
final class QueryHistory extends DefaultHistory {
  private final Session session;
  private boolean unwritable;

  QueryHistory(Session session) {
    this.session = session;
  }

  static Path file() {
    String chosen = System.getenv().getOrDefault("HORNBEAM_HISTORY", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return chosen.isEmpty() ? Path.of(home, ".hornbeam_history") : Path.of(chosen);
  }

  @Override
  public void save() {
    try {
      if (!unwritable) {
        super.save();
      }
    } catch (IOException | IllegalArgumentException refused) {
      unwritable = true;
      Messages.warning(session, "Cannot write " + file() + ", so the history ends with this run");
    }
  }
}
